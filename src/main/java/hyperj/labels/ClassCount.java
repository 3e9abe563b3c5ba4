package hyperj.labels;

import hyperj.cube.Legend;
import hyperj.cube.Scene;
import hyperj.task.BadInputException;
import java.util.List;
import java.util.stream.Collectors;

/** Refuses labels with too few classes to tell apart, or with too many. */
public final class ClassCount {
  private ClassCount() {}

  /** Counts the classes that are labelled, and reads no pixel. */
  public static void require(List<Scene> scenes) {
    require(scenes, ClassNumbers.union(scenes.stream().map(Scene::labels).toList()).size(), "");
  }

  /** Counts the classes that are left once pixels without data are left out. */
  public static void require(List<Scene> scenes, Legend withData) {
    require(scenes, withData.size(), " where the cube has data");
  }

  private static void require(List<Scene> scenes, int classes, String where) {
    String files =
        scenes.stream()
            .map(scene -> scene.labels().name())
            .distinct()
            .collect(Collectors.joining(", "));
    if (classes == 0) {
      throw BadInputException.of(
          "There are no labelled pixels in %s%s. Mark pixels of at least two classes; 0 means unlabelled.",
          files, where);
    }
    if (classes == 1) {
      throw BadInputException.of(
          "There is only one class in %s%s. Mark pixels of at least two, for example the background as well.",
          files, where);
    }
    if (classes > Legend.MAX_CLASSES) {
      throw BadInputException.of(
          "There are %,d classes in %s, and the limit is %,d. Check that it holds class numbers, not measurements.",
          classes, files, Legend.MAX_CLASSES);
    }
  }
}
