package hyperj.labels;

import hyperj.cube.Labels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Finds the labels of one class that touch, at a side or a corner. */
public final class ConnectedGroups {
  private ConnectedGroups() {}

  /** Runs of pixels of one class along a row, in reading order. */
  public interface Runs {
    int size();

    int y(int run);

    int left(int run);

    /** The column after its last. */
    int right(int run);

    int classNumber(int run);

    /** The first run that reaches to a pixel or lies after it, or else {@link #size}. */
    int firstFrom(int x, int y);

    /** Another run that is known to be of its group, or else itself. These links form rings. */
    default int linked(int run) {
      return run;
    }
  }

  /**
   * Each group as places in the list of labels. Groups come in the order of their first labels, and
   * their members outwards from that, which decides where a long stroke is halved.
   */
  public static List<int[]> of(Labels labels) {
    return within(1, labels);
  }

  /** The same for labels that are at most so many pixels from the next, across and down. */
  public static List<int[]> within(int reach, Labels labels) {
    return within(reach, new SinglePixels(labels));
  }

  /** The same for runs. */
  public static List<int[]> within(int reach, Runs runs) {
    List<int[]> groups = new ArrayList<>();
    BitSet seen = new BitSet();
    int[] queue = new int[runs.size()];
    for (int start = 0; start < queue.length; start = seen.nextClearBit(start)) {
      int size = 0;
      queue[size++] = start;
      seen.set(start);
      for (int next = 0; next < size; next++) {
        int run = queue[next];
        if (!seen.get(runs.linked(run))) {
          seen.set(runs.linked(run));
          queue[size++] = runs.linked(run);
        }
        int left = Math.max(0, runs.left(run) - reach);
        int right = runs.right(run) + reach;
        for (int y = runs.y(run) - reach; y <= runs.y(run) + reach; y++) {
          for (int other = runs.firstFrom(left, y);
              other < queue.length && runs.y(other) == y && runs.left(other) < right;
              other++) {
            if (!seen.get(other) && runs.classNumber(other) == runs.classNumber(start)) {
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

  private record SinglePixels(Labels labels) implements Runs {
    @Override
    public int size() {
      return labels.size();
    }

    @Override
    public int y(int run) {
      return labels.y(run);
    }

    @Override
    public int left(int run) {
      return labels.x(run);
    }

    @Override
    public int right(int run) {
      return labels.x(run) + 1;
    }

    @Override
    public int classNumber(int run) {
      return labels.numbers()[run];
    }

    @Override
    public int firstFrom(int x, int y) {
      return labels.firstFrom(x, y);
    }
  }
}
