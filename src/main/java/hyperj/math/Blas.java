package hyperj.math;

import hyperj.task.LibraryUse;
import java.nio.FloatBuffer;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas;

/**
 * The way in to OpenBLAS, with row-major matrices. While HyperJ works, it is on one thread: Java
 * threads that each call it are faster on these sizes, and the result does not depend on their
 * number.
 */
public final class Blas {
  private static final int ROW_MAJOR = openblas.CblasRowMajor;

  /**
   * OpenBLAS is built for 64 threads. It has 128 buffers, of which its own pool may hold half, and
   * may crash when it runs out. The limit is the process's, as several tasks may run at once.
   */
  private static final Semaphore CALLERS = new Semaphore(64);

  private static volatile boolean onOneThread;

  private Blas() {}

  /** Loads the native library. */
  public static void load() {
    Loader.load(openblas.class);
  }

  /** Does work that calls OpenBLAS, once it has room. The work must not come here again. */
  public static <T> T get(Supplier<T> work) {
    useOneThread();
    CALLERS.acquireUninterruptibly();
    try {
      return work.get();
    } finally {
      CALLERS.release();
    }
  }

  /** The same for work without a result. */
  public static void run(Runnable work) {
    get(
        () -> {
          work.run();
          return true;
        });
  }

  /**
   * Puts OpenBLAS on one thread until {@link LibraryUse} ends. That is all that a call on vectors
   * needs, since it takes no buffer.
   */
  public static void useOneThread() {
    if (!onOneThread) {
      keepOneThread(() -> {});
    }
  }

  /** As {@link #useOneThread}, around the start of a library that sets the threads itself. */
  public static synchronized void keepOneThread(Runnable start) {
    if (!onOneThread) {
      load();
      // It is -1 if no one has set it, which OpenBLAS takes for all that it has.
      int before = openblas.blas_get_num_threads();
      LibraryUse.atEnd(
          () -> {
            onOneThread = false;
            openblas.blas_set_num_threads(before);
          });
    }
    start.run();
    openblas.blas_set_num_threads(1);
    onOneThread = true;
  }

  /** c (m x n) = a (m x k) times b (k x n), which may be stored transposed. */
  static void multiply(boolean transposeB, int m, int n, int k, float[] a, float[] b, float[] c) {
    if (m > 0 && n > 0 && k > 0) {
      int strideB = transposeB ? k : n;
      run(
          () ->
              openblas.cblas_sgemm(
                  ROW_MAJOR,
                  flag(false),
                  flag(transposeB),
                  m,
                  n,
                  k,
                  1f,
                  a,
                  k,
                  b,
                  strideB,
                  0f,
                  c,
                  n));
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
      run(
          () ->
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
                  n));
    }
    return c;
  }

  /** c (m x n) = a (m x k) times b (k x n), on direct buffers, which are not copied. */
  static void multiply(int m, int n, int k, FloatBuffer a, FloatBuffer b, FloatBuffer c) {
    run(
        () ->
            openblas.cblas_sgemm(
                ROW_MAJOR, flag(false), flag(false), m, n, k, 1f, a, k, b, n, 0f, c, n));
  }

  /** Fills the upper triangle of c (n x n) with the transpose of a (rows x n) times a. */
  static void gram(int rows, int n, double[] a, double[] c) {
    run(
        () ->
            openblas.cblas_dsyrk(
                ROW_MAJOR, openblas.CblasUpper, flag(true), n, rows, 1d, a, n, 0d, c, n));
  }

  /** The constant by which CBLAS is told whether to transpose a factor. */
  public static int flag(boolean transpose) {
    return transpose ? openblas.CblasTrans : openblas.CblasNoTrans;
  }
}
