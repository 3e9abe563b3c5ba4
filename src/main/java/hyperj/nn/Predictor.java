package hyperj.nn;

import hyperj.math.Matrix;

/** A network that is ready to run. */
public interface Predictor extends AutoCloseable {
  /** The last layer's outputs for any number of examples, one a row. */
  Matrix predict(Matrix inputs);

  @Override
  void close();
}
