package hyperj.workbench.labelling;

import hyperj.cube.Cube;
import hyperj.cube.Region;
import hyperj.math.Matrix;
import hyperj.model.Site;
import hyperj.task.Task;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Grows a region from one pixel over the neighbours whose spectra point the same way. It measures
 * the noise around the click. Where that is high, it compares the means of small squares in place
 * of single spectra, and allows a wider angle.
 */
public final class Wand {
  /** In degrees, on data with little noise and at a tolerance of 1. */
  private static final double USUAL_ANGLE = 4;

  /** On noisy data the angle is this share of the usual one between neighbours. */
  private static final double SHARE_OF_NOISE = 0.7;

  /** It goes no further from the click, in pixels, so it is quick on a cube of any size. */
  private static final int REACH = 256;

  private static final int NOISE_RADIUS = 4;
  private static final int BLOCK = 32;

  private final Cube cube;
  private final Region area;
  private final int radius;
  private final float[] start;
  private final Task task;

  /** For each pixel of the area; computed a block at a time, as the region arrives there. */
  private final float[] angles;

  private final BitSet computed = new BitSet();

  private Wand(Cube cube, int x, int y, int radius, Task task) {
    this.cube = cube;
    this.radius = radius;
    this.task = task;
    Region clicked = new Region(x, y, 1, 1);
    area = clicked.grow(REACH).intersect(cube.bounds());
    start = Spectra.around(clicked, radius, cube).mean(x, y, radius);
    angles = new float[area.pixels()];
  }

  /**
   * The pixels that touch by a side and are like the first, as {@code y * width + x}.
   *
   * @param tolerance multiplies the angle
   */
  public static int[] grow(Cube cube, int x, int y, double tolerance, Task task) {
    double noise = Spectra.around(new Region(x, y, 1, 1), NOISE_RADIUS, cube).noise();
    int radius = noise <= USUAL_ANGLE / 2 ? 0 : noise <= 3 * USUAL_ANGLE ? 1 : 2;
    return new Wand(cube, x, y, radius, task)
        .flood(x, y, tolerance * Math.max(USUAL_ANGLE, SHARE_OF_NOISE * noise));
  }

  private int[] flood(int x, int y, double widest) {
    IntStream.Builder found = IntStream.builder();
    BitSet seen = new BitSet();
    Deque<Site> open = new ArrayDeque<>(List.of(new Site(0, x, y)));
    while (!open.isEmpty()) {
      Site at = open.pop();
      if (area.contains(at.x(), at.y()) && !seen.get(area.indexOf(at.x(), at.y()))) {
        seen.set(area.indexOf(at.x(), at.y()));
        if (angleAt(at.x(), at.y()) <= widest) {
          found.add(cube.bounds().indexOf(at.x(), at.y()));
          for (int step : new int[] {-1, 1}) {
            open.add(new Site(0, at.x() + step, at.y()));
            open.add(new Site(0, at.x(), at.y() + step));
          }
        }
      }
    }
    return found.build().toArray();
  }

  private float angleAt(int x, int y) {
    if (!computed.get(area.indexOf(x, y))) {
      task.checkCancelled();
      Region block = new Region(x - x % BLOCK, y - y % BLOCK, BLOCK, BLOCK).intersect(area);
      Spectra spectra = Spectra.around(block, radius, cube);
      for (int i = 0; i < block.pixels(); i++) {
        int pixel = area.indexOf(block.xOf(i), block.yOf(i));
        angles[pixel] = (float) angle(start, spectra.mean(block.xOf(i), block.yOf(i), radius));
        computed.set(pixel);
      }
    }
    return angles[area.indexOf(x, y)];
  }

  /**
   * In degrees, over the bands that both have. NaN if there are none; spectra of zeros are like
   * each other, and unlike all others.
   */
  private static double angle(float[] first, float[] second) {
    double product = 0;
    double own = 0;
    double other = 0;
    boolean shared = false;
    for (int band = 0; band < first.length; band++) {
      double a = first[band];
      double b = second[band];
      if (!Double.isNaN(a + b)) {
        shared = true;
        product += a * b;
        own += a * a;
        other += b * b;
      }
    }
    if (own * other == 0) {
      return !shared ? Double.NaN : own + other == 0 ? 0 : 90;
    }
    return Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, product / Math.sqrt(own * other)))));
  }

  private record Spectra(Region region, Matrix values) {
    static Spectra around(Region middle, int margin, Cube cube) {
      Region region = middle.grow(margin).intersect(cube.bounds());
      return new Spectra(region, new Matrix(region.pixels(), cube.bands(), cube.read(region)));
    }

    /** Of the square around a pixel, times its size. It is NaN where the pixel itself is. */
    float[] mean(int x, int y, int radius) {
      float[] own = values.row(region.indexOf(x, y));
      float[] sum = new float[own.length];
      Region square = new Region(x, y, 1, 1).grow(radius).intersect(region);
      for (int i = 0; i < square.pixels(); i++) {
        int at = region.indexOf(square.xOf(i), square.yOf(i)) * own.length;
        for (int band = 0; band < own.length; band++) {
          float value = values.data()[at + band];
          sum[band] += Float.isNaN(value + own[band]) ? own[band] : value;
        }
      }
      return sum;
    }

    /** The median angle between pixels that follow each other, which an edge does not move. */
    double noise() {
      double[] angles =
          IntStream.range(1, values.rows())
              .filter(i -> region.width() == 1 || i % region.width() > 0)
              .mapToDouble(i -> angle(values.row(i - 1), values.row(i)))
              .filter(Double::isFinite)
              .sorted()
              .toArray();
      return angles.length == 0 ? 0 : angles[angles.length / 2];
    }
  }
}
