package hyperj.cube;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** For each band, {@code measurement = factor * stored value + offset}. */
public record Gains(double[] factors, double[] offsets) {
  /** Null if they would change nothing. */
  public static @Nullable Gains unlessNeutral(double[] factors, double[] offsets) {
    for (int band = 0; band < factors.length; band++) {
      if (factors[band] != 1 || offsets[band] != 0) {
        return new Gains(factors, offsets);
      }
    }
    return null;
  }

  /** The same for every band; null if they would change nothing. */
  public static @Nullable Gains uniform(int bands, double factor, double offset) {
    double[] factors = new double[bands];
    double[] offsets = new double[bands];
    Arrays.fill(factors, factor);
    Arrays.fill(offsets, offset);
    return unlessNeutral(factors, offsets);
  }

  void apply(float[] values, int firstBand, int bandCount) {
    for (int pixel = 0; pixel < values.length; pixel += bandCount) {
      for (int i = 0; i < bandCount; i++) {
        values[pixel + i] =
            (float) (values[pixel + i] * factors[firstBand + i] + offsets[firstBand + i]);
      }
    }
  }
}
