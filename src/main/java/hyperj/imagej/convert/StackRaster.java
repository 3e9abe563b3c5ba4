package hyperj.imagej.convert;

import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.cube.SampleType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * ImageJ planes in memory as the bands of a raster.
 *
 * @param planes for each band its {@code byte[]}, {@code short[]} or {@code float[]}, row by row
 * @param calibration the measurement for each stored value, if the image has a calibration function
 */
record StackRaster(int width, int height, List<Object> planes, float @Nullable [] calibration)
    implements Raster {
  @Override
  public int bands() {
    return planes.size();
  }

  @Override
  public SampleType type() {
    if (calibration != null || planes.get(0) instanceof float[]) {
      return SampleType.FLOAT32;
    }
    return planes.get(0) instanceof byte[] ? SampleType.UINT8 : SampleType.UINT16;
  }

  @Override
  public void read(Region region, int firstBand, int bandCount, float[] out) {
    for (int y = region.y(); y < region.bottom(); y++) {
      int from = y * width + region.x();
      int to = region.indexOf(region.x(), y) * bandCount;
      for (int band = 0; band < bandCount; band++) {
        copy(planes.get(firstBand + band), from, region.width(), out, to + band, bandCount);
      }
    }
  }

  private void copy(Object plane, int from, int count, float[] out, int to, int stride) {
    if (plane instanceof float[] floats) {
      for (int i = 0; i < count; i++) {
        out[to + i * stride] = floats[from + i];
      }
    } else if (plane instanceof short[] shorts) {
      for (int i = 0; i < count; i++) {
        out[to + i * stride] = calibrated(shorts[from + i] & 0xFFFF);
      }
    } else if (plane instanceof byte[] bytes) {
      for (int i = 0; i < count; i++) {
        out[to + i * stride] = calibrated(bytes[from + i] & 0xFF);
      }
    }
  }

  private float calibrated(int stored) {
    return calibration == null ? stored : calibration[stored];
  }
}
