package hyperj.io.labels;

import hyperj.cube.Labels;
import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.cube.SampleType;
import java.util.Arrays;

/** Labels as a raster of one band, which is 0 where there are none. */
record LabelImage(Labels labels) implements Raster {
  @Override
  public int width() {
    return labels.width();
  }

  @Override
  public int height() {
    return labels.height();
  }

  @Override
  public int bands() {
    return 1;
  }

  @Override
  public SampleType type() {
    return SampleType.INT32;
  }

  @Override
  public void read(Region region, int firstBand, int bandCount, float[] out) {
    Arrays.fill(out, 0, region.pixels(), 0);
    long[] pixels = labels.pixels();
    for (int y = region.y(); y < region.bottom(); y++) {
      long first = (long) y * width() + region.x();
      int found = Arrays.binarySearch(pixels, first);
      for (int i = found < 0 ? -found - 1 : found;
          i < pixels.length && pixels[i] < first + region.width();
          i++) {
        out[region.indexOf(labels.x(i), y)] = (float) labels.numbers()[i];
      }
    }
  }
}
