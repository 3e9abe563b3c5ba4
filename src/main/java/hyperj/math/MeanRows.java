package hyperj.math;

import java.util.Arrays;

/** The means of several groups of vectors, over the values that exist. */
public final class MeanRows {
  private final int columns;
  private final double[] sums;
  private final long[] counts;

  public MeanRows(int groups, int columns) {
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

  /** One row a group, with NaN where it had no value. */
  public DoubleMatrix result() {
    double[] means = new double[sums.length];
    Arrays.setAll(means, i -> sums[i] / counts[i]);
    return new DoubleMatrix(sums.length / columns, columns, means);
  }
}
