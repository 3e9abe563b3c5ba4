package hyperj.model;

import hyperj.cube.ClassMap;
import hyperj.cube.Cube;
import hyperj.cube.Legend;
import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.cube.SeriesCubes;
import hyperj.math.Matrix;
import hyperj.model.input.ModelInput;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;

/**
 * A trained classifier or an unmixing, as {@link ModelFile} stores it.
 *
 * @param name what messages call it
 * @param intake how a cube is admitted; model files know it by this name
 * @param preprocessing from the admitted cube to spectra without gaps
 * @param classifier from those spectra to the probability of each class of the legend, or to what a
 *     {@link QuantityStage} gives
 * @param novelty from those spectra to measures that exceed 1 for one unlike all training spectra
 */
public record Model(
    String name,
    Provenance provenance,
    Legend legend,
    ModelInput intake,
    Chain preprocessing,
    Chain classifier,
    Chain novelty) {
  public Model {
    Objects.requireNonNull(provenance);
    int residuals = classifier.find(QuantityStage.class).size();
    Matrix.requireEqual(
        preprocessing.then(classifier).channels(intake.bands()), legend.size() + residuals);
    preprocessing.then(novelty).channels(intake.bands());
  }

  /** The stage that gives the amounts of materials; empty for a classifier. */
  public Optional<QuantityStage> unmixing() {
    return classifier.find(QuantityStage.class).stream().findAny();
  }

  /** Refuses a model that gives no classes. */
  public void requireClasses() {
    if (unmixing().isPresent()) {
      throw BadInputException.of(
          "%s gives the amounts of materials, and no classes. Use it with unmix (Unmix Spectra) or batch.",
          name);
    }
  }

  /** The map of a cube, in memory. */
  public ClassMap classify(Cube cube, Task task) {
    ClassMap map =
        new ClassMap(cube.width(), cube.height(), new int[cube.bounds().pixels()], legend);
    classify(
        cube,
        task,
        tile -> Regions.paste(tile.numbers(), tile.region(), map.numbers(), cube.bounds(), 1));
    return map;
  }

  /** Classifies a cube of any size. The sink gets one tile at a time, in any order. */
  public void classify(Cube cube, Task task, Consumer<Prediction> sink) {
    classify(cube, Tiling.sections(cube.bounds()), Rejection.NONE, task, sink);
  }

  /** Classifies some of a cube's {@link Tiling#sections}, each exactly as in the whole map. */
  public void classify(
      Cube cube, List<Region> sections, Rejection rejection, Task task, Consumer<Prediction> sink) {
    requireClasses();
    Chain chain =
        preprocessing.then(
            rejection.unlikeTraining() ? new Branches(List.of(classifier, novelty)) : classifier);
    Function<Tile, Prediction> predict =
        tile -> Prediction.of(tile, legend, rejection.minConfidence());
    Consumer<Cube> work =
        admitted -> TiledRun.run("Classifying", chain, admitted, sections, task, predict, sink);
    if (sections.equals(Tiling.sections(cube.bounds()))) {
      intake.inspect(cube, name, task, work);
    } else {
      work.accept(intake.admit(cube, name));
    }
  }

  /**
   * Values of each pixel's {@link Prediction}, which are computed when they are read.
   *
   * @param bands how many {@code values} gives for a pixel
   */
  public Raster lazily(Cube cube, int bands, Function<Prediction, float[]> values, Task task) {
    requireClasses();
    return lazyOutput(cube, bands, tile -> values.apply(Prediction.of(tile, legend, 0)), task);
  }

  /** Unmixes planes of any size. The sink gets one tile at a time, with the index of its plane. */
  public void unmix(SeriesCubes series, Task task, ObjIntConsumer<Mixture> sink) {
    Chain chain = preprocessing.then(classifier);
    List<Region> all = Tiling.sections(series.cube().bounds());
    series.forEach(
        task,
        (step, plane) -> {
          Consumer<Mixture> tiles = tile -> sink.accept(tile, plane);
          intake.inspect(
              series.cubes().get(plane),
              name,
              step,
              admitted -> TiledRun.run("Unmixing", chain, admitted, all, step, Mixture::of, tiles));
        });
  }

  /** As {@link #lazily}, for the values of each pixel's {@link Mixture}. */
  public Raster unmixLazily(Cube cube, int bands, Function<Mixture, float[]> values, Task task) {
    return lazyOutput(cube, bands, values.compose(Mixture::of), task);
  }

  private Raster lazyOutput(Cube cube, int bands, Function<Tile, float[]> values, Task task) {
    return new ChainRaster(
        preprocessing.then(classifier),
        () -> intake.admit(cube, name),
        cube.bounds(),
        bands,
        values,
        task);
  }
}
