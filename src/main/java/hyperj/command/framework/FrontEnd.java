package hyperj.command.framework;

import hyperj.cube.AxisChoice;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.task.Listener;
import java.util.Optional;

/** Where a command runs: a terminal, ImageJ, a script, a test. */
public interface FrontEnd {
  void show(Result result);

  default Listener listener() {
    return new Listener() {};
  }

  /** Whether it has a current image, and shows results other than text. */
  default boolean hasWindows() {
    return false;
  }

  /** The current image. */
  default Optional<Cube> currentCube(AxisChoice axes) {
    return Optional.empty();
  }

  /** The labels that are drawn on the current image, for a cube of its size. */
  default Optional<Labels> currentLabels(Cube cube) {
    return Optional.empty();
  }
}
