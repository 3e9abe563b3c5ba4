package hyperj.stage.smooth;

import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.List;

/**
 * Finds where smoothing must stop: an edge is the Euclidean distance between neighbours, and has no
 * end beside a pixel without data.
 *
 * @param guides the number of leading channels that count
 * @param blurred whether each is first averaged over the 3 x 3 pixels that have data
 */
record EdgeFinder(int guides, boolean blurred) {
  private static final int STRIP_ROWS = 32;

  /** Copies one row of one channel. See {@link #needsZeros}. */
  interface Rows {
    void read(int channel, int y, float[] out);
  }

  /** Whether pixels without data must be 0, as the blur adds them up. */
  boolean needsZeros() {
    return blurred;
  }

  DomainTransform.Edges find(Rows source, boolean[] valid, int width, Task task) {
    int height = valid.length / width;
    float[][] left = new float[height][];
    float[][] above = new float[height][];
    List<Region> strips = Regions.grid(Region.of(width, height), width, STRIP_ROWS);
    task.parallel(strips.size(), i -> findIn(strips.get(i), source, valid, left, above));
    return new DomainTransform.Edges(left, above);
  }

  private void findIn(Region strip, Rows source, boolean[] valid, float[][] left, float[][] above) {
    int width = strip.width();
    int margin = blurred ? 1 : 0;
    int top = Math.max(0, strip.y() - 1 - margin);
    float[][] rows = new float[Math.min(left.length, strip.bottom() + margin) - top][width];
    float[][] shares = blurred ? shares(valid, top, rows.length, width) : rows;
    for (int y = strip.y(); y < strip.bottom(); y++) {
      left[y] = new float[width];
      above[y] = new float[width];
    }
    float[][] guide = blurred ? new float[rows.length][width] : rows;
    for (int channel = 0; channel < guides; channel++) {
      for (int y = 0; y < rows.length; y++) {
        source.read(channel, top + y, rows[y]);
      }
      for (int y = 0; blurred && y < rows.length; y++) {
        sumAround(rows, y, guide[y]);
        multiply(guide[y], shares[y]);
      }
      for (int y = strip.y(); y < strip.bottom(); y++) {
        addSquaredSteps(guide[y - top], guide[Math.max(0, y - 1) - top], left[y], above[y]);
      }
    }
    for (int y = strip.y(); y < strip.bottom(); y++) {
      finish(left[y], valid, y * width, 1);
      finish(above[y], valid, y * width, width);
    }
  }

  /** One over the number of pixels with data around each. */
  private static float[][] shares(boolean[] valid, int top, int height, int width) {
    float[][] ones = new float[height][width];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        ones[y][x] = valid[(top + y) * width + x] ? 1 : 0;
      }
    }
    float[][] shares = new float[height][width];
    for (int y = 0; y < height; y++) {
      sumAround(ones, y, shares[y]);
      for (int x = 0; x < width; x++) {
        shares[y][x] = 1 / Math.max(1, shares[y][x]);
      }
    }
    return shares;
  }

  private static void sumAround(float[][] rows, int y, float[] out) {
    Arrays.fill(out, 0);
    for (int near = Math.max(0, y - 1); near < Math.min(rows.length, y + 2); near++) {
      float[] row = rows[near];
      for (int x = 0; x < out.length; x++) {
        out[x] += row[x];
      }
    }
    float before = 0;
    float own = out[0];
    for (int x = 0; x < out.length - 1; x++) {
      float next = out[x + 1];
      out[x] = before + own + next;
      before = own;
      own = next;
    }
    out[out.length - 1] = before + own;
  }

  private static void multiply(float[] row, float[] factors) {
    for (int x = 0; x < row.length; x++) {
      row[x] *= factors[x];
    }
  }

  private static void addSquaredSteps(float[] row, float[] upper, float[] left, float[] above) {
    for (int x = 1; x < row.length; x++) {
      float across = row[x] - row[x - 1];
      left[x] += across * across;
    }
    for (int x = 0; x < row.length; x++) {
      float down = row[x] - upper[x];
      above[x] += down * down;
    }
  }

  private static void finish(float[] squares, boolean[] valid, int first, int back) {
    for (int x = 0; x < squares.length; x++) {
      boolean open = first + x >= back && valid[first + x] && valid[first + x - back];
      squares[x] = open ? (float) Math.sqrt(squares[x]) : Float.POSITIVE_INFINITY;
    }
  }
}
