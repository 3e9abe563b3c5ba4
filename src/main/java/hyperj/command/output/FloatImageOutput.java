package hyperj.command.output;

import hyperj.command.framework.Result;
import hyperj.command.framework.Session;
import hyperj.cube.ArrayRaster;
import hyperj.cube.Cube;
import hyperj.cube.Metadata;
import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.cube.SampleType;
import hyperj.io.RasterWriter;
import hyperj.io.format.Box;
import hyperj.io.format.FileNames;
import hyperj.task.BadInputException;
import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An image of numbers in the place of a cube, streamed to a file, kept for a window, or both. */
public final class FloatImageOutput implements AutoCloseable {
  private final Session session;
  private final String noun;
  private final String title;
  private final List<String> bandNames;
  private final Metadata metadata;
  private final @Nullable ArrayRaster shown;
  private final @Nullable RasterWriter writer;

  /**
   * Stages the file, if there is one.
   *
   * @param what its name, with a capital
   * @param show whether to show it where there are windows
   */
  public FloatImageOutput(
      Session session,
      Cube cube,
      String what,
      List<String> bandNames,
      @Nullable File file,
      boolean show) {
    this.session = session;
    this.bandNames = bandNames;
    int bands = bandNames.size();
    noun = what.toLowerCase(Locale.ROOT);
    title = title(cube, noun);
    metadata = cube.metadata().placeOnly().withBandNames(bandNames).withNoData(Double.NaN);
    shown =
        show && session.hasWindows() && fitWindow(session, cube, noun, bands, file)
            ? new ArrayRaster(
                cube.width(), cube.height(), bands, new float[cube.bounds().pixels() * bands])
            : null;
    if (file == null) {
      writer = null;
    } else {
      Box size = new Box(cube.width(), cube.height(), bands);
      writer =
          new RasterWriter(file.toPath(), session.outputs(), size, SampleType.FLOAT32, metadata);
      session.print("%s: %s", what, file);
    }
  }

  /** A result that is too large to show is only saved, or refused if it has no file. */
  static boolean fitWindow(
      Session session, Cube cube, String what, int bands, @Nullable File file) {
    long values = (long) cube.width() * cube.height() * bands;
    if (values < Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 4 / Float.BYTES)) {
      return true;
    }
    if (file == null) {
      throw BadInputException.of(
          "There is too little memory to show the %s of %s. Choose a file to save to.",
          what, cube.name());
    }
    session.task().warn("There is too little memory to show the %s; see %s.", what, file);
    return false;
  }

  /** The title of the window that shows a result for a cube. */
  static String title(Cube cube, String what) {
    return FileNames.ofTitle(cube.name()) + "-" + what;
  }

  /** Whether its values are needed at all. */
  public boolean hasDestination() {
    return writer != null || shown != null;
  }

  /** Takes a region's values, row by row with the bands of each pixel together. */
  public void write(Region region, float[] values) {
    if (writer != null) {
      writer.write(region, values);
    }
    if (shown != null) {
      Regions.paste(
          values, region, shown.values(), Region.of(shown.width(), shown.height()), shown.bands());
    }
  }

  int bands() {
    return bandNames.size();
  }

  /** A window gets what was kept for it. A script gets the lazy values, which cost nothing yet. */
  public void show(Supplier<Raster> lazily) {
    if (session.hasWindows() ? shown != null : session.takesImages()) {
      Cube values = Cube.of(title, shown == null ? lazily.get() : shown);
      session.show(new Result.Stack(noun, title, values.withMetadata(metadata), bandNames));
    }
  }

  @Override
  public void close() {
    if (writer != null) {
      writer.close();
    }
  }
}
