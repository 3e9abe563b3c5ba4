package hyperj.command.input;

import hyperj.command.framework.Operation;
import hyperj.command.framework.Session;
import hyperj.command.framework.Style;
import hyperj.cube.AxisChoice;
import hyperj.cube.SeriesCubes;
import java.io.File;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** The inputs of all commands that open cubes. */
public abstract class CubeOperation extends Operation {
  @Parameter(
      label = "Variable",
      description =
          "Which array or image to read of a file that holds several, or which plane of a series, as in z2t5.",
      required = false,
      style = Style.ADVANCED)
  protected @Nullable String variable;

  @Parameter(
      label = "Bands are the",
      description =
          "Which of a hyperstack's channels, slices or frames are the bands; or the stored axes of an array, slowest first, as in byx or tzbyx.",
      required = false,
      style = Style.ADVANCED + "," + Style.AXES)
  protected @Nullable String axes;

  /** The planes of a file or, without one, of the current image. The session closes them. */
  protected final SeriesCubes open(Session session, @Nullable File file, AxisChoice.Fit model) {
    return session.series(file, variable, new AxisChoice(axes, model, session.task()));
  }
}
