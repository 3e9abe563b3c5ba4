package hyperj.stage.forest;

import hyperj.math.Matrix;

/**
 * A decision tree, one entry a node, with the root first.
 *
 * @param channels what each node tests, or {@link #LEAF}
 * @param thresholds a value above it goes to the second child
 * @param targets the first child, which the second follows; for a leaf, its class
 */
record Tree(int[] channels, float[] thresholds, int[] targets) {
  static final int LEAF = -1;

  /** Makes sure that every walk stays within the arrays and ends. */
  void check(int inputs, int classes) {
    Matrix.requireEqual(channels.length, thresholds.length);
    Matrix.requireEqual(channels.length, targets.length);
    boolean sound = channels.length > 0;
    for (int node = 0; node < channels.length; node++) {
      sound &=
          channels[node] == LEAF
              ? within(targets[node], 0, classes)
              : within(channels[node], 0, inputs)
                  && within(targets[node], node + 1, channels.length - 1);
    }
    if (!sound) {
      throw new IllegalArgumentException("A tree leads to a node, band or class that is not there");
    }
  }

  private static boolean within(int value, int from, int to) {
    return value >= from && value < to;
  }

  int classify(Matrix rows, int row) {
    int node = 0;
    while (channels[node] != LEAF) {
      node = targets[node] + (rows.get(row, channels[node]) > thresholds[node] ? 1 : 0);
    }
    return targets[node];
  }
}
