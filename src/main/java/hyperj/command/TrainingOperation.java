package hyperj.command;

import hyperj.cube.Cube;
import hyperj.cube.Scene;
import hyperj.io.LabelRasters;
import hyperj.task.BadInputException;
import hyperj.task.Engine;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** The inputs that all commands share which train on labelled cubes. */
abstract class TrainingOperation extends Operation {
  @Parameter(
      label = "Cube",
      description = "The hyperspectral cube.",
      required = false,
      style = Style.CUBE)
  File[] cube = {};

  @Parameter(
      label = "Labels",
      description = "The known classes: an image of class numbers in which 0 is unlabelled.",
      required = false,
      style = Style.LABELS)
  File[] labels = {};

  @Parameter(
      label = "Variable",
      description = "Which array to read, in a file that holds several cubes.",
      required = false,
      style = Style.ADVANCED)
  @Nullable String variable;

  @Parameter(
      label = "Seed",
      description = "Starts the random numbers; the same seed gives the same result.",
      style = Style.ADVANCED)
  long seed = 1;

  @Parameter(
      label = "Engine",
      description = "What runs networks: blas is fastest on a CPU, dl4j is the reference.",
      style = Style.ADVANCED)
  Engine engine = Engine.BLAS;

  /** Each cube with its labels. */
  List<Scene> scenes(Session session) {
    if (Math.max(1, cube.length) != Math.max(1, labels.length)) {
      throw BadInputException.of(
          "There are %d cubes and %d files of labels. Give one for each cube, in the same order.",
          cube.length, labels.length);
    }
    List<Scene> scenes = new ArrayList<>();
    for (int i = 0; i < Math.max(1, cube.length); i++) {
      Cube opened = session.cube(cube.length == 0 ? null : cube[i], variable);
      scenes.add(
          new Scene(
              opened,
              labels.length == 0
                  ? session.drawnLabels(opened)
                  : LabelRasters.read(labels[i].toPath())));
    }
    return scenes;
  }
}
