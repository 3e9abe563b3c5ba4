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
          "If the file holds several arrays or images, the name of the one to read. In a z-stack or a time series, the one plane to read: z2t5 is slice 2 of frame 5.",
      required = false,
      style = Style.ADVANCED)
  protected @Nullable String variable;

  @Parameter(
      label = "Bands are the",
      description =
          "Which of a hyperstack's channels, slices or frames are the bands. Or the order in which the file stores its axes, the outermost first, with b for band, y for row, x for column, z for slice and t for frame, as in byx or tzbyx.",
      required = false,
      style = Style.ADVANCED + "," + Style.AXES)
  protected @Nullable String axes;

  /** The planes of a file or, without one, of the current image. The session closes them. */
  protected final SeriesCubes open(Session session, @Nullable File file, AxisChoice.Fit model) {
    return session.series(file, variable, new AxisChoice(axes, model, session.task()));
  }
}
