package hyperj.labels;

import hyperj.cube.Labels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Finds the labels of one class that touch, at a side or a corner. */
public final class ConnectedGroups {
  private ConnectedGroups() {}

  /**
   * Each group as places in the list of labels. Groups come in the order of their first labels, and
   * their members outwards from that, which decides where a long stroke is halved.
   */
  public static List<int[]> of(Labels labels) {
    return within(1, labels);
  }

  /** The same for labels that are at most so many pixels from the next, across and down. */
  public static List<int[]> within(int reach, Labels labels) {
    List<int[]> groups = new ArrayList<>();
    BitSet seen = new BitSet();
    int[] queue = new int[labels.size()];
    for (int start = 0; start < queue.length; start = seen.nextClearBit(start)) {
      int size = 0;
      queue[size++] = start;
      seen.set(start);
      for (int next = 0; next < size; next++) {
        int x = labels.x(queue[next]);
        for (int y = labels.y(queue[next]) - reach; y <= labels.y(queue[next]) + reach; y++) {
          for (int other = labels.firstFrom(Math.max(0, x - reach), y);
              other < queue.length && labels.y(other) == y && labels.x(other) <= x + reach;
              other++) {
            if (!seen.get(other) && labels.numbers()[other] == labels.numbers()[start]) {
              seen.set(other);
              queue[size++] = other;
            }
          }
        }
      }
      groups.add(Arrays.copyOf(queue, size));
    }
    return groups;
  }
}
