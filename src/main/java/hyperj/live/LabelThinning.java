package hyperj.live;

import hyperj.cube.Labels;
import hyperj.cube.Legend;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Chooses some of many labels, so that a further stroke leaves most of the choice as it was. */
public final class LabelThinning {
  private LabelThinning() {}

  /**
   * The places of at most about {@code count} labels, rising: all of a small class, and an equal
   * number of each large one.
   */
  public static int[] of(Labels labels, int count) {
    if (labels.size() <= count) {
      return IntStream.range(0, labels.size()).toArray();
    }
    Legend legend = labels.legend();
    int[] sizes = new int[legend.size()];
    Arrays.stream(labels.numbers()).forEach(number -> sizes[legend.indexOf(number)]++);
    int quota = quota(sizes, count);
    int[] taken = new int[sizes.length];
    IntStream.Builder chosen = IntStream.builder();
    for (long entry : byLot(labels)) {
      int label = (int) entry;
      if (taken[legend.indexOf(labels.numbers()[label])]++ < quota) {
        chosen.add(label);
      }
    }
    return chosen.build().sorted().toArray();
  }

  private static int quota(int[] sizes, int count) {
    int[] rising = Arrays.stream(sizes).sorted().toArray();
    int left = count;
    int small = 0;
    while (small < rising.length - 1 && rising[small] <= left / (rising.length - small)) {
      left -= rising[small++];
    }
    return Math.max(1, left / (rising.length - small));
  }

  /** Each label's lot, which only its pixel decides, in the upper half; its place in the lower. */
  private static long[] byLot(Labels labels) {
    return IntStream.range(0, labels.size())
        .mapToLong(
            i -> ((long) new SplittableRandom(labels.pixels()[i]).nextInt() << Integer.SIZE) | i)
        .sorted()
        .toArray();
  }
}
