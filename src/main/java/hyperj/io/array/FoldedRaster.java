package hyperj.io.array;

import hyperj.cube.ForwardingRaster;
import hyperj.cube.Raster;
import hyperj.cube.Region;

/**
 * An image whose pixels are stored as one long list, as {@code reshape} leaves them.
 *
 * @param inner a raster of one row
 * @param byColumn whether the list runs down the columns, as in MATLAB, or along the rows, as in
 *     NumPy
 */
record FoldedRaster(Raster inner, int width, int height, boolean byColumn)
    implements ForwardingRaster {
  @Override
  public void read(Region region, int firstBand, int bandCount, float[] out) {
    int runs = byColumn ? region.width() : region.height();
    int length = byColumn ? region.height() : region.width();
    float[] values = new float[length * bandCount];
    for (int run = 0; run < runs; run++) {
      int first =
          byColumn ? index(region.x() + run, region.y()) : index(region.x(), region.y() + run);
      inner.read(new Region(first, 0, length, 1), firstBand, bandCount, values);
      for (int i = 0; i < length; i++) {
        int pixel = byColumn ? i * runs + run : run * length + i;
        System.arraycopy(values, i * bandCount, out, pixel * bandCount, bandCount);
      }
    }
  }

  @Override
  public double[] spectrum(int x, int y) {
    return inner.spectrum(index(x, y), 0);
  }

  private int index(int x, int y) {
    return byColumn ? x * height + y : y * width + x;
  }
}
