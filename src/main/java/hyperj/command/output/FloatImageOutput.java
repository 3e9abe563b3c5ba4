package hyperj.command.output;

import hyperj.command.framework.Result;
import hyperj.command.framework.Session;
import hyperj.cube.ArrayRaster;
import hyperj.cube.Cube;
import hyperj.cube.Metadata;
import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.cube.SeriesCubes;
import hyperj.io.RasterWriter;
import hyperj.io.format.FileNames;
import hyperj.task.BadInputException;
import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An image of numbers in the place of a cube or a series, streamed to a file, kept for a window, or
 * both.
 */
public final class FloatImageOutput implements AutoCloseable {
  private final Session session;
  private final SeriesCubes series;
  private final String noun;
  private final String title;
  private final List<String> bandNames;
  private final List<Integer> colours;
  private final Metadata metadata;
  private final List<ArrayRaster> shown;
  private final @Nullable RasterWriter writer;

  /**
   * Stages the file, if there is one.
   *
   * @param what its name, with a capital
   * @param show whether to show it where there are windows
   */
  public FloatImageOutput(
      Session session,
      SeriesCubes series,
      String what,
      List<String> bandNames,
      @Nullable File file,
      boolean show) {
    this(session, series, what, bandNames, List.of(), file, show);
  }

  /** The same, where a window shows all bands at once in these colours. */
  FloatImageOutput(
      Session session,
      SeriesCubes series,
      String what,
      List<String> bandNames,
      List<Integer> colours,
      @Nullable File file,
      boolean show) {
    this.colours = colours;
    this.session = session;
    this.series = series;
    Cube cube = series.cube();
    this.bandNames = bandNames;
    int bands = bandNames.size();
    noun = what.toLowerCase(Locale.ROOT);
    title = title(cube, noun);
    metadata = cube.metadata().forResult(bandNames);
    // A composite holds all its channels once more.
    int held = bands + colours.size() / 2;
    boolean kept = show && session.hasWindows() && fitWindow(session, series, noun, held, file);
    shown =
        series.cubes().stream()
            .filter(any -> kept)
            .map(
                plane ->
                    new ArrayRaster(
                        cube.width(),
                        cube.height(),
                        bands,
                        new float[cube.bounds().pixels() * bands]))
            .toList();
    if (file == null) {
      writer = null;
    } else {
      writer =
          RasterWriter.createResult(
              file.toPath(), session.outputs(), series, bandNames, session.task());
      session.print("%s: %s", what, file);
    }
  }

  /** A result that is too large to show is only saved, or refused if it has no file. */
  static boolean fitWindow(
      Session session, SeriesCubes series, String what, int bands, @Nullable File file) {
    Cube cube = series.cube();
    if (fitsMemory(series, bands)) {
      return true;
    }
    if (file == null) {
      throw BadInputException.of(
          "There is too little memory to show the %s of %s. Choose a file to save to, in the command's dialog.",
          what, cube.name());
    }
    session.task().warn("There is too little memory to show the %s; see %s.", what, file);
    return false;
  }

  /** Whether a result with so many bands for each plane can be kept for a window. */
  public static boolean fitsMemory(SeriesCubes series, int bands) {
    double values =
        (double) series.cube().width() * series.cube().height() * bands * series.cubes().size();
    return values < Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 4 / Float.BYTES);
  }

  /** The title of the window that shows a result for a cube. */
  public static String title(Cube cube, String what) {
    return FileNames.ofTitle(cube.name()) + "-" + what;
  }

  /** Whether its values are needed at all. */
  public boolean hasDestination() {
    return writer != null || !shown.isEmpty();
  }

  /** Takes a region's values, row by row with the bands of each pixel together. */
  public void write(int plane, Region region, float[] values) {
    if (writer != null) {
      writer.write(plane, region, values);
    }
    if (!shown.isEmpty()) {
      Regions.paste(values, region, shown.get(plane).values(), series.cube().bounds(), bands());
    }
  }

  int bands() {
    return bandNames.size();
  }

  /** A window gets what was kept for it. A script gets the lazy values, which cost nothing yet. */
  public void show(IntFunction<Raster> lazily) {

    if (session.hasWindows() ? !shown.isEmpty() : session.takesImages()) {
      IntFunction<Raster> values = shown.isEmpty() ? lazily : shown::get;
      session.show(
          new Result.Stack(
              noun,
              title,
              series.computed(plane -> Cube.of(title, values.apply(plane)).withMetadata(metadata)),
              bandNames,
              colours));
    }
  }

  @Override
  public void close() {
    if (writer != null) {
      writer.close();
    }
  }
}
