package hyperj.math;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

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
    return apply(rows, null);
  }

  /** Of the rows less an origin, if there is one, which takes no copy of them all. */
  public Matrix apply(Matrix rows, float @Nullable [] origin) {
    Matrix.requireEqual(rows.columns(), inputs);
    Matrix result = new Matrix(rows.rows(), outputs);
    float[] row = new float[inputs];
    for (int first = 0; first < rows.rows() && inputs > 0 && outputs > 0; first += BLOCK_ROWS) {
      int count = Math.min(BLOCK_ROWS, rows.rows() - first);
      FloatBuffer block = scratch(count * (inputs + outputs));
      if (origin == null) {
        block.put(0, rows.data(), first * inputs, count * inputs);
      }
      for (int i = 0; origin != null && i < count; i++) {
        System.arraycopy(rows.data(), (first + i) * inputs, row, 0, inputs);
        block.put(i * inputs, subtract(origin, row));
      }
      multiply(count, block).get(0, result.data(), first * outputs, count * outputs);
    }
    return result;
  }

  private static float[] subtract(float[] origin, float[] row) {
    for (int i = 0; i < row.length; i++) {
      row[i] -= origin[i];
    }
    return row;
  }

  /** The product of so many rows at the start of {@code block}, which follows them there. */
  private FloatBuffer multiply(int count, FloatBuffer block) {
    FloatBuffer product = block.slice(count * inputs, count * outputs);
    Blas.multiply(count, outputs, inputs, block, weights, product);
    return product;
  }

  /**
   * Applies this map, then {@code between} in place, then {@code next}, a block of rows at a time.
   * What lies between the two maps never leaves native memory.
   */
  public Matrix applyThen(
      Matrix rows, int blockRows, Consumer<FloatBuffer> between, LinearMap next) {
    Matrix.requireEqual(rows.columns(), inputs);
    Matrix.requireEqual(outputs, next.inputs);
    Matrix result = new Matrix(rows.rows(), next.outputs);
    FloatBuffer block = scratch(blockRows * (inputs + outputs + next.outputs));
    for (int first = 0; first < rows.rows() && outputs > 0; first += blockRows) {
      int count = Math.min(blockRows, rows.rows() - first);
      block.put(0, rows.data(), first * inputs, count * inputs);
      FloatBuffer middle = multiply(count, block);
      FloatBuffer last = block.slice(count * (inputs + outputs), count * next.outputs);
      between.accept(middle);
      Blas.multiply(count, next.outputs, outputs, middle, next.weights, last);
      last.get(0, result.data(), first * next.outputs, count * next.outputs);
    }
    return result;
  }

  private static FloatBuffer scratch(int floats) {
    if (SCRATCH.get().capacity() < floats) {
      SCRATCH.set(allocate(floats));
    }
    return SCRATCH.get();
  }

  private static FloatBuffer allocate(int floats) {
    return ByteBuffer.allocateDirect(Math.multiplyExact(floats, Float.BYTES))
        .order(ByteOrder.nativeOrder())
        .asFloatBuffer();
  }
}
