package hyperj.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NonNegativeFitTest {
  private static double[] solve(DoubleMatrix columns, double[] y) {
    double[] x = new double[columns.columns()];
    double[] right = columns.transposedTimes(new DoubleMatrix(y.length, 1, y)).data();
    new NonNegativeFit(x.length).solve(columns.gram().data(), right, x);
    return x;
  }

  @Test
  void aCoefficientThatWouldBeNegativeIsZeroAndTheOtherIsFittedAgain() {
    // Free least squares gives (-1, 3). Along (1, 1) alone, the best is (2 + 3) / 2.
    DoubleMatrix columns = new DoubleMatrix(2, 2, new double[] {1, 1, 0, 1});

    assertThat(solve(columns, new double[] {2, 3}))
        .containsExactly(new double[] {0, 2.5}, within(1e-12));
  }

  /** Karush, Kuhn and Tucker's conditions hold at the optimum, and nowhere else. */
  @Test
  void noChangeThatIsAllowedFitsBetter() {
    Random random = new Random(1);
    for (int trial = 0; trial < 400; trial++) {
      int size = 1 + trial % 30;
      int rows = size + random.nextInt(20);
      double alike = trial % 3 * 20;
      DoubleMatrix columns = new DoubleMatrix(rows, size);
      Arrays.setAll(columns.data(), i -> alike + random.nextDouble());
      for (int row = 0; row < rows && trial % 5 == 0; row++) {
        columns.set(row, 0, trial % 2 * columns.get(row, size - 1));
      }
      double[] y = random.doubles(rows).map(value -> alike + 2 * value - 0.5).toArray();

      double[] x = solve(columns, y);

      DoubleMatrix left = columns.times(new DoubleMatrix(size, 1, x));
      Arrays.setAll(left.data(), i -> y[i] - left.data()[i]);
      double[] slopes = columns.transposedTimes(left).data();
      for (int i = 0; i < size; i++) {
        assertThat(x[i]).isNotNegative();
        assertThat(x[i] > 0 ? Math.abs(slopes[i]) : slopes[i])
            .as("trial %d", trial)
            .isLessThan(1e-8);
      }
    }
  }
}
