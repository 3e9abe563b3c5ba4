package hyperj.model;

import hyperj.math.Matrix;

/**
 * A stage made ready to run, perhaps with its weights in native memory. Many threads may apply it
 * at once, and it must not change its input.
 */
@FunctionalInterface
public interface Operator<T> extends AutoCloseable {
  Matrix apply(T input);

  @Override
  default void close() {}
}
