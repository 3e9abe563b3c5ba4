package hyperj.stage.kernel;

import hyperj.math.DoubleMatrix;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Non-negative least squares for a handful of columns, by trying every subset of them. */
final class NonNegativeFit {
  private NonNegativeFit() {}

  /** The weights, none below 0, with which the columns sum nearest to {@code target}. */
  static double[] weights(List<double[]> columns, double[] target) {
    double[] best = new double[columns.size()];
    double bestGain = 0;
    for (int subset = 1; subset < 1 << columns.size(); subset++) {
      int[] used = BitSet.valueOf(new long[] {subset}).stream().toArray();
      DoubleMatrix design = new DoubleMatrix(used.length, target.length);
      for (int i = 0; i < used.length; i++) {
        System.arraycopy(columns.get(used[i]), 0, design.data(), i * target.length, target.length);
      }
      DoubleMatrix right = design.times(new DoubleMatrix(target.length, 1, target));
      double[] fit =
          design
              .timesTransposed(design)
              .solve(right)
              .orElse(new DoubleMatrix(used.length, 1))
              .data();
      double gain =
          IntStream.range(0, used.length).mapToDouble(i -> fit[i] * right.data()[i]).sum();
      if (gain > bestGain && Arrays.stream(fit).allMatch(weight -> weight >= 0)) {
        bestGain = gain;
        best = new double[columns.size()];
        for (int i = 0; i < used.length; i++) {
          best[used[i]] = fit[i];
        }
      }
    }
    return best;
  }
}
