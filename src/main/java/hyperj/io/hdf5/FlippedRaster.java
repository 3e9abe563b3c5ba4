package hyperj.io.hdf5;

import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.cube.SampleType;

/** A raster whose rows are stored from the bottom up. */
record FlippedRaster(Raster stored) implements Raster {
  @Override
  public int width() {
    return stored.width();
  }

  @Override
  public int height() {
    return stored.height();
  }

  @Override
  public int bands() {
    return stored.bands();
  }

  @Override
  public SampleType type() {
    return stored.type();
  }

  @Override
  public void read(Region region, int firstBand, int bandCount, float[] out) {
    stored.read(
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
    return stored.spectrum(x, height() - 1 - y);
  }

  @Override
  public void close() {
    stored.close();
  }
}
