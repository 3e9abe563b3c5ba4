package hyperj.cube;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Cuts regions up, and puts their values together again. */
public final class Regions {
  private static final int STRIP_VALUES = 1 << 19;
  private static final int PLANE_STRIP_PIXELS = 1 << 18;

  private static final int ROWS_TOGETHER = 16;

  private Regions() {}

  /** From the top, and whole rows where they fit, which every format reads fastest. */
  public static List<Region> strips(Region area, int channels) {
    return stripsOf(area, pixelsPerStrip(channels));
  }

  /** Larger {@link #strips}, for one band that passes through no stage, such as a map. */
  public static List<Region> planeStrips(Region area) {
    return stripsOf(area, PLANE_STRIP_PIXELS);
  }

  private static List<Region> stripsOf(Region area, int pixels) {
    return grid(area, 2 * pixels, Math.max(1, pixels / area.width()));
  }

  /** So many that their channels stay in a processor's cache. */
  public static int pixelsPerStrip(int channels) {
    return Math.max(64, Math.min(4096, STRIP_VALUES / Math.max(1, channels)));
  }

  /** Cells of nearly equal size, row by row, none larger than asked. */
  public static List<Region> grid(Region area, int maxWidth, int maxHeight) {
    int[] xs = cuts(area.x(), area.width(), maxWidth);
    int[] ys = cuts(area.y(), area.height(), maxHeight);
    List<Region> cells = new ArrayList<>();
    for (int j = 1; j < ys.length; j++) {
      for (int i = 1; i < xs.length; i++) {
        cells.add(new Region(xs[i - 1], ys[j - 1], xs[i] - xs[i - 1], ys[j] - ys[j - 1]));
      }
    }
    return cells;
  }

  private static int[] cuts(int start, int length, int longest) {
    int parts = (length - 1) / longest + 1;
    return IntStream.rangeClosed(0, parts)
        .map(part -> start + (int) ((long) length * part / parts))
        .toArray();
  }

  /** Copies what two regions share, between arrays of one type with so many values a pixel. */
  public static <A> void paste(A source, Region from, A target, Region to, int values) {
    Region shared = from.intersect(to);
    for (int y = shared.y(); y < shared.bottom(); y++) {
      System.arraycopy(
          source,
          from.indexOf(shared.x(), y) * values,
          target,
          to.indexOf(shared.x(), y) * values,
          shared.width() * values);
    }
  }

  /** Turns values stored row by row into ones stored column by column, from {@code to} on. */
  static void transpose(float[] values, int rows, int columns, float[] target, int to) {
    // A few rows at a time, so that both sides stay in the processor's cache.
    for (int first = 0; first < rows; first += ROWS_TOGETHER) {
      int end = Math.min(rows, first + ROWS_TOGETHER);
      for (int column = 0; column < columns; column++) {
        int at = to + column * rows;
        for (int row = first; row < end; row++) {
          target[at + row] = values[row * columns + column];
        }
      }
    }
  }
}
