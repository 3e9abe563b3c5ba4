package hyperj.io;

import hyperj.cube.AxisChoice;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.cube.Series;
import hyperj.cube.SeriesCubes;
import hyperj.io.format.Request;
import hyperj.labels.LabelList;
import hyperj.task.BadInputException;
import hyperj.task.Progress;
import hyperj.task.Task;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads labels from a raster of class numbers, in any format that a cube can have. 0, -1, NaN and
 * the file's no-data value mean unlabelled.
 */
public final class LabelRasters {

  private LabelRasters() {}

  /** Of the only plausible array in a file. */
  public static Labels read(Path file) {
    try (Cube raster = open(file, null, Task.silent())) {
      return of(raster);
    }
  }

  /**
   * The raster itself, for its files and georeference, or to read a large map in parts.
   *
   * @param variable the name of its array; null or blank takes the only plausible one
   */
  public static Cube open(Path file, @Nullable String variable, Task task) {
    return CubeFiles.read(file, new Request(variable, true, AxisChoice.open(task)));
  }

  /**
   * As {@link #open}, with each slice and frame of a stack as a plane of its own.
   *
   * @param plane see {@link Request#plane}
   */
  public static SeriesCubes openPlanes(
      Path file, @Nullable String variable, @Nullable Region plane, Task task) {
    Function<Task, Series> open =
        told ->
            CubeFiles.readSeries(file, new Request(variable, true, AxisChoice.open(told), plane));
    return SeriesCubes.of(open.apply(task), () -> open.apply(Task.silent()));
  }

  /** The labels in an open raster. Only the labelled pixels are kept in memory. */
  public static Labels of(Cube raster) {
    LabelList labels = new LabelList(raster.name(), raster.bounds());
    read(
        raster,
        false,
        Task.silent(),
        (strip, numbers) -> {
          for (int i = 0; i < numbers.length; i++) {
            if (numbers[i] != 0) {
              labels.add(strip.xOf(i), strip.yOf(i), numbers[i]);
            }
          }
        });
    return labels.build(Objects.requireNonNullElse(raster.metadata().legend(), Legend.empty()));
  }

  /** Gives a map's class numbers strip by strip. Tools mark no class with any negative number. */
  public static void readMap(Cube map, Task task, BiConsumer<Region, int[]> sink) {
    read(map, true, task, sink);
  }

  private static void read(
      Cube raster, boolean anyNegative, Task task, BiConsumer<Region, int[]> sink) {
    if (raster.bands() != 1) {
      throw BadInputException.of(
          "%s has %d bands, but labels and maps are one band of class numbers. Check that it is not the cube or a colour picture, and that the cube and the labels are not swapped.",
          raster.name(), raster.bands());
    }
    Cube stored = raster.withMetadata(raster.metadata().withGains(null).withBadBands(Set.of()));
    List<Region> strips = Regions.planeStrips(raster.bounds());
    Progress progress = task.begin("Reading " + raster.name(), strips.size());
    for (Region strip : strips) {
      float[] values = stored.read(strip);
      int[] numbers = new int[values.length];
      for (int i = 0; i < values.length; i++) {
        float value = values[i];
        boolean none =
            value == 0 || value == -1 || Float.isNaN(value) || (anyNegative && value < 0);
        if (!none && (value < 1 || value > MapClass.MAX_NUMBER || value != Math.rint(value))) {
          throw BadInputException.of(
              "%s has the value %s at x %d, y %d, but class numbers are whole numbers from 1 to %,d, with 0 for none. Give a raster of classes, not of probabilities; if it was resampled, do that again with nearest neighbours.",
              raster.name(), value, strip.xOf(i), strip.yOf(i), MapClass.MAX_NUMBER);
        }
        numbers[i] = none ? 0 : (int) value;
      }
      sink.accept(strip, numbers);
      progress.advance(1);
    }
  }
}
