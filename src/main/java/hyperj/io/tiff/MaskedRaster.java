package hyperj.io.tiff;

import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.cube.SampleType;
import java.util.Arrays;

/** A raster that reads as NaN wherever the mask that its file holds is 0. */
record MaskedRaster(Raster values, Raster mask) implements Raster {
  @Override
  public int width() {
    return values.width();
  }

  @Override
  public int height() {
    return values.height();
  }

  @Override
  public int bands() {
    return values.bands();
  }

  @Override
  public SampleType type() {
    return values.type();
  }

  @Override
  public void read(Region region, int firstBand, int bandCount, float[] out) {
    values.read(region, firstBand, bandCount, out);
    float[] valid = new float[region.pixels()];
    mask.read(region, 0, 1, valid);
    for (int pixel = 0; pixel < valid.length; pixel++) {
      if (valid[pixel] == 0) {
        Arrays.fill(out, pixel * bandCount, (pixel + 1) * bandCount, Float.NaN);
      }
    }
  }

  @Override
  public double[] spectrum(int x, int y) {
    return values.spectrum(x, y);
  }

  @Override
  public void close() {
    try (values) {
      mask.close();
    }
  }
}
