package hyperj.model;

import hyperj.cube.Cube;
import hyperj.cube.Wavelengths;
import hyperj.task.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * The bands that a model was trained on, and how a cube is brought to them.
 *
 * @param wavelengths those of the training cube, if it had any
 */
public record Intake(int bands, @Nullable Wavelengths wavelengths) {
  public static Intake of(Cube cube) {
    return new Intake(cube.bands(), cube.metadata().wavelengths());
  }

  /**
   * The cube as the model's first stage expects it.
   *
   * @param owner what messages call the model
   */
  public Cube admit(Cube cube, String owner) {
    if (cube.bands() != bands) {
      throw BadInputException.of(
          "%s has %d bands, but %s is for %d. Use a cube with the same bands, or train a model on this one.",
          cube.name(), cube.bands(), owner, bands);
    }
    return cube;
  }
}
