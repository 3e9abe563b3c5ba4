package hyperj.io.array;

import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.cube.SampleType;

/**
 * An image whose pixels are stored as one long list, column after column, as MATLAB's {@code
 * reshape} leaves them.
 *
 * @param list a raster of one row
 */
record FoldedRaster(Raster list, int width, int height) implements Raster {
  @Override
  public int bands() {
    return list.bands();
  }

  @Override
  public SampleType type() {
    return list.type();
  }

  @Override
  public void read(Region region, int firstBand, int bandCount, float[] out) {
    float[] column = new float[region.height() * bandCount];
    for (int x = 0; x < region.width(); x++) {
      list.read(
          new Region((region.x() + x) * height + region.y(), 0, region.height(), 1),
          firstBand,
          bandCount,
          column);
      for (int y = 0; y < region.height(); y++) {
        System.arraycopy(
            column, y * bandCount, out, (y * region.width() + x) * bandCount, bandCount);
      }
    }
  }

  @Override
  public double[] spectrum(int x, int y) {
    return list.spectrum(x * height + y, 0);
  }

  @Override
  public void close() {
    list.close();
  }
}
