package hyperj.io;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Region;
import hyperj.task.BadInputException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads labels from a raster of class numbers, in any format that a cube can have. 0, -1, NaN and
 * the file's no-data value mean unlabelled.
 */
public final class LabelRasters {
  private static final int STRIP_PIXELS = 1 << 18;

  private LabelRasters() {}

  public static Labels read(Path file) {
    return read(file, null);
  }

  /**
   * Reads one of the arrays in a file.
   *
   * @param variable its name; null or blank takes the only plausible one
   */
  public static Labels read(Path file, @Nullable String variable) {
    try (Cube raster = open(file, variable)) {
      return of(raster);
    }
  }

  /** The raster itself, for its files and georeference, or to read a large map in parts. */
  public static Cube open(Path file, @Nullable String variable) {
    return CubeFiles.open(file, variable, true);
  }

  /** The labels in an open raster. Only the labelled pixels are kept in memory. */
  public static Labels of(Cube raster) {
    if (raster.bands() != 1) {
      throw BadInputException.of(
          "%s has %d bands, but labels are one band of class numbers. Check that the cube and the labels are not swapped, or save the labels as one band.",
          raster.name(), raster.bands());
    }
    LongStream.Builder pixels = LongStream.builder();
    IntStream.Builder numbers = IntStream.builder();
    Cube stored = raster.withMetadata(raster.metadata().withGains(null).withBadBands(Set.of()));
    int rows = Math.max(1, STRIP_PIXELS / raster.width());
    long count = 0;
    for (int y = 0; y < raster.height(); y += rows) {
      float[] values =
          stored.read(new Region(0, y, raster.width(), Math.min(rows, raster.height() - y)));
      for (int i = 0; i < values.length; i++) {
        if (values[i] != 0 && values[i] != -1 && !Float.isNaN(values[i])) {
          long pixel = (long) y * raster.width() + i;
          numbers.add(classNumber(raster, values[i], pixel));
          pixels.add(pixel);
          count++;
        }
      }
      requireMemory(raster, count);
    }
    Legend names = Objects.requireNonNullElse(raster.metadata().legend(), Legend.empty());
    return new Labels(
        raster.name(),
        raster.width(),
        raster.height(),
        pixels.build().toArray(),
        numbers.build().toArray(),
        names);
  }

  private static int classNumber(Cube raster, float value, long pixel) {
    if (value < 1 || value > MapClass.MAX_NUMBER || value != Math.rint(value)) {
      throw BadInputException.of(
          "%s has the value %s at x %d, y %d, but class numbers are whole numbers from 1 to %,d, with 0 for unlabelled. Give a raster of class numbers; if it was resampled, do that again with nearest neighbours.",
          raster.name(),
          value,
          pixel % raster.width(),
          pixel / raster.width(),
          MapClass.MAX_NUMBER);
    }
    return (int) value;
  }

  /** A label takes 12 bytes, and up to three times that while the lists grow and are copied. */
  private static void requireMemory(Cube raster, long labels) {
    if (labels * 36 > Runtime.getRuntime().maxMemory()) {
      throw BadInputException.of(
          "%s has at least %,d labelled pixels, which need over %,d MB of memory. Give Java more (-Xmx in JAVA_OPTS, or Edit > Options > Memory & Threads), or label fewer pixels.",
          raster.name(), labels, (labels * 36) >> 20);
    }
  }
}
