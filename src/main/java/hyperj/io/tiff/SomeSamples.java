package hyperj.io.tiff;

import hyperj.cube.ForwardingRaster;
import hyperj.cube.Raster;
import hyperj.cube.Region;
import java.util.Arrays;

/**
 * Some bands of a raster of samples.
 *
 * @param kept their places in it, rising
 */
record SomeSamples(Raster inner, int[] kept) implements ForwardingRaster {
  static Raster of(Raster all, int[] kept) {
    return kept.length == all.bands() ? all : new SomeSamples(all, kept);
  }

  @Override
  public int bands() {
    return kept.length;
  }

  @Override
  public void read(Region region, int firstBand, int bandCount, float[] out) {
    if (bandCount > 0 && kept[firstBand + bandCount - 1] - kept[firstBand] == bandCount - 1) {
      inner.read(region, kept[firstBand], bandCount, out);
      return;
    }
    float[] band = new float[region.pixels()];
    for (int i = 0; i < bandCount; i++) {
      inner.read(region, kept[firstBand + i], 1, band);
      for (int pixel = 0; pixel < band.length; pixel++) {
        out[pixel * bandCount + i] = band[pixel];
      }
    }
  }

  @Override
  public double[] spectrum(int x, int y) {
    double[] all = inner.spectrum(x, y);
    return Arrays.stream(kept).mapToDouble(band -> all[band]).toArray();
  }
}
