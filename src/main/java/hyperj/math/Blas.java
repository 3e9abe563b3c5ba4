package hyperj.math;

import java.nio.FloatBuffer;
import org.bytedeco.openblas.global.openblas;

/**
 * The way in to OpenBLAS, with row-major matrices. It keeps OpenBLAS on one thread: Java threads
 * that each call it are faster on these sizes, and the result does not depend on their number.
 */
public final class Blas {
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

  /** c (m x n) = a (m x k) times b (k x n), where either factor may be stored transposed. */
  static void multiply(
      boolean transposeA,
      boolean transposeB,
      int m,
      int n,
      int k,
      float[] a,
      float[] b,
      float[] c) {
    if (m > 0 && n > 0 && k > 0) {
      openblas.cblas_sgemm(
          openblas.CblasRowMajor,
          flag(transposeA),
          flag(transposeB),
          m,
          n,
          k,
          1f,
          a,
          transposeA ? m : k,
          b,
          transposeB ? k : n,
          0f,
          c,
          n);
    }
  }

  static void multiply(
      boolean transposeA,
      boolean transposeB,
      int m,
      int n,
      int k,
      double[] a,
      double[] b,
      double[] c) {
    if (m > 0 && n > 0 && k > 0) {
      openblas.cblas_dgemm(
          openblas.CblasRowMajor,
          flag(transposeA),
          flag(transposeB),
          m,
          n,
          k,
          1d,
          a,
          transposeA ? m : k,
          b,
          transposeB ? k : n,
          0d,
          c,
          n);
    }
  }

  /** As the others, on direct buffers, which are not copied. */
  static void multiply(int m, int n, int k, FloatBuffer a, FloatBuffer b, FloatBuffer c) {
    openblas.cblas_sgemm(
        openblas.CblasRowMajor, flag(false), flag(false), m, n, k, 1f, a, k, b, n, 0f, c, n);
  }

  /** Fills the upper triangle of c (n x n) with the transpose of a (rows x n) times a. */
  static void gram(int rows, int n, double[] a, double[] c) {
    openblas.cblas_dsyrk(
        openblas.CblasRowMajor, openblas.CblasUpper, flag(true), n, rows, 1d, a, n, 0d, c, n);
  }

  private static int flag(boolean transpose) {
    return transpose ? openblas.CblasTrans : openblas.CblasNoTrans;
  }
}
