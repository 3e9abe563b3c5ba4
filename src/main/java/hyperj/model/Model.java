package hyperj.model;

import hyperj.cube.ClassMap;
import hyperj.cube.Cube;
import hyperj.cube.Legend;
import hyperj.cube.Region;
import hyperj.math.Matrix;
import hyperj.task.Task;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * A trained classifier, as {@link ModelFile} stores it.
 *
 * @param name what messages call it
 * @param preprocessing from the admitted cube to spectra without gaps
 * @param classifier from those spectra to the probability of each class of the legend
 */
public record Model(
    String name,
    Provenance provenance,
    Legend legend,
    Intake intake,
    Chain preprocessing,
    Chain classifier) {
  public Model {
    Objects.requireNonNull(provenance);
    Matrix.requireEqual(preprocessing.then(classifier).channels(intake.bands()), legend.size());
  }

  /** The map of a cube, in memory. */
  public ClassMap classify(Cube cube, Task task) {
    ClassMap map =
        new ClassMap(cube.width(), cube.height(), new int[cube.bounds().pixels()], legend);
    classify(cube, task, prediction -> prediction.copyTo(map));
    return map;
  }

  /** Classifies a cube of any size. The sink gets one tile at a time, in any order. */
  public void classify(Cube cube, Task task, Consumer<Prediction> sink) {
    classify(cube, Tiling.sections(cube.bounds()), task, sink);
  }

  /** Classifies some of a cube's {@link Tiling#sections}, each exactly as in the whole map. */
  public void classify(Cube cube, List<Region> sections, Task task, Consumer<Prediction> sink) {
    Object oneAtATime = new Object();
    TiledRun.run(
        "Classifying",
        preprocessing.then(classifier),
        intake.admit(cube, name),
        sections,
        task,
        tile -> {
          Prediction prediction = Prediction.of(tile, legend);
          synchronized (oneAtATime) {
            sink.accept(prediction);
          }
        });
  }
}
