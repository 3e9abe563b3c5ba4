package hyperj.command;

import hyperj.command.framework.Operation;
import hyperj.command.framework.Result;
import hyperj.command.framework.Session;
import hyperj.command.framework.Style;
import hyperj.command.input.CubeOperation;
import hyperj.command.output.CubeDescription;
import hyperj.cube.AxisChoice;
import hyperj.cube.Cube;
import hyperj.cube.SeriesCubes;
import hyperj.task.BadInputException;
import java.io.File;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Describes a cube in a terminal, and opens it in ImageJ. */
@Plugin(
    type = Operation.class,
    name = "info",
    label = "Open Hyperspectral Cube...",
    description = "Reads a cube: ImageJ shows it as a stack, a terminal describes it.",
    priority = 90,
    visible = false,
    headless = true)
public final class InfoCommand extends CubeOperation {
  @Parameter(
      label = "Cube",
      description =
          "A file such as ENVI, TIFF, MATLAB, HDF5, NetCDF or NumPy, or a folder of bands.")
  private File cube;

  @Parameter(
      label = "Print pixel",
      description = "X,Y of a pixel whose stored values to print, from 0,0 at the top left.",
      required = false,
      style = Style.ADVANCED)
  private @Nullable String pixel;

  @Parameter(
      label = "Print JSON",
      description = "Prints one JSON object, for other programs.",
      style = Style.ADVANCED)
  private boolean json;

  @Parameter(type = ItemIO.BOTH, required = false, style = Style.SCIJAVA_ONLY)
  @Nullable RandomAccessibleInterval<?> cubeImage;

  @Override
  protected String helpPage() {
    return "formats.md";
  }

  @Override
  protected void run(Session session) {
    SeriesCubes series = open(session, cube, AxisChoice.Fit.ANY);
    Cube opened = series.cube();
    CubeDescription description =
        new CubeDescription(
            opened, series.planes(), pixel == null ? null : spectrum(opened, pixel, session));
    if (json || pixel != null || !session.hasWindows()) {
      session.print("%s", json ? description.json() : description.text());
    }
    session.show(new Result.Stack("cube", opened.name(), series, List.of()));
  }

  private static double[] spectrum(Cube cube, String pixel, Session session) {
    Matcher place = Pattern.compile("\\s*(-?\\d{1,9})\\s*,\\s*(-?\\d{1,9})\\s*").matcher(pixel);
    if (!place.matches()) {
      throw BadInputException.of(
          "%s must be a column and a row, such as 10,25, not '%s'.", session.spell("pixel"), pixel);
    }
    int x = Integer.parseInt(place.group(1));
    int y = Integer.parseInt(place.group(2));
    if (!cube.bounds().contains(x, y)) {
      throw BadInputException.of(
          "The pixel %d,%d is outside %s. Give X from 0 to %d and Y from 0 to %d.",
          x, y, cube.name(), cube.width() - 1, cube.height() - 1);
    }
    return cube.raster().spectrum(x, y);
  }
}
