package hyperj.io.gdal;

import hyperj.cube.ForwardingRaster;
import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.cube.Regions;
import java.util.Arrays;

/** A raster that reads as NaN at the pixels where every band has its value in a list. */
record NoDataSpectrum(Raster inner, float[] values) implements ForwardingRaster {
  @Override
  public void read(Region region, int firstBand, int bandCount, float[] out) {
    inner.read(region, firstBand, bandCount, out);
    for (Region strip : Regions.strips(region, bands())) {
      // The other bands are read only where these leave a doubt.
      float[] whole = null;
      for (int pixel = 0; pixel < strip.pixels(); pixel++) {
        int at = region.indexOf(strip.xOf(pixel), strip.yOf(pixel)) * bandCount;
        boolean empty = matches(out, at, firstBand, bandCount);
        if (empty && bandCount < bands()) {
          if (whole == null) {
            whole = new float[strip.pixels() * bands()];
            inner.read(strip, 0, bands(), whole);
          }
          empty = matches(whole, pixel * bands(), 0, bands());
        }
        if (empty) {
          Arrays.fill(out, at, at + bandCount, Float.NaN);
        }
      }
    }
  }

  private boolean matches(float[] spectra, int at, int firstBand, int bandCount) {
    for (int band = 0; band < bandCount; band++) {
      if (spectra[at + band] != values[firstBand + band]) {
        return false;
      }
    }
    return true;
  }
}
