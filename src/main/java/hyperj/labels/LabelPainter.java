package hyperj.labels;

import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Region;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * Turns shapes into labelled pixels, as {@code gdal_rasterize} does: a polygon takes the pixels
 * whose centres it holds. Points are x, y pairs in pixels from the image's top left corner. Only
 * runs of pixels are kept, so the image's size costs nothing. The number 0 erases.
 */
public final class LabelPainter {
  /** Counts a pixel once for each shape on it. */
  private static final long MAX_PIXELS = 200_000_000;

  /** The limit on the rows that the edges of all shapes cross. */
  private static final long MAX_STEPS = 20_000_000;

  /** What becomes of a pixel in shapes of two classes. */
  public enum Overlap {
    LATER_WINS,
    LEFT_OUT
  }

  private record Run(int y, int from, int to, int number) {}

  /** What the limits count. */
  private static final class Totals {
    long pixels;
    long steps;
  }

  private final String name;
  private final Region image;
  private final List<Run> runs = new ArrayList<>();
  private final Totals totals;
  private long painted;

  /** The name is what messages call the labels. */
  public LabelPainter(String name, Region image) {
    this(name, image, new Totals());
  }

  private LabelPainter(String name, Region image, Totals totals) {
    this.name = name;
    this.image = image;
    this.totals = totals;
  }

  /** An empty painter that shares this one's limits, which are those of a file. */
  public LabelPainter forAnotherPlane() {
    return new LabelPainter(name, image, totals);
  }

  /** The pixels painted so far, which tells whether a shape has added any. */
  public long painted() {
    return painted;
  }

  /** The pixel that holds a point, if that is on the image. */
  public void point(double x, double y, int number) {
    if (x >= 0 && y >= 0 && x < image.width() && y < image.height()) {
      paint((int) y, (int) x, (int) x + 1, number);
    }
  }

  /** The pixel of each x, y pair. */
  public void points(double[] points, int number) {
    for (int i = 0; i < points.length; i += 2) {
      point(points[i], points[i + 1], number);
    }
  }

  /** One pixel for each step along the longer side of each segment. */
  public void line(double[] points, int number) {
    for (int i = 0; i + 3 < points.length; i += 2) {
      double x = Math.floor(points[i]);
      double y = Math.floor(points[i + 1]);
      double dx = Math.floor(points[i + 2]) - x;
      double dy = Math.floor(points[i + 3]) - y;
      double length = Math.max(1, Math.max(Math.abs(dx), Math.abs(dy)));
      countSteps(length);
      for (int step = 0; step <= length; step++) {
        point(x + towardsEnd(dx * step / length), y + towardsEnd(dy * step / length), number);
      }
    }
  }

  /** Rounds a half as GDAL does, which walks a line from its end. */
  private static double towardsEnd(double offset) {
    return Math.signum(offset) * Math.floor(Math.abs(offset) + 0.5);
  }

  /**
   * Fills the first ring, less the others.
   *
   * @param withBottom whether centres exactly on a level bottom edge are inside, as they are to
   *     GDAL on a north-up map
   */
  public void polygon(List<double[]> rings, boolean withBottom, int number) {
    LongStream.Builder crossings = LongStream.builder();
    for (int ring = 0; ring < rings.size(); ring++) {
      double[] p = rings.get(ring);
      for (int i = 0; i < p.length; i += 2) {
        int j = (i + 2) % p.length;
        int top = p[i + 1] < p[j + 1] ? i : j;
        int bottom = i + j - top;
        cross(p[top], p[top + 1], p[bottom], p[bottom + 1], crossings);
        double row = p[i + 1] - 0.5;
        if (withBottom
            && ring == 0
            && p[i + 1] == p[j + 1]
            && row == Math.rint(row)
            && row >= 0
            && row < image.height()) {
          paint((int) row, column(Math.min(p[i], p[j])), column(Math.max(p[i], p[j])), number);
        }
      }
    }
    long[] sorted = crossings.build().sorted().toArray();
    for (int i = 0; i + 1 < sorted.length; i += 2) {
      paint((int) (sorted[i] >> 32), (int) sorted[i], (int) sorted[i + 1], number);
    }
  }

  /** Adds, as row and column in one long, where an edge crosses the centre line of each row. */
  private void cross(
      double topX, double topY, double bottomX, double bottomY, LongStream.Builder crossings) {
    long first = (long) Math.max(0, Math.ceil(topY - 0.5));
    long end = (long) Math.min(image.height(), Math.ceil(bottomY - 0.5));
    countSteps(Math.max(0, (double) end - first));
    for (long y = first; y < end; y++) {
      crossings.add(
          y << 32 | column(topX + (y + 0.5 - topY) * (bottomX - topX) / (bottomY - topY)));
    }
  }

  /** The first column whose centre is to the right of x. */
  private int column(double x) {
    return (int) Math.max(0, Math.min(image.width(), Math.floor(x + 0.5)));
  }

  private void countSteps(double more) {
    if (!(totals.steps + more <= MAX_STEPS)) {
      throw tooMuch(MAX_STEPS, "pixels of outline");
    }
    totals.steps += (long) more;
    LabelList.requireMemory(name, totals.steps);
  }

  private void paint(int y, int from, int to, int number) {
    if (from < to) {
      painted += to - from;
      totals.pixels += to - from;
      if (totals.pixels > MAX_PIXELS) {
        throw tooMuch(MAX_PIXELS, "pixels");
      }
      Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
      if (last != null && last.y == y && last.to == from && last.number == number) {
        runs.set(runs.size() - 1, new Run(y, last.from, to, number));
      } else {
        runs.add(new Run(y, from, to, number));
      }
    }
  }

  private BadInputException tooMuch(long limit, String what) {
    return BadInputException.of(
        "The shapes in %s have more than the limit of %,d %s. Check their coordinates, or keep fewer.",
        name, limit, what);
  }

  /** The result. Warns where shapes of different classes overlap. */
  public Labels labels(Legend legend, Overlap rule, Task task) {
    LabelList.requireMemory(name, Math.min(painted, (long) image.width() * image.height()));
    LabelList labels = new LabelList(name, image);
    int[] line = new int[image.width()];
    BitSet contested = new BitSet();
    long overlap = 0;
    for (List<Run> row :
        runs.stream()
            .collect(Collectors.groupingBy(Run::y, TreeMap::new, Collectors.toList()))
            .values()) {
      task.checkCancelled();
      for (Run run : row) {
        for (int x = run.from; x < run.to; x++) {
          if (line[x] != 0 && run.number != 0 && line[x] != run.number) {
            contested.set(x);
          }
          line[x] = run.number;
        }
      }
      row.sort(Comparator.comparingInt(Run::from));
      for (Run run : row) {
        for (int x = run.from; x < run.to; x++) {
          if (line[x] != 0 && (rule == Overlap.LATER_WINS || !contested.get(x))) {
            labels.add(x, run.y, line[x]);
          }
          line[x] = 0;
        }
      }
      overlap += contested.cardinality();
      contested.clear();
    }
    if (overlap > 0) {
      task.warn(
          rule == Overlap.LATER_WINS
              ? "%s gives %,d pixels more than one class. The one that comes last in the file was taken."
              : "In %s, %,d pixels lie in ROIs of two classes and were left out.",
          name,
          overlap);
    }
    return labels.build(legend);
  }
}
