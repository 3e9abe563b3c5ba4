package hyperj.math;

import hyperj.task.Task;
import java.util.Arrays;

/** The covariance of tall data, summed block by block in double precision. */
public final class Covariance {
  private static final int BLOCK_ROWS = 1024;

  /** Fixed, so that the order of the sum does not depend on the number of threads. */
  private static final int PARTS = 4;

  private Covariance() {}

  /** The covariance (over n) of the rows about {@code mean}. */
  public static DoubleMatrix of(Matrix samples, float[] mean, Task task) {
    DoubleMatrix total = new DoubleMatrix(mean.length, mean.length);
    task.map(PARTS, part -> sumOfPart(part, samples, mean, task)).forEach(total::add);
    double[] values = total.data();
    Arrays.setAll(values, i -> values[i] / Math.max(1, samples.rows()));
    return total;
  }

  private static DoubleMatrix sumOfPart(int part, Matrix samples, float[] mean, Task task) {
    DoubleMatrix sum = new DoubleMatrix(mean.length, mean.length);
    for (int first = part * BLOCK_ROWS; first < samples.rows(); first += PARTS * BLOCK_ROWS) {
      task.checkCancelled();
      sum.add(centred(samples, first, mean).gram());
    }
    return sum;
  }

  private static DoubleMatrix centred(Matrix samples, int first, float[] mean) {
    DoubleMatrix block =
        new DoubleMatrix(Math.min(BLOCK_ROWS, samples.rows() - first), mean.length);
    for (int row = 0; row < block.rows(); row++) {
      centre(samples.data(), (first + row) * mean.length, mean, block.data(), row * mean.length);
    }
    return block;
  }

  private static void centre(float[] in, int from, float[] mean, double[] out, int to) {
    for (int c = 0; c < mean.length; c++) {
      out[to + c] = (double) in[from + c] - mean[c];
    }
  }
}
