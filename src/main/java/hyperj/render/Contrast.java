package hyperj.render;

import java.util.stream.IntStream;

/** The values that become black and white. */
record Contrast(double low, double high) {
  private static final int SAMPLE = 50_000;
  private static final double CLIPPED = 0.01;

  /** Clips a hundredth of the values at each end, unless that would leave nothing to see. */
  static Contrast of(float[] values) {
    int stride = (values.length / SAMPLE) | 1;
    double[] sorted =
        IntStream.iterate(0, i -> i < values.length, i -> i + stride)
            .mapToDouble(i -> values[i])
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (sorted.length == 0) {
      return new Contrast(0, 0);
    }
    int last = sorted.length - 1;
    int clipped = (int) (CLIPPED * sorted.length);
    return sorted[clipped] < sorted[last - clipped]
        ? new Contrast(sorted[clipped], sorted[last - clipped])
        : new Contrast(sorted[0], sorted[last]);
  }

  /** Each is from -1 to 1. Brightness moves the white point, so that black stays black. */
  Contrast adjusted(double steeper, double brighter) {
    if (steeper == 0 && brighter == 0) {
      return this;
    }
    double span = (high - low) * Math.pow(8, -brighter);
    double cut = span * (1 - Math.pow(4, -steeper)) / 2;
    return new Contrast(low + cut, low + span - cut);
  }

  /** From 0 to 255. The curve lifts the shadows, as a screen darkens them. */
  int level(double value) {
    double part = high > low ? Math.max(0, Math.min(1, (value - low) / (high - low))) : 0.5;
    return (int) Math.round(255 * (part + Math.sqrt(part)) / 2);
  }
}
