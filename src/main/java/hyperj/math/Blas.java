package hyperj.math;

import java.nio.FloatBuffer;
import org.bytedeco.openblas.global.openblas;

/**
 * The way in to OpenBLAS, with row-major matrices. It keeps OpenBLAS on one thread: Java threads
 * that each call it are faster on these sizes, and the result does not depend on their number.
 */
public final class Blas {
  private static final int ROW_MAJOR = openblas.CblasRowMajor;

  static {
    useOneThread();
  }

  private Blas() {}

  /** Loads the native library. Call it before using OpenBLAS or LAPACK directly. */
  public static void load() {}

  /** Puts OpenBLAS back on one thread, after another library that shares it has changed that. */
  public static void useOneThread() {
    openblas.blas_set_num_threads(1);
  }

  /** c (m x n) = a (m x k) times b (k x n), which may be stored transposed. */
  static void multiply(boolean transposeB, int m, int n, int k, float[] a, float[] b, float[] c) {
    if (m > 0 && n > 0 && k > 0) {
      int strideB = transposeB ? k : n;
      openblas.cblas_sgemm(
          ROW_MAJOR, flag(false), flag(transposeB), m, n, k, 1f, a, k, b, strideB, 0f, c, n);
    }
  }

  /** The product of a and b, of which either may be transposed first. */
  static DoubleMatrix product(
      DoubleMatrix a, boolean transposeA, DoubleMatrix b, boolean transposeB) {
    int m = transposeA ? a.columns() : a.rows();
    int k = transposeA ? a.rows() : a.columns();
    int n = transposeB ? b.rows() : b.columns();
    Matrix.requireEqual(k, transposeB ? b.columns() : b.rows());
    DoubleMatrix c = new DoubleMatrix(m, n);
    if (m > 0 && n > 0 && k > 0) {
      openblas.cblas_dgemm(
          ROW_MAJOR,
          flag(transposeA),
          flag(transposeB),
          m,
          n,
          k,
          1d,
          a.data(),
          a.columns(),
          b.data(),
          b.columns(),
          0d,
          c.data(),
          n);
    }
    return c;
  }

  /** c (m x n) = a (m x k) times b (k x n), on direct buffers, which are not copied. */
  static void multiply(int m, int n, int k, FloatBuffer a, FloatBuffer b, FloatBuffer c) {
    openblas.cblas_sgemm(ROW_MAJOR, flag(false), flag(false), m, n, k, 1f, a, k, b, n, 0f, c, n);
  }

  /** Fills the upper triangle of c (n x n) with the transpose of a (rows x n) times a. */
  static void gram(int rows, int n, double[] a, double[] c) {
    openblas.cblas_dsyrk(ROW_MAJOR, openblas.CblasUpper, flag(true), n, rows, 1d, a, n, 0d, c, n);
  }

  /** The constant by which CBLAS is told whether to transpose a factor. */
  public static int flag(boolean transpose) {
    return transpose ? openblas.CblasTrans : openblas.CblasNoTrans;
  }
}
