package hyperj.math;

import java.util.function.Supplier;
import org.bytedeco.openblas.global.openblas;

/**
 * The leading eigenvalues of a symmetric matrix, largest first.
 *
 * @param vectors one eigenvector a row, signed so that its largest entry is positive
 */
public record Eigen(double[] values, DoubleMatrix vectors) {
  /** The {@code count} largest, or all if there are fewer. */
  public static Eigen of(DoubleMatrix symmetric, int count) {
    int n = symmetric.rows();
    int kept = Math.min(count, n);
    double[] values = new double[n];
    double[] vectors = new double[n * kept];
    call(
        () ->
            openblas.LAPACKE_dsyevr(
                openblas.LAPACK_COL_MAJOR,
                (byte) 'V',
                (byte) 'I',
                (byte) 'L',
                n,
                symmetric.data().clone(),
                n,
                0,
                0,
                n - kept + 1,
                n,
                0,
                new int[1],
                values,
                vectors,
                n,
                new int[2 * n]));
    return descending(values, vectors, n, kept);
  }

  /**
   * The {@code count} largest of {@code symmetric v = value * definite v}, with v' definite v = 1.
   */
  public static Eigen relativeTo(DoubleMatrix symmetric, DoubleMatrix definite, int count) {
    int n = symmetric.rows();
    int kept = Math.min(count, n);
    double[] values = new double[n];
    double[] vectors = new double[n * kept];
    call(
        () ->
            openblas.LAPACKE_dsygvx(
                openblas.LAPACK_COL_MAJOR,
                1,
                (byte) 'V',
                (byte) 'I',
                (byte) 'L',
                n,
                symmetric.data().clone(),
                n,
                definite.data().clone(),
                n,
                0,
                0,
                n - kept + 1,
                n,
                0,
                new int[1],
                values,
                vectors,
                n,
                new int[n]));
    return descending(values, vectors, n, kept);
  }

  private static void call(Supplier<Integer> lapack) {
    int status = Blas.get(lapack);
    if (status != 0) {
      throw new ArithmeticException(
          "LAPACK could not solve an eigenproblem (status " + status + ")");
    }
  }

  private static Eigen descending(double[] values, double[] vectors, int n, int kept) {
    Eigen result = new Eigen(new double[kept], new DoubleMatrix(kept, n));
    for (int i = 0; i < kept; i++) {
      int source = kept - 1 - i;
      double largest = 0;
      for (int j = source * n; j < (source + 1) * n; j++) {
        largest = Math.abs(vectors[j]) > Math.abs(largest) ? vectors[j] : largest;
      }
      result.values[i] = values[source];
      for (int j = 0; j < n; j++) {
        result.vectors.set(i, j, Math.signum(largest) * vectors[source * n + j]);
      }
    }
    return result;
  }
}
