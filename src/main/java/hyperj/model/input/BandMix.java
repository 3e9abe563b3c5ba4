package hyperj.model.input;

import java.util.Arrays;

/** One band as a weighted mean of others. The weights sum to 1, unless there are none. */
record BandMix(int[] bands, float[] weights) {
  /** With equal weights. */
  static BandMix of(int... bands) {
    float[] weights = new float[bands.length];
    Arrays.fill(weights, 1f / bands.length);
    return new BandMix(bands, weights);
  }

  boolean isEmpty() {
    return bands.length == 0;
  }

  /**
   * The mean of the values that exist, or NaN if they have less than half the weight.
   *
   * @param offset where band 0 of the spectrum is in {@code values}
   */
  float apply(float[] values, int offset) {
    if (bands.length == 1) {
      return values[offset + bands[0]];
    }
    float sum = 0;
    float weight = 0;
    for (int i = 0; i < bands.length; i++) {
      float value = values[offset + bands[i]];
      if (!Float.isNaN(value)) {
        sum += weights[i] * value;
        weight += weights[i];
      }
    }
    return weight >= 0.5f ? sum / weight : Float.NaN;
  }
}
