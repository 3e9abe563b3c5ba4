package hyperj.io.gdal;

import hyperj.cube.ForwardingRaster;
import hyperj.cube.Raster;
import hyperj.cube.Region;
import java.util.Arrays;

/**
 * A raster that reads as NaN wherever its mask is 0. Closing it closes both.
 *
 * @param mask one band for all, or one for each
 */
public record MaskedRaster(Raster inner, Raster mask) implements ForwardingRaster {

  @Override
  public void read(Region region, int firstBand, int bandCount, float[] out) {
    inner.read(region, firstBand, bandCount, out);
    boolean shared = mask.bands() == 1;
    int run = shared ? bandCount : 1;
    float[] valid = new float[region.pixels() * (shared ? 1 : bandCount)];
    mask.read(region, shared ? 0 : firstBand, shared ? 1 : bandCount, valid);
    for (int i = 0; i < valid.length; i++) {
      if (valid[i] == 0) {
        Arrays.fill(out, i * run, (i + 1) * run, Float.NaN);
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
