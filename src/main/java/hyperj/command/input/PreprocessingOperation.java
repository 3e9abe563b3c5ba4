package hyperj.command.input;

import hyperj.command.framework.Session;
import hyperj.command.framework.Style;
import hyperj.cube.AxisChoice;
import hyperj.cube.Scene;
import hyperj.cube.SeriesCubes;
import hyperj.stage.preprocess.Normalization;
import hyperj.stage.preprocess.Preprocessing;
import hyperj.stage.preprocess.Ranges;
import hyperj.stage.preprocess.Smoothing;
import hyperj.stage.preprocess.Threshold;
import java.io.File;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** The inputs of all commands that learn: the seed, and what is done to spectra first. */
public abstract class PreprocessingOperation extends ScanOperation {
  private static final String PREPROCESSING = Style.GROUP + "Preprocessing";

  @Parameter(
      label = "Keep bands",
      description = "The bands to keep, counted from 1, such as 1-103,109-149.",
      required = false,
      style = PREPROCESSING)
  private String bands = "";

  @Parameter(
      label = "Keep wavelengths",
      description = "The wavelengths to keep, such as 450-1340,1460-1790.",
      required = false,
      style = PREPROCESSING)
  private String wavelengths = "";

  @Parameter(
      label = "Background threshold",
      description =
          "Pixels whose mean over the bands is lower than this are background, and get no class. Give a number, auto to have one found, or none. Left empty, it is auto where each cube is one class, and otherwise none.",
      required = false,
      style = PREPROCESSING)
  private String threshold = "";

  @Parameter(
      label = "Smoothing window",
      description =
          "Smooths each spectrum over this odd number of neighbouring bands (Savitzky-Golay); 0 is no smoothing.",
      min = "0",
      style = PREPROCESSING)
  private int smooth = Smoothing.NONE.window();

  @Parameter(
      label = "Smoothing order",
      description =
          "The order of the polynomial that smoothing fits to those bands. A higher one smooths less.",
      min = "0",
      style = PREPROCESSING)
  private int smoothOrder = Smoothing.NONE.order();

  @Parameter(
      label = "Derivative",
      description =
          "Replaces each spectrum with its slope (1) or its curvature (2), by Savitzky-Golay; 0 keeps the spectrum.",
      min = "0",
      style = PREPROCESSING)
  private int derivative = Smoothing.NONE.derivative();

  @Parameter(
      label = "Normalize",
      description =
          "Scales each spectrum by itself, so that its shape counts and its brightness does not: snv to a mean of 0 and a standard deviation of 1, unit-length to a length of 1.",
      style = PREPROCESSING)
  private Normalization normalize = Normalization.NONE;

  @Parameter(
      label = "Seed",
      description = "Starts the random numbers; the same seed gives the same result.",
      style = Style.ADVANCED)
  protected long seed = 1;

  /** What the user chose, but for the {@link #threshold}. */
  final Preprocessing chosen() {
    return new Preprocessing(
        Ranges.parse("bands", bands),
        Ranges.parse("wavelengths", wavelengths),
        null,
        new Smoothing(smooth, smoothOrder, derivative),
        normalize);
  }

  /** What the user chose, or else {@code usual}. */
  final Threshold threshold(Threshold usual) {
    return threshold.isBlank() ? usual : Threshold.parse(threshold);
  }

  /** The only cube or series, with its references and its mask. */
  protected final SeriesCubes scan(Session session, @Nullable File file) {
    return scan(session, file, AxisChoice.Fit.ANY, 0, 1);
  }

  /** What the user chose, with any automatic threshold found in these scenes. */
  protected final Preprocessing preprocessing(Session session, List<Scene> scenes) {
    return threshold(Threshold.NONE).addTo(chosen(), scenes, session.task());
  }
}
