package hyperj.workbench.labelling;

import hyperj.cube.Cube;
import hyperj.cube.Region;
import hyperj.model.Site;
import hyperj.task.Task;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Grows a region from one pixel over the neighbours whose spectra point the same way. */
public final class Wand {
  /** It goes no further from the click, in pixels, so it is quick on a cube of any size. */
  private static final int REACH = 256;

  private static final int BLOCK = 32;

  private final Cube cube;
  private final Region area;
  private final float[] start;
  private final Task task;

  /** For each pixel of the area; computed a block at a time, as the region arrives there. */
  private final float[] cosines;

  private final BitSet computed = new BitSet();

  private Wand(Cube cube, int x, int y, Task task) {
    this.cube = cube;
    this.task = task;
    Region clicked = new Region(x, y, 1, 1);
    area = clicked.grow(REACH).intersect(cube.bounds());
    start = cube.read(clicked);
    cosines = new float[area.pixels()];
  }

  /**
   * The pixels that touch by a side and are within the angle of the first, as {@code y * width +
   * x}.
   */
  public static int[] grow(Cube cube, int x, int y, double degrees, Task task) {
    return new Wand(cube, x, y, task).flood(x, y, (float) Math.cos(Math.toRadians(degrees)));
  }

  private int[] flood(int x, int y, float least) {
    IntStream.Builder found = IntStream.builder();
    BitSet seen = new BitSet();
    Deque<Site> open = new ArrayDeque<>(List.of(new Site(0, x, y)));
    while (!open.isEmpty()) {
      Site at = open.pop();
      if (area.contains(at.x(), at.y()) && !seen.get(area.indexOf(at.x(), at.y()))) {
        seen.set(area.indexOf(at.x(), at.y()));
        if (cosineAt(at.x(), at.y()) >= least) {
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

  private float cosineAt(int x, int y) {
    if (!computed.get(area.indexOf(x, y))) {
      task.checkCancelled();
      Region block = new Region(x - x % BLOCK, y - y % BLOCK, BLOCK, BLOCK).intersect(area);
      float[] spectra = cube.read(block);
      for (int i = 0; i < block.pixels(); i++) {
        int pixel = area.indexOf(block.xOf(i), block.yOf(i));
        cosines[pixel] = cosine(spectra, i * start.length);
        computed.set(pixel);
      }
    }
    return cosines[area.indexOf(x, y)];
  }

  /** Over the bands that both have. NaN if there are none; spectra of zeros are like each other. */
  private float cosine(float[] spectra, int at) {
    double product = 0;
    double own = 0;
    double other = 0;
    boolean shared = false;
    for (int band = 0; band < start.length; band++) {
      double a = start[band];
      double b = spectra[at + band];
      if (!Double.isNaN(a + b)) {
        shared = true;
        product += a * b;
        own += a * a;
        other += b * b;
      }
    }
    return shared && own + other == 0 ? 1 : (float) (product / Math.sqrt(own * other));
  }
}
