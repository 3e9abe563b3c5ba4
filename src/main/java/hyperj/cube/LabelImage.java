package hyperj.cube;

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

    for (int y = region.y(); y < region.bottom(); y++) {
      int end = labels.firstFrom(region.right(), y);
      for (int i = labels.firstFrom(region.x(), y); i < end; i++) {
        out[region.indexOf(labels.x(i), y)] = (float) labels.numbers()[i];
      }
    }
  }
}
