package hyperj.math;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The mean and the standard deviation (over n) of each column.
 *
 * @param counts how many of its values are not NaN
 */
public record Moments(double[] mean, double[] deviation, int[] counts) {
  /** Rows summed in floats, whose loops vectorize, before the sums move to doubles. */
  private static final int BLOCK_ROWS = 64;

  /** Leaves NaN out. A column with nothing else has mean and deviation 0. */
  public static Moments of(Matrix samples) {
    int columns = samples.columns();
    Moments moments = new Moments(new double[columns], new double[columns], new int[columns]);
    if (samples.rows() == 0) {
      return moments;
    }
    // About a typical row, so that the variance is not a small difference of large sums.
    float[] origin = samples.row(0);
    double[] sums = new double[columns];
    double[] squares = new double[columns];
    for (int first = 0; first < samples.rows(); first += BLOCK_ROWS) {
      addBlock(samples, first, origin, sums, squares);
    }
    for (int c = 0; c < columns; c++) {
      double shift = sums[c] / samples.rows();
      double variance = squares[c] / samples.rows() - shift * shift;
      if (variance > Math.max(1e-25, 0.01 * shift * shift) && Double.isFinite(variance)) {
        moments.mean[c] = origin[c] + shift;
        moments.deviation[c] = Math.sqrt(variance);
        moments.counts[c] = samples.rows();
      } else {
        moments.setExactly(samples, c);
      }
    }
    return moments;
  }

  /** The columns that have at least {@code count} values, rising. */
  public int[] columnsWith(int count) {
    return IntStream.range(0, counts.length).filter(column -> counts[column] >= count).toArray();
  }

  /** The means as stages store them. */
  public float[] floatMean() {
    return floats(mean);
  }

  public float[] floatDeviation() {
    return floats(deviation);
  }

  /** The sum of the columns' variances. */
  public double totalVariance() {
    return Arrays.stream(deviation).map(d -> d * d).sum();
  }

  private static float[] floats(double[] values) {
    return new DoubleMatrix(1, values.length, values).toFloats().data();
  }

  private static void addBlock(
      Matrix samples, int first, float[] origin, double[] sums, double[] squares) {
    float[] row = new float[origin.length];
    float[] blockSums = new float[origin.length];
    float[] blockSquares = new float[origin.length];
    for (int i = first; i < Math.min(samples.rows(), first + BLOCK_ROWS); i++) {
      System.arraycopy(samples.data(), i * row.length, row, 0, row.length);
      addRow(row, origin, blockSums, blockSquares);
    }
    for (int c = 0; c < row.length; c++) {
      sums[c] += blockSums[c];
      squares[c] += blockSquares[c];
    }
  }

  private static void addRow(float[] row, float[] origin, float[] sums, float[] squares) {
    for (int c = 0; c < row.length; c++) {
      float difference = row[c] - origin[c];
      sums[c] += difference;
      squares[c] += difference * difference;
    }
  }

  /** For a column with gaps, or one that floats cannot sum well. */
  private void setExactly(Matrix samples, int column) {
    int count = 0;
    double squares = 0;
    for (int row = 0; row < samples.rows(); row++) {
      float value = samples.get(row, column);
      if (!Float.isNaN(value)) {
        double step = value - mean[column];
        mean[column] += step / ++count;
        squares += step * (value - mean[column]);
      }
    }
    deviation[column] = Math.sqrt(squares / Math.max(1, count));
    counts[column] = count;
  }
}
