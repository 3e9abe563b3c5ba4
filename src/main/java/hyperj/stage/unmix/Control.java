package hyperj.stage.unmix;

import hyperj.cube.Cube;
import hyperj.cube.PixelVisitor;
import hyperj.model.input.Intensity;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a scan of one material alone says of it. Values are NaN in bands without data.
 *
 * @param bright the mean spectrum where the material is
 * @param dim the mean spectrum where it is not; null if it fills the scan evenly
 */
record Control(double[] bright, double @Nullable [] dim) {
  /** A control with less of its own than this share is nothing but background. */
  private static final double LEAST_LEFT = 0.1;

  /** Reads the planes of a control, as {@code admit} gives them, without saturated pixels. */
  static Control measure(List<Cube> planes, UnaryOperator<Cube> admit, Task task) {
    List<Cube> admitted = Saturation.leftOut(planes, task).stream().map(admit).toList();
    BrightAndDim survey =
        new BrightAndDim(admitted.get(0).bands(), Intensity.threshold(admitted, task));
    admitted.forEach(plane -> PixelVisitor.walk(plane, "Measuring", task, survey));
    return survey.control();
  }

  /** Of the values that exist. */
  static double total(double[] spectrum) {
    return Arrays.stream(spectrum).filter(Double::isFinite).sum();
  }

  /** What all controls have where there is no material, such as the detector's offset. */
  static double[] sharedBackground(List<Control> controls) {
    List<double[]> dims = controls.stream().map(Control::dim).filter(Objects::nonNull).toList();
    return IntStream.range(0, controls.get(0).bright.length)
        .mapToDouble(band -> dims.stream().mapToDouble(dim -> dim[band]).min().orElse(0))
        .toArray();
  }

  /** The material's spectrum: less the control's own background, or else the shared one. */
  double[] spectrum(double[] shared) {
    double[] background = Objects.requireNonNullElse(dim, shared);
    double[] spectrum = new double[bright.length];
    Arrays.setAll(spectrum, band -> bright[band] - background[band]);
    return dim != null || total(spectrum) > LEAST_LEFT * total(bright) ? spectrum : bright;
  }
}
