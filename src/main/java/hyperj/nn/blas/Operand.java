package hyperj.nn.blas;

import hyperj.math.Blas;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.openblas.global.openblas;

/** A row-major matrix in native memory, as BLAS takes it. */
record Operand(FloatPointer start, int stride, boolean isTransposed) {
  /** About so many rows, in a number that the tiles of OpenBLAS's kernels divide. */
  static int evenRows(int rows) {
    return Math.max(2, (rows + 24) / 48) * 48;
  }

  Operand transposed() {
    return new Operand(start, stride, !isTransposed);
  }

  /** Sets this (m x n) to a (m x k) times b (k x n). */
  void setProduct(Operand a, Operand b, int m, int n, int k) {
    multiply(a, b, m, n, k, 0);
  }

  void addProduct(Operand a, Operand b, int m, int n, int k) {
    multiply(a, b, m, n, k, 1);
  }

  /** Adds to this one row the sum of the rows of a (m x n), given at least m ones. */
  void addRows(Operand a, int m, int n, Operand ones) {
    Blas.run(
        () ->
            openblas.cblas_sgemv(
                openblas.CblasRowMajor,
                openblas.CblasTrans,
                m,
                n,
                1f,
                a.start,
                a.stride,
                ones.start,
                1,
                1f,
                start,
                1));
  }

  private void multiply(Operand a, Operand b, int m, int n, int k, float kept) {
    Blas.run(
        () ->
            openblas.cblas_sgemm(
                openblas.CblasRowMajor,
                Blas.flag(a.isTransposed),
                Blas.flag(b.isTransposed),
                m,
                n,
                k,
                1f,
                a.start,
                a.stride,
                b.start,
                b.stride,
                kept,
                start,
                stride));
  }
}
