package hyperj.math;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;

/**
 * Multiplies many matrices by one that is kept in native memory, where OpenBLAS reads it without a
 * copy. Safe across threads.
 */
public final class LinearMap {
  /** Few enough that a block and its product stay in the processor's cache. */
  public static final int BLOCK_ROWS = 256;

  private static final ThreadLocal<FloatBuffer> SCRATCH =
      ThreadLocal.withInitial(() -> allocate(0));

  private final int inputs;
  private final int outputs;
  private final FloatBuffer weights;

  /** A map from {@code weights.rows()} values to {@code weights.columns()}. */
  public LinearMap(Matrix weights) {
    inputs = weights.rows();
    outputs = weights.columns();
    this.weights = allocate(weights.data().length).put(0, weights.data());
  }

  public Matrix apply(Matrix rows) {
    Matrix.requireEqual(rows.columns(), inputs);
    Matrix product = new Matrix(rows.rows(), outputs);
    for (int first = 0; first < rows.rows(); first += BLOCK_ROWS) {
      int count = Math.min(BLOCK_ROWS, rows.rows() - first);
      applyToBlock(rows.data(), first, count, product.data(), first);
    }
    return product;
  }

  /**
   * Maps {@code count} rows, from row {@code from} of {@code in} to row {@code to} of {@code out}.
   */
  public void applyToBlock(float[] in, int from, int count, float[] out, int to) {
    if (inputs == 0 || outputs == 0) {
      return;
    }
    int needed = count * (inputs + outputs);
    if (SCRATCH.get().capacity() < needed) {
      SCRATCH.set(allocate(needed));
    }
    FloatBuffer block = SCRATCH.get().put(0, in, from * inputs, count * inputs);
    FloatBuffer product = block.slice(count * inputs, count * outputs);
    Blas.multiply(count, outputs, inputs, block, weights, product);
    product.get(0, out, to * outputs, count * outputs);
  }

  private static FloatBuffer allocate(int floats) {
    return ByteBuffer.allocateDirect(Math.multiplyExact(floats, Float.BYTES))
        .order(ByteOrder.nativeOrder())
        .asFloatBuffer();
  }
}
