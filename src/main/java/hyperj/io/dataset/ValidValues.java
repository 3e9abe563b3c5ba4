package hyperj.io.dataset;

import hyperj.cube.ForwardingRaster;
import hyperj.cube.Raster;
import hyperj.cube.Region;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which stored values of a band are measurements.
 *
 * @param missing the values that stand for none, the fill value first
 */
record ValidValues(float least, float most, double[] missing) {
  /** The value that all bands have for none. */
  static @Nullable Double sharedFill(List<ValidValues> bands) {
    List<List<Double>> fills =
        bands.stream()
            .map(band -> Arrays.stream(band.missing).limit(1).boxed().toList())
            .distinct()
            .toList();
    return fills.size() == 1 && !fills.get(0).isEmpty() ? fills.get(0).get(0) : null;
  }

  /** A raster in which all that is not valid, besides the {@link #sharedFill}, reads as NaN. */
  static Raster screen(Raster raster, List<ValidValues> bands) {
    int told = sharedFill(bands) == null ? 0 : 1;
    boolean needed =
        bands.stream()
            .anyMatch(
                band ->
                    band.missing.length > told
                        || Float.isFinite(band.least)
                        || Float.isFinite(band.most));
    return needed ? new Screened(raster, bands) : raster;
  }

  private boolean excludes(float value) {
    for (double none : missing) {
      if (value == (float) none) {
        return true;
      }
    }
    return value < least || value > most;
  }

  private record Screened(Raster inner, List<ValidValues> valid) implements ForwardingRaster {
    @Override
    public void read(Region region, int firstBand, int bandCount, float[] out) {
      inner.read(region, firstBand, bandCount, out);
      ValidValues[] bands =
          valid.subList(firstBand, firstBand + bandCount).toArray(ValidValues[]::new);
      int end = region.pixels() * bandCount;
      for (int pixel = 0; pixel < end; pixel += bandCount) {
        for (int band = 0; band < bandCount; band++) {
          if (bands[band].excludes(out[pixel + band])) {
            out[pixel + band] = Float.NaN;
          }
        }
      }
    }
  }
}
