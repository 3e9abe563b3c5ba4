package hyperj.io.tiff;

import hyperj.cube.ForwardingRaster;
import hyperj.cube.Raster;
import hyperj.cube.Region;
import java.util.Arrays;

/** A raster that reads as NaN wherever the mask that its file holds is 0. */
record MaskedRaster(Raster inner, Raster mask) implements ForwardingRaster {

  @Override
  public void read(Region region, int firstBand, int bandCount, float[] out) {
    inner.read(region, firstBand, bandCount, out);
    float[] valid = new float[region.pixels()];
    mask.read(region, 0, 1, valid);
    for (int pixel = 0; pixel < valid.length; pixel++) {
      if (valid[pixel] == 0) {
        Arrays.fill(out, pixel * bandCount, (pixel + 1) * bandCount, Float.NaN);
      }
    }
  }

  @Override
  public void close() {
    try (inner) {
      mask.close();
    }
  }
}
