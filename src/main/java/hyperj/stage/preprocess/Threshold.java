package hyperj.stage.preprocess;

import hyperj.cube.Cube;
import hyperj.cube.MapClass;
import hyperj.cube.Scene;
import hyperj.io.format.Text;
import hyperj.model.input.Intensity;
import hyperj.task.Spelling;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The user's choice of the intensity below which pixels are background.
 *
 * @param intensity a mean over the bands, after calibration; null to find one for each cube
 */
public record Threshold(@Nullable Double intensity) {
  public static final Threshold AUTO = new Threshold(null);
  public static final Threshold NONE = new Threshold(Double.NEGATIVE_INFINITY);

  /** More pixels of one class from one image make training slower, but no better. */
  private static final int PIXELS_PER_CUBE = 4000;

  /** Scenes, and the preprocessing that leaves out their background. */
  public record Labelled(List<Scene> scenes, Preprocessing preprocessing) {}

  /** From "auto", "none" or a number. */
  public static Threshold parse(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    OptionalDouble number = Text.number(word);
    if (number.isPresent() && Double.isFinite(number.getAsDouble())) {
      return new Threshold(number.getAsDouble());
    }
    return switch (word) {
      case "auto" -> AUTO;
      case "none" -> NONE;
      default -> throw Spelling.unknown("threshold", text, List.of("auto", "none", "a number"));
    };
  }

  /** The preprocessing with this threshold, or with the lowest of the scenes' own. */
  public Preprocessing addTo(Preprocessing preprocessing, List<Scene> scenes, Task task) {
    if (intensity != null) {
      return with(preprocessing, intensity, task);
    }
    double lowest =
        admitted(preprocessing, scenes, task).stream()
            .filter(Scene::spatial)
            .mapToDouble(scene -> Intensity.threshold(List.of(scene.cube()), task))
            .min()
            .orElse(Double.NEGATIVE_INFINITY);
    return with(preprocessing, lowest, task);
  }

  /** Labels what reaches the threshold in each cube as the class at the same place in the list. */
  public Labelled label(
      List<Cube> cubes, List<MapClass> classes, Preprocessing preprocessing, Task task) {
    List<Scene> admitted =
        admitted(preprocessing, cubes.stream().map(Scene::unlabelled).toList(), task);
    List<Scene> scenes = new ArrayList<>();
    double lowest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < cubes.size(); i++) {
      Cube cube = admitted.get(i).cube();
      double own = intensity == null ? Intensity.threshold(List.of(cube), task) : intensity;
      scenes.add(
          new Scene(
              cubes.get(i), Intensity.above(own, cube, classes.get(i), PIXELS_PER_CUBE, task)));
      lowest = Math.min(lowest, own);
    }
    return new Labelled(scenes, with(preprocessing, lowest, task));
  }

  /** Quietly, since training will say the same. */
  private static List<Scene> admitted(Preprocessing preprocessing, List<Scene> scenes, Task task) {
    return preprocessing.admit(scenes, task.quiet());
  }

  private Preprocessing with(Preprocessing preprocessing, double lowest, Task task) {
    if (intensity == null && Double.isFinite(lowest)) {
      task.note("Pixels with a mean below %.3g are background, and will get no class.", lowest);
    }
    return preprocessing.withThreshold(Double.isFinite(lowest) ? lowest : null);
  }
}
