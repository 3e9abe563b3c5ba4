package hyperj.render;

import hyperj.cube.Cube;
import hyperj.cube.Region;
import hyperj.task.Progress;
import hyperj.task.Task;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;

/** Colour views with automatic contrast. They are transparent where there is no data. */
public final class CubeView {
  private static final int PIXELS_PER_READ = 1 << 15;

  private CubeView() {}

  /** Three bands of a cube. Memory follows the size of the picture, not that of the cube. */
  public static BufferedImage of(Cube cube, ViewBands bands, Downsampling sampling, Task task) {
    return of(sampling.width(), sampling.height(), planes(cube, bands, sampling, task), 0, 0);
  }

  /** The values of those bands, row by row. */
  public static float[][] planes(Cube cube, ViewBands bands, Downsampling sampling, Task task) {
    int[] shown = {bands.red(), bands.green(), bands.blue()};
    float[][] planes = new float[shown.length][sampling.pixels()];
    int step = sampling.step();
    int rows = step > 1 ? 1 : Math.max(1, PIXELS_PER_READ / cube.width());
    List<Region> strips =
        IntStream.iterate(0, y -> y < cube.height(), y -> y + rows * step)
            .mapToObj(y -> new Region(0, y, cube.width(), rows).intersect(cube.bounds()))
            .toList();
    Progress progress = task.begin("Drawing", strips.size());
    progress.forEach(
        strips,
        strip -> {
          for (int colour = 0; colour < shown.length; colour++) {
            float[] values = cube.read(strip, shown[colour], 1);
            int at = sampling.indexOf(0, strip.y());
            for (int i = 0; i < values.length; i += step) {
              planes[colour][at++] = values[i];
            }
          }
        });
    return planes;
  }

  /**
   * Any three planes, such as leading components: each row by row, with NaN for no data.
   *
   * @param steeper from -1 to 1, where 0 is the automatic contrast; so is {@code brighter}
   */
  public static BufferedImage of(
      int width, int height, float[][] planes, double steeper, double brighter) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    int[] pixels = Pictures.pixels(image);
    int shift = 16;
    for (float[] plane : planes) {
      Contrast contrast = Contrast.of(plane).adjusted(steeper, brighter);
      for (int i = 0; i < pixels.length; i++) {
        if (!Float.isNaN(plane[i])) {
          pixels[i] |= Pictures.OPAQUE | (contrast.level(plane[i]) << shift);
        }
      }
      shift -= 8;
    }
    return image;
  }
}
