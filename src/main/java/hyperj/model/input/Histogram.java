package hyperj.model.input;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Counts of values of any size, in bins that are less than 1% wide: a bin is the first 16 bits of a
 * float. It needs no range in advance, and does not depend on the order of the values.
 */
final class Histogram {
  private static final int BINS = 1 << 16;

  private static final int PAGE = 256;

  /**
   * Values fill few of the bins, and each plane of a series has a histogram, so pages come late.
   */
  private final long[][] pages = new long[BINS / PAGE][0];

  private long total;

  /** Counts a value, unless it is not finite. */
  void add(float value) {
    if (Float.isFinite(value)) {
      int bits = Float.floatToRawIntBits(value) >>> 16;
      int bin = bits < BINS / 2 ? bits + BINS / 2 : BINS - 1 - bits;
      if (pages[bin / PAGE].length == 0) {
        pages[bin / PAGE] = new long[PAGE];
      }
      pages[bin / PAGE][bin % PAGE]++;
      total++;
    }
  }

  private long count(int bin) {
    long[] page = pages[bin / PAGE];
    return page.length == 0 ? 0 : page[bin % PAGE];
  }

  boolean isEmpty() {
    return total == 0;
  }

  /** The edge of a bin that is nearer to 0. */
  private static double edge(int bin) {
    return Float.intBitsToFloat((bin >= BINS / 2 ? bin - BINS / 2 : BINS - 1 - bin) << 16);
  }

  double quantile(double share) {
    long below = 0;
    int bin = 0;
    while (bin < BINS - 1 && below + count(bin) <= share * (total - 1)) {
      below += count(bin);
      bin = Math.min(BINS - 1, bin + (pages[bin / PAGE].length == 0 ? PAGE : 1));
    }
    return edge(bin);
  }

  /**
   * The value that best parts dim from bright (Otsu 1979). The brightest 0.1% count as no brighter
   * than the rest, so that a few hot pixels do not become the bright side.
   */
  double otsu() {
    double ceiling = quantile(0.999);
    int[] used = IntStream.range(0, BINS).filter(bin -> count(bin) > 0).toArray();
    double sum =
        Arrays.stream(used).mapToDouble(bin -> count(bin) * Math.min(ceiling, edge(bin))).sum();
    double best = 0;
    double threshold = edge(used[0] - 1);
    double dimCount = 0;
    double dimSum = 0;
    for (int i = 0; i < used.length - 1; i++) {
      dimCount += (double) count(used[i]);
      dimSum += count(used[i]) * Math.min(ceiling, edge(used[i]));
      double difference = (sum - dimSum) / (total - dimCount) - dimSum / dimCount;
      double between = dimCount * (total - dimCount) * difference * difference;
      if (between > best) {
        best = between;
        threshold = (edge(used[i] + 1) + edge(used[i + 1])) / 2;
      }
    }
    return threshold;
  }
}
