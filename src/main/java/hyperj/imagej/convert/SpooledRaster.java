package hyperj.imagej.convert;

import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.task.ScratchFile;
import java.util.function.IntFunction;

/**
 * A virtual stack that is too large for memory, copied band by band to a temporary file of floats.
 * The stack itself gives only whole planes, slowly, and to one thread.
 */
record SpooledRaster(int width, int height, int bands, ScratchFile file) implements Raster {
  /**
   * @param planes gives each band as a raster of its own
   */
  static SpooledRaster of(int width, int height, int bands, IntFunction<Raster> planes) {
    ScratchFile file = new ScratchFile("a copy of the virtual stack");
    try {
      float[] row = new float[width];
      for (int band = 0; band < bands; band++) {
        Raster plane = planes.apply(band);
        for (int y = 0; y < height; y++) {
          plane.read(new Region(0, y, width, 1), 0, 1, row);
          file.writeFloats(((long) band * height + y) * width, row, 0, width);
        }
      }
    } catch (RuntimeException e) {
      file.close();
      throw e;
    }
    return new SpooledRaster(width, height, bands, file);
  }

  @Override
  public void read(Region region, int firstBand, int bandCount, float[] out) {
    float[] row = new float[region.width()];
    for (int band = 0; band < bandCount; band++) {
      for (int y = region.y(); y < region.bottom(); y++) {
        file.readFloats(
            ((long) (firstBand + band) * height + y) * width + region.x(), row, 0, row.length);
        int to = region.indexOf(region.x(), y) * bandCount + band;
        for (int i = 0; i < row.length; i++) {
          out[to + i * bandCount] = row[i];
        }
      }
    }
  }

  @Override
  public void close() {
    file.close();
  }
}
