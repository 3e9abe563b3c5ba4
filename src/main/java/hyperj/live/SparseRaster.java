package hyperj.live;

import hyperj.cube.ArrayRaster;
import hyperj.cube.Cube;
import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.task.Task;

/** A small image that stands for a large region: its pixels at equal steps, across and down. */
final class SparseRaster {
  private SparseRaster() {}

  /** From the top left pixel of the region on. */
  static Raster of(Cube cube, Region region, int step, Task task) {
    int width = (region.width() - 1) / step + 1;
    int height = (region.height() - 1) / step + 1;
    int bands = cube.bands();
    float[] values = new float[width * height * bands];
    task.parallel(
        height,
        y -> {
          float[] row = cube.read(new Region(region.x(), region.y() + y * step, region.width(), 1));
          for (int x = 0; x < width; x++) {
            System.arraycopy(row, x * step * bands, values, (y * width + x) * bands, bands);
          }
        });
    return new ArrayRaster(width, height, bands, values);
  }
}
