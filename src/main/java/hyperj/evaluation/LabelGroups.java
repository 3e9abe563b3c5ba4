package hyperj.evaluation;

import hyperj.cube.Labels;
import hyperj.labels.ConnectedGroups;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Ways to group labels. Each gives every label a key, which those of one group share. */
final class LabelGroups {
  private LabelGroups() {}

  /**
   * Squares of a grid that is shifted at random, so that runs do not all cut in the same places.
   */
  static long[] blocks(Labels labels, int side, RandomGenerator random) {
    long left = random.nextInt(side);
    long top = random.nextInt(side);
    long columns = labels.width() / side + 2L;
    return IntStream.range(0, labels.size())
        .mapToLong(i -> (labels.y(i) + top) / side * columns + (labels.x(i) + left) / side)
        .toArray();
  }

  /** Labels of one class that touch, at a side or a corner. */
  static long[] regions(Labels labels) {
    long[] keys = new long[labels.size()];
    for (int[] group : ConnectedGroups.of(labels)) {
      Arrays.stream(group).forEach(label -> keys[label] = group[0]);
    }
    return keys;
  }

  /** Numbers the groups of several images from 0, so that none spans two images. */
  static int[] numbered(List<long[]> keysByImage) {
    IntStream.Builder groups = IntStream.builder();
    int earlier = 0;
    for (long[] keys : keysByImage) {
      Map<Long, Integer> numbers = new HashMap<>();
      for (long key : keys) {
        groups.add(earlier + numbers.computeIfAbsent(key, unseen -> numbers.size()));
      }
      earlier += numbers.size();
    }
    return groups.build().toArray();
  }
}
