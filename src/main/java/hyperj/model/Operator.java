package hyperj.model;

import hyperj.math.Matrix;

/**
 * A stage made ready to run, perhaps with its weights in native memory. Many threads may apply it
 * at once, and it must not change its input.
 */
@FunctionalInterface
public interface Operator<T> extends AutoCloseable {
  /** One row for each pixel. It may be the input itself, so the caller must not change it. */
  Matrix apply(T input);

  @Override
  default void close() {}
}
