package hyperj.io.format;

import hyperj.cube.AxisChoice;
import hyperj.cube.Region;
import hyperj.task.Task;
import org.jspecify.annotations.Nullable;

/**
 * Which raster to take from a file that may hold several.
 *
 * @param variable the name that the user gave, if any
 * @param labels whether one band of class numbers is wanted, rather than spectra
 * @param axes for a file with channels, slices and frames
 * @param plane the size of a plane of labels, which tells the planes of an array without named axes
 */
public record Request(
    @Nullable String variable, boolean labels, AxisChoice axes, @Nullable Region plane) {
  public Request {
    variable = variable == null || variable.isBlank() ? null : variable.strip();
  }

  /** Where no size is expected. */
  public Request(@Nullable String variable, boolean labels, AxisChoice axes) {
    this(variable, labels, axes, null);
  }

  /** With the axes left to the file. */
  public Request(@Nullable String variable, boolean labels) {
    this(variable, labels, AxisChoice.open(Task.silent()));
  }
}
