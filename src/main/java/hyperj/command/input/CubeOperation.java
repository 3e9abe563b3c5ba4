package hyperj.command.input;

import hyperj.command.framework.Operation;
import hyperj.command.framework.Session;
import hyperj.command.framework.Style;
import hyperj.cube.AxisChoice;
import hyperj.cube.Cube;
import java.io.File;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** The inputs of all commands that open cubes. */
public abstract class CubeOperation extends Operation {
  @Parameter(
      label = "Variable",
      description = "Which array or plane to read, in a file that holds several cubes.",
      required = false,
      style = Style.ADVANCED)
  protected @Nullable String variable;

  @Parameter(
      label = "Bands are the",
      description =
          "Which of a hyperstack's channels, slices or frames are the bands; or its stored axes, slowest first, as in zbyx.",
      required = false,
      style = Style.ADVANCED + "," + Style.AXES)
  protected @Nullable String axes;

  /** The cube in a file or, without one, the current image. The session closes it. */
  protected final Cube open(Session session, @Nullable File file, AxisChoice.Fit model) {
    return session.cube(file, variable, new AxisChoice(axes, model, session.task()));
  }
}
