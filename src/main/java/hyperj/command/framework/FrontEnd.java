package hyperj.command.framework;

import hyperj.cube.AxisChoice;
import hyperj.cube.Labels;
import hyperj.cube.SeriesCubes;
import hyperj.task.Listener;
import java.util.List;
import java.util.Optional;

/** Where a command runs: a terminal, ImageJ, a script, a test. */
public interface FrontEnd {
  /** Takes each result in turn, once the command has ended and its files have their names. */
  void show(Result result);

  default Listener listener() {
    return new Listener() {};
  }

  /** Whether it has a current image, and shows results other than text. */
  default boolean hasWindows() {
    return false;
  }

  /** Whether an image takes the place of an input's file. */
  default boolean standsInFor(Input input) {
    return hasWindows() && input.hasWindow();
  }

  /** Whether the user has given an image for an input, by its key. */
  default boolean hasImage(String key) {
    return false;
  }

  /** Whether it takes maps and stacks, in windows or as the outputs of a script. */
  default boolean takesImages() {
    return hasWindows();
  }

  /** Whether a {@link Result.Page} is shown, and so worth making. */
  default boolean opensPages() {
    return false;
  }

  /** Called when the files have their names, before the first result. */
  default void succeeded() {}

  /** The image that stands in for the file of an input, such as "cube" or "mask". */
  default Optional<SeriesCubes> image(String key, AxisChoice axes) {
    return Optional.empty();
  }

  /** The same for an image of class numbers, such as "map", in which no axis holds bands. */
  default Optional<SeriesCubes> classes(String key) {
    return Optional.empty();
  }

  /** Whether the current image is a map whose cube is open too, as the {@link #image} "cube". */
  default boolean hasCubeOfMap() {
    return false;
  }

  /** The labels that are drawn on the current image, for each plane of a series of its size. */
  default Optional<List<Labels>> currentLabels(SeriesCubes series) {
    return Optional.empty();
  }
}
