package hyperj.io.format;

import hyperj.cube.ForwardingRaster;
import hyperj.cube.Raster;
import hyperj.cube.Region;

/** A raster whose rows are stored from the bottom up. */
public record FlippedRaster(Raster inner) implements ForwardingRaster {

  @Override
  public void read(Region region, int firstBand, int bandCount, float[] out) {
    inner.read(
        new Region(region.x(), height() - region.bottom(), region.width(), region.height()),
        firstBand,
        bandCount,
        out);
    float[] row = new float[region.width() * bandCount];
    for (int top = 0, bottom = region.height() - 1; top < bottom; top++, bottom--) {
      System.arraycopy(out, top * row.length, row, 0, row.length);
      System.arraycopy(out, bottom * row.length, out, top * row.length, row.length);
      System.arraycopy(row, 0, out, bottom * row.length, row.length);
    }
  }

  @Override
  public double[] spectrum(int x, int y) {
    return inner.spectrum(x, height() - 1 - y);
  }
}
