package hyperj.math;

import java.util.stream.IntStream;

/** The means of several groups of vectors, over the values that exist. */
public final class MeanRows {
  private final int groups;
  private final int columns;
  private final double[] sums;
  private final long[] counts;

  public MeanRows(int groups, int columns) {
    this.groups = groups;
    this.columns = columns;
    sums = new double[Math.multiplyExact(groups, columns)];
    counts = new long[sums.length];
  }

  /** Adds the vector that begins at {@code values[at]} to a group. */
  public void add(int group, float[] values, int at) {
    for (int column = 0; column < columns; column++) {
      if (!Float.isNaN(values[at + column])) {
        sums[group * columns + column] += values[at + column];
        counts[group * columns + column]++;
      }
    }
  }

  /** NaN where the group had no value. */
  public double[] mean(int group) {
    return IntStream.range(group * columns, (group + 1) * columns)
        .mapToDouble(this::meanAt)
        .toArray();
  }

  /** One row for each group's {@link #mean}. */
  public Matrix toMatrix() {
    float[] means = new float[sums.length];
    for (int i = 0; i < means.length; i++) {
      means[i] = (float) meanAt(i);
    }
    return new Matrix(groups, columns, means);
  }

  private double meanAt(int index) {
    return sums[index] / counts[index];
  }
}
