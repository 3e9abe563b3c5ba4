package hyperj.stage.kernel;

import hyperj.math.LinearMap;
import hyperj.math.Matrix;
import java.nio.FloatBuffer;

/**
 * Compares vectors with fixed centres. The squared distances are one matrix product, of (x, |x|²,
 * 1) with (-2c, 1, |c|²), so the vectors should be centred near 0. Safe across threads.
 */
public final class KernelRows {
  /** Values that pass through the kernel's loops together, within the first-level cache. */
  private static final int RUN = 2048;

  private static final int BLOCK_VALUES = 1 << 17;

  private final int centres;
  private final LinearMap distances;

  /** With one centre a row. */
  public KernelRows(Matrix centres) {
    this.centres = centres.rows();
    Matrix extended = extend(centres);
    int length = centres.columns();
    for (int row = 0; row < extended.rows(); row++) {
      for (int c = 0; c < length; c++) {
        extended.set(row, c, -2 * extended.get(row, c));
      }
      extended.set(row, length + 1, extended.get(row, length));
      extended.set(row, length, 1);
    }
    distances = new LinearMap(extended.transposed());
  }

  /** One row a vector and one column a centre. Rounding can leave a value just below 0. */
  public Matrix squaredDistances(Matrix vectors) {
    return distances.apply(extend(vectors));
  }

  /** The kernel between each vector (a row) and each centre (a column). */
  public Matrix kernel(Matrix vectors, Kernel kernel, float factor) {
    Matrix values = squaredDistances(vectors);
    transform(FloatBuffer.wrap(values.data()), kernel, factor, new float[RUN], new float[RUN]);
    return values;
  }

  /**
   * The {@link #kernel} times a matrix with one row a centre, without ever holding more than a
   * block of the kernel.
   */
  Matrix expand(Matrix vectors, Kernel kernel, float factor, LinearMap coefficients) {
    float[] run = new float[RUN];
    float[] scratch = new float[RUN];
    int blockRows =
        Math.max(64, Math.min(LinearMap.BLOCK_ROWS, BLOCK_VALUES / Math.max(1, centres)));
    return distances.applyThen(
        extend(vectors),
        blockRows,
        block -> transform(block, kernel, factor, run, scratch),
        coefficients);
  }

  private static void transform(
      FloatBuffer values, Kernel kernel, float factor, float[] run, float[] scratch) {
    for (int at = 0; at < values.limit(); at += RUN) {
      int count = Math.min(RUN, values.limit() - at);
      values.get(at, run, 0, count);
      kernel.applyInPlace(run, scratch, count, factor);
      values.put(at, run, 0, count);
    }
  }

  private static Matrix extend(Matrix vectors) {
    int length = vectors.columns();
    Matrix extended = new Matrix(vectors.rows(), length + 2);
    for (int row = 0; row < vectors.rows(); row++) {
      System.arraycopy(vectors.data(), row * length, extended.data(), row * (length + 2), length);
      extended.set(row, length, (float) vectors.squaredLength(row));
      extended.set(row, length + 1, 1);
    }
    return extended;
  }
}
