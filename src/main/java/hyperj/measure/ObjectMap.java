package hyperj.measure;

import hyperj.cube.Cube;
import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.cube.SeriesCubes;
import hyperj.io.LabelRasters;
import hyperj.task.Progress;
import hyperj.task.ScratchFile;
import hyperj.task.Task;
import java.util.Arrays;

/**
 * The objects of a map: the groups of pixels of one class that touch at a side or a corner. They
 * are numbered from 1 by their first pixels, row by row and then plane by plane.
 *
 * <p>The rows are kept on disk, and two at a time in memory. A pass upwards finds what is connected
 * below each row. So the pass downwards knows a whole object at its first pixel, and never has to
 * join two or take a number back.
 */
public final class ObjectMap implements AutoCloseable {
  private final SeriesCubes map;
  private final int height;
  private final ScratchFile rows;

  /** Where each row of each plane starts in the file, and at last where they end. */
  private final long[] starts;

  private int count;

  /** Finds those of at least so many pixels. Closing it leaves the map open. */
  public ObjectMap(SeriesCubes map, int minPixels, Task task) {
    this.map = map;
    height = map.cube().height();
    starts = new long[Math.multiplyExact(height, map.cubes().size()) + 1];
    rows = new ScratchFile("the objects of " + map.cube().name());
    try {
      map.forEach(
          task,
          (step, plane) -> {
            store(plane, step);
            number(plane, minPixels, step);
          });
    } catch (RuntimeException | Error e) {
      rows.close();
      throw e;
    }
  }

  private void store(int plane, Task task) {
    Cube cube = map.cubes().get(plane);
    int[] line = new int[cube.width()];
    LabelRasters.readMap(
        cube,
        task,
        (strip, numbers) -> {
          for (int y = strip.y(); y < strip.bottom(); y++) {
            Regions.paste(numbers, strip, line, new Region(0, y, line.length, 1), 1);
            if (strip.right() == line.length) {
              starts[plane * height + y + 1] = write(plane, y, RunRow.of(line));
            }
          }
        });
  }

  private void number(int plane, int minPixels, Task task) {
    Progress progress = task.begin("Finding objects", 2L * height);
    RunRow lower = RunRow.EMPTY;
    for (int y = height - 1; y >= 0; y--) {
      RunRow row = row(plane, y);
      new RowPair(row, lower).groupUpper();
      write(plane, y, row);
      lower = row;
      progress.advance(1);
    }
    RunRow upper = RunRow.EMPTY;
    for (int y = 0; y < height; y++) {
      RunRow row = row(plane, y);
      count = new RowPair(upper, row).numberLower(count, minPixels);
      write(plane, y, row);
      upper = row;
      progress.advance(1);
    }
  }

  private long write(int plane, int y, RunRow row) {
    return row.write(rows, starts[plane * height + y]);
  }

  RunRow row(int plane, int y) {
    return RunRow.read(rows, starts[plane * height + y], starts[plane * height + y + 1]);
  }

  public SeriesCubes map() {
    return map;
  }

  /** In all planes. */
  public int count() {
    return count;
  }

  /** The object of each pixel of a region, row by row, with 0 for none. */
  public float[] numbers(int plane, Region region) {
    float[] numbers = new float[region.pixels()];
    for (int y = region.y(); y < region.bottom(); y++) {
      RunRow row = row(plane, y);
      for (int run = row.firstFrom(region.x());
          run < row.size() && row.left()[run] < region.right();
          run++) {
        Arrays.fill(
            numbers,
            region.indexOf(Math.max(row.left()[run], region.x()), y),
            region.indexOf(Math.min(row.right()[run], region.right()), y),
            row.object()[run]);
      }
    }
    return numbers;
  }

  @Override
  public void close() {
    rows.close();
  }
}
