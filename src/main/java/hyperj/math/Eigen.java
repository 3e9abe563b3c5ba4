package hyperj.math;

import org.bytedeco.openblas.global.openblas;

/**
 * The leading eigenvalues of a symmetric matrix, largest first.
 *
 * @param vectors one eigenvector a row, signed so that its largest entry is positive
 */
public record Eigen(double[] values, DoubleMatrix vectors) {
  /** The {@code count} largest, or all if there are fewer. */
  public static Eigen of(DoubleMatrix symmetric, int count) {
    return solve(
        symmetric.rows(),
        count,
        (n, kept, values, vectors) ->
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
  }

  /**
   * The {@code count} largest of {@code symmetric v = value * definite v}, with v' definite v = 1.
   */
  public static Eigen relativeTo(DoubleMatrix symmetric, DoubleMatrix definite, int count) {
    return solve(
        symmetric.rows(),
        count,
        (n, kept, values, vectors) ->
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
  }

  /**
   * A call that writes the {@code kept} largest of n eigenpairs, rising, and returns its status.
   */
  private interface Lapack {
    int call(int n, int kept, double[] values, double[] vectors);
  }

  private static Eigen solve(int n, int count, Lapack lapack) {
    int kept = Math.min(count, n);
    double[] values = new double[n];
    double[] vectors = new double[n * kept];
    int status = Blas.get(() -> lapack.call(n, kept, values, vectors));
    if (status != 0) {
      throw new ArithmeticException(
          "LAPACK could not solve an eigenproblem (status " + status + ")");
    }
    return descending(values, vectors, n, kept);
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
