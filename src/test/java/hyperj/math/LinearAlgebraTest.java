package hyperj.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hyperj.task.Task;
import org.junit.jupiter.api.Test;

class LinearAlgebraTest {
  private static final DoubleMatrix SYMMETRIC = new DoubleMatrix(2, 2, new double[] {5, 2, 2, 2});

  @Test
  void eigenvaluesComeLargestFirst() {
    Eigen eigen = Eigen.of(SYMMETRIC, 5);
    double unit = 1 / Math.sqrt(5);
    assertThat(eigen.values()).containsExactly(new double[] {6, 1}, within(1e-12));
    assertThat(eigen.vectors().data())
        .containsExactly(new double[] {2 * unit, unit, -unit, 2 * unit}, within(1e-12));
  }

  @Test
  void aRelativeEigenvectorHasUnitLengthInTheSecondMatrix() {
    DoubleMatrix signal = new DoubleMatrix(2, 2, new double[] {8, 0, 0, 2});
    DoubleMatrix noise = new DoubleMatrix(2, 2, new double[] {4, 0, 0, 0.25});
    Eigen eigen = Eigen.relativeTo(signal, noise, 1);
    assertThat(eigen.values()).containsExactly(new double[] {8}, within(1e-12));
    assertThat(eigen.vectors().data()).containsExactly(new double[] {0, 2}, within(1e-12));
  }

  @Test
  void onlyADefiniteMatrixHasAnInverse() {
    assertThat(SYMMETRIC.inverse().orElseThrow().data())
        .containsExactly(new double[] {2 / 6.0, -2 / 6.0, -2 / 6.0, 5 / 6.0}, within(1e-12));
    assertThat(SYMMETRIC.plusDiagonal(-2).inverse()).isEmpty();
  }

  @Test
  void aLinearMapIsRightBeyondItsFirstBlock() {
    Matrix rows = new Matrix(600, 2);
    for (int row = 0; row < 600; row++) {
      rows.set(row, 0, row);
      rows.set(row, 1, 1);
    }
    Matrix product = new LinearMap(new Matrix(2, 3, new float[] {1, 2, 3, 10, 20, 30})).apply(rows);
    assertThat(product.row(599)).containsExactly(609, 1218, 1827);
  }

  @Test
  void covarianceIsDividedByTheNumberOfRows() {
    Matrix samples = new Matrix(5000, 2);
    for (int row = 0; row < 5000; row++) {
      samples.set(row, 0, row % 2 == 0 ? 10_001 : 9_999);
      samples.set(row, 1, row % 2 == 0 ? -3 : 3);
    }
    assertThat(Covariance.of(samples, Moments.of(samples).floatMean(), Task.silent()).data())
        .containsExactly(new double[] {1, -3, -3, 9}, within(1e-12));
  }

  @Test
  void momentsCountTheValuesThatExist() {
    float gap = Float.NaN;
    Moments moments = Moments.of(new Matrix(2, 4, new float[] {1, gap, gap, 7, 3, gap, 5, 7}));
    assertThat(moments.mean()).containsExactly(2, 0, 5, 7);
    assertThat(moments.counts()).containsExactly(2, 0, 1, 2);
    assertThat(moments.columnsWith(1)).containsExactly(0, 2, 3);
  }

  @Test
  void theVectorExponentialIsWithinAFloatsRounding() {
    float[] x = new float[4000];
    for (int i = 0; i < x.length; i++) {
      x[i] = i / 100f;
    }
    float[] out = new float[x.length];
    Exponential.decayMinusOne(x, out, x.length);
    for (int i = 0; i < x.length; i++) {
      assertThat((double) out[i]).isCloseTo(Math.expm1(-x[i]), within(3e-7));
    }
  }
}
