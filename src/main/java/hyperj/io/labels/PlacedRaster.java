package hyperj.io.labels;

import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.cube.Regions;
import java.util.Arrays;

/**
 * A raster on another grid, whose every pixel takes the value under its centre, as gdalwarp's
 * nearest neighbour does. Where there is none it is NaN. Closing it closes the source.
 *
 * @param toSource from a column and a row of this grid to those of the source
 */
record PlacedRaster(Raster source, int width, int height, Placement toSource) implements Raster {
  /** Over so many pixels of a row, a projection is usually straight. */
  private static final int RUN = 32;

  private static final double STRAIGHT_PIXELS = 0.002;
  private static final int MAX_WINDOW_VALUES = 1 << 20;

  /** Gives a centre on the edge between two pixels to the later one, whatever the rounding. */
  private static final double NUDGE = 1e-6;

  @Override
  public int bands() {
    return source.bands();
  }

  /** Whether any pixel of the region lies on the source. */
  boolean covers(Region region) {
    return window(region, region, sourcePixels(region)).width() > 0;
  }

  @Override
  public void read(Region region, int firstBand, int bandCount, float[] out) {
    Arrays.fill(out, 0, region.pixels() * bandCount, Float.NaN);
    copy(region, region, sourcePixels(region), firstBand, bandCount, out);
  }

  /** In parts, if the source is so much finer or so turned that one read would be mostly waste. */
  private void copy(Region part, Region whole, int[] pixels, int first, int count, float[] out) {
    Region window = window(part, whole, pixels);
    long size = (long) window.width() * window.height();
    if (size > 1 && size > Math.min(MAX_WINDOW_VALUES / count, 4096 + 16L * part.pixels())) {
      int half = (Math.max(part.width(), part.height()) + 1) / 2;
      Regions.grid(part, half, half).forEach(each -> copy(each, whole, pixels, first, count, out));
    } else if (size > 0) {
      float[] values = new float[(int) size * count];
      source.read(window, first, count, values);
      for (int i = 0; i < part.pixels(); i++) {
        int at = whole.indexOf(part.xOf(i), part.yOf(i));
        if (pixels[2 * at] >= 0) {
          int from = window.indexOf(pixels[2 * at], pixels[2 * at + 1]);
          System.arraycopy(values, from * count, out, at * count, count);
        }
      }
    }
  }

  /** The least region of the source that a part needs. */
  private static Region window(Region part, Region whole, int[] pixels) {
    int left = Integer.MAX_VALUE;
    int top = Integer.MAX_VALUE;
    int right = 0;
    int bottom = 0;
    for (int y = part.y(); y < part.bottom(); y++) {
      for (int at = whole.indexOf(part.x(), y); at < whole.indexOf(part.right(), y); at++) {
        if (pixels[2 * at] >= 0) {
          left = Math.min(left, pixels[2 * at]);
          right = Math.max(right, pixels[2 * at] + 1);
          top = Math.min(top, pixels[2 * at + 1]);
          bottom = Math.max(bottom, pixels[2 * at + 1] + 1);
        }
      }
    }
    return right == 0 ? Region.of(0, 0) : new Region(left, top, right - left, bottom - top);
  }

  /** The source's column and row for each pixel, with a column of -1 for none. */
  private synchronized int[] sourcePixels(Region region) {
    int[] pixels = new int[2 * region.pixels()];
    for (int y = region.y(); y < region.bottom(); y++) {
      for (int x = region.x(); x < region.right(); x += RUN) {
        double[] run = run(x, y, Math.min(RUN, region.right() - x));
        for (int i = 0, at = 2 * region.indexOf(x, y); i < run.length; i += 2, at += 2) {
          double column = Math.floor(run[i] + NUDGE);
          double row = Math.floor(run[i + 1] + NUDGE);
          boolean on = column >= 0 && column < source.width() && row >= 0 && row < source.height();
          pixels[at] = on ? (int) column : -1;
          pixels[at + 1] = (int) row;
        }
      }
    }
    return pixels;
  }

  /** Where the centres of some pixels in a row lie on the source, as x, y pairs. */
  private double[] run(int x, int y, int length) {
    double[] start = centre(x, y);
    double[] middle = centre(x + length / 2.0, y);
    double[] end = centre(x + length, y);
    boolean straight =
        Math.hypot((start[0] + end[0]) / 2 - middle[0], (start[1] + end[1]) / 2 - middle[1])
            < STRAIGHT_PIXELS;
    double[] points = new double[2 * length];
    for (int i = 0; i < length; i++) {
      if (straight) {
        points[2 * i] = start[0] + (end[0] - start[0]) * i / length;
        points[2 * i + 1] = start[1] + (end[1] - start[1]) * i / length;
      } else {
        System.arraycopy(centre(x + i, y), 0, points, 2 * i, 2);
      }
    }
    return points;
  }

  private double[] centre(double x, int y) {
    return toSource.toPixels(new double[] {x + 0.5, y + 0.5});
  }

  @Override
  public void close() {
    source.close();
  }
}
