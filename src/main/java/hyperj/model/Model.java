package hyperj.model;

import hyperj.cube.ClassMap;
import hyperj.cube.Cube;
import hyperj.cube.Legend;
import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.math.Matrix;
import hyperj.model.input.ModelInput;
import hyperj.task.Task;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A trained classifier, as {@link ModelFile} stores it.
 *
 * @param name what messages call it
 * @param preprocessing from the admitted cube to spectra without gaps
 * @param classifier from those spectra to the probability of each class of the legend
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
    Matrix.requireEqual(preprocessing.then(classifier).channels(intake.bands()), legend.size());
    preprocessing.then(novelty).channels(intake.bands());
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
    return new ChainRaster(
        preprocessing.then(classifier),
        () -> intake.admit(cube, name),
        cube.bounds(),
        bands,
        tile -> values.apply(Prediction.of(tile, legend, 0)),
        task);
  }
}
