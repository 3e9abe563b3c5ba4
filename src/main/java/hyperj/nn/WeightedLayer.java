package hyperj.nn;

import hyperj.math.Matrix;
import java.util.Objects;
import java.util.random.RandomGenerator;

/**
 * A layer in its place in a network.
 *
 * @param input how it reads the values that it is given
 * @param weights one column a unit, and one row for each value under a filter, in the order of a
 *     {@link Shape}; no rows where the layer has no weights of its own
 */
public record WeightedLayer(Shape input, Layer layer, Matrix weights, float[] bias) {
  public WeightedLayer {
    Objects.requireNonNull(layer.output(input));
    Matrix.requireEqual(weights.rows(), layer.fanIn(input));
    Matrix.requireEqual(weights.columns(), layer.units());
    Matrix.requireEqual(bias.length, layer.biases());
  }

  /** With uniform weights that keep the variance of the signal (Glorot's rule; He's for ReLU). */
  static WeightedLayer random(Shape input, Layer layer, RandomGenerator random) {
    Matrix weights = new Matrix(layer.fanIn(input), layer.units());
    double fans = weights.rows() + (double) layer.height() * layer.width() * layer.units();
    double limit =
        switch (layer.activation()) {
          case RELU -> Math.sqrt(6.0 / weights.rows());
          case SIGMOID -> 4 * Math.sqrt(6 / fans);
          case LINEAR, TANH, SOFTMAX -> Math.sqrt(6 / fans);
        };
    float[] values = weights.data();
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) (limit * (2 * random.nextDouble() - 1));
    }
    return new WeightedLayer(input, layer, weights, new float[layer.biases()]);
  }

  public Shape output() {
    return layer.output(input);
  }

  /** The same weights under another description of the layer. */
  WeightedLayer withLayer(Layer other) {
    return new WeightedLayer(input, other, weights, bias);
  }

  /** The same layer with other weights and biases, whose arrays it keeps. */
  public WeightedLayer withValues(float[] otherWeights, float[] otherBias) {
    return new WeightedLayer(
        input, layer, new Matrix(weights.rows(), weights.columns(), otherWeights), otherBias);
  }

  boolean isFinite() {
    return isFinite(weights.data()) && isFinite(bias);
  }

  private static boolean isFinite(float[] values) {
    for (float value : values) {
      if (!Float.isFinite(value)) {
        return false;
      }
    }
    return true;
  }
}
