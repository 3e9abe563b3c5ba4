package hyperj.command;

import hyperj.cube.Cube;
import hyperj.cube.Scene;
import hyperj.evaluation.Split;
import hyperj.evaluation.SplitFile;
import hyperj.io.LabelRasters;
import hyperj.task.BadInputException;
import hyperj.task.Engine;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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

  @Parameter(
      label = "Split file",
      description = "A split from a report: labels train where it is 1, and test where it is 2.",
      required = false,
      style = Style.ADVANCED)
  private File[] splitFile = {};

  /** The labels of each scene as its split file divides them; none without such files. */
  List<Split> savedSplits(Session session, List<Scene> scenes) {
    requireOneEach(session, "split-file", splitFile, scenes.size());
    return IntStream.range(0, splitFile.length)
        .mapToObj(
            i -> SplitFile.divide(scenes.get(i).labels(), LabelRasters.read(splitFile[i].toPath())))
        .toList();
  }

  static void requireOneEach(Session session, String key, File[] files, int images) {
    if (files.length > 0 && files.length != images) {
      throw BadInputException.of(
          "%s has %d files, but needs %d: one for each image, in the same order.",
          session.spell(key), files.length, images);
    }
  }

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
