package hyperj.stage.unmix;

import hyperj.cube.Cube;
import hyperj.cube.ForwardingRaster;
import hyperj.cube.PixelVisitor;
import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.task.Task;
import hyperj.task.Wording;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * Finds the pixels that a detector may have clipped: those that reach the highest value of their
 * scan in some band. That needs no knowledge of the detector, and costs a scan that was not clipped
 * only its brightest pixel.
 */
final class Saturation {
  private final DoubleSummaryStatistics peaks = new DoubleSummaryStatistics();
  private long atTop;

  private Saturation() {}

  /** The planes without data in those pixels, unless that would leave none. */
  static List<Cube> leftOut(List<Cube> planes, Task task) {
    Saturation found = new Saturation();
    for (Cube plane : planes) {
      PixelVisitor.walk(
          plane, "Measuring", task, (x, y, values, at) -> found.add(peak(values, at, plane)));
    }
    double top = found.peaks.getMax();
    if (found.atTop == found.peaks.getCount()) {
      if (top >= 255 && Long.bitCount((long) top + 1) == 1) {
        task.warn(
            "Every pixel of %s reaches %s, and may be saturated. That flattens its spectrum; scan it again with less light.",
            planes.get(0).name(), Wording.plain(top));
      }
      return planes;
    }
    if (found.atTop > 1) {
      task.note(
          "%,d pixels of %s reach its highest value, %s, and were left out as saturated.",
          found.atTop, planes.get(0).name(), Wording.rounded(top, 6));
    }
    return planes.stream().map(plane -> below(top, plane)).toList();
  }

  private void add(float peak) {
    if (Float.isFinite(peak)) {
      atTop = peak > peaks.getMax() ? 1 : peak == peaks.getMax() ? atTop + 1 : atTop;
      peaks.accept(peak);
    }
  }

  private static float peak(float[] values, int at, Cube cube) {
    float peak = Float.NEGATIVE_INFINITY;
    for (int i = at; i < at + cube.bands(); i++) {
      peak = values[i] > peak ? values[i] : peak;
    }
    return peak;
  }

  private static Cube below(double top, Cube cube) {
    Raster unclipped =
        new ForwardingRaster() {
          @Override
          public Raster inner() {
            return cube.raster();
          }

          @Override
          public void read(Region region, int firstBand, int bandCount, float[] out) {
            float[] values = cube.read(region);
            for (int pixel = 0; pixel < region.pixels(); pixel++) {
              int at = pixel * cube.bands();
              if (peak(values, at, cube) >= top) {
                Arrays.fill(values, at, at + cube.bands(), Float.NaN);
              }
              System.arraycopy(values, at + firstBand, out, pixel * bandCount, bandCount);
            }
          }
        };
    return cube.withRaster(unclipped)
        .withMetadata(cube.metadata().withNoData(null).withGains(null));
  }
}
