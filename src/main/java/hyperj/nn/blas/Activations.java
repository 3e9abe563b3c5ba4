package hyperj.nn.blas;

import hyperj.math.Exponential;
import hyperj.nn.Activation;
import hyperj.nn.Layer;

/** The activation functions and their derivatives, in place. */
final class Activations {
  /** Beyond it a sigmoid is 0 or 1 to a float's resolution. */
  private static final float SATURATED = 18;

  /** A floor under log-probabilities, which keeps slow subnormal numbers out of the gradients. */
  private static final float LOWEST_EXPONENT = -40;

  private Activations() {}

  /** Activates {@code rows} rows of the layer's units, starting at row {@code first}. */
  static void apply(Layer layer, Floats sums, int first, int rows, WorkingMemory scratch) {
    int end = (first + rows) * layer.units();
    if (layer.activation() == Activation.SOFTMAX) {
      float[] row = new float[layer.units()];
      for (int at = first * row.length; at < end; at += row.length) {
        sums.read(at, row, 0, row.length);
        softmax(row);
        sums.write(at, row, 0, row.length);
      }
    } else if (layer.activation() != Activation.LINEAR) {
      for (int at = first * layer.units(); at < end; at += WorkingMemory.LENGTH) {
        int count = Math.min(WorkingMemory.LENGTH, end - at);
        sums.read(at, scratch.first, 0, count);
        switch (layer.activation()) {
          case SIGMOID -> sigmoid(scratch.first, count);
          case TANH -> tanh(scratch.first, count);
          default -> atLeast(0, 1, scratch.first, count);
        }
        sums.write(at, scratch.first, 0, count);
      }
    }
  }

  /** Turns the gradient at some rows of the layer's outputs into that at its weighted sums. */
  static void backward(Layer layer, Signal output, int first, int rows, WorkingMemory scratch) {
    if (layer.activation() == Activation.LINEAR && layer.sparsity() == 0) {
      return;
    }
    float[] y = scratch.first;
    float[] gradient = scratch.second;
    int end = (first + rows) * layer.units();
    for (int at = first * layer.units(); at < end; at += WorkingMemory.LENGTH) {
      int count = Math.min(WorkingMemory.LENGTH, end - at);
      output.values().read(at, y, 0, count);
      output.gradient().read(at, gradient, 0, count);
      if (layer.sparsity() != 0) {
        addSigns((float) (layer.sparsity() / output.examples()), y, gradient, count);
      }
      switch (layer.activation()) {
        case SIGMOID -> sigmoidSlope(y, gradient, count);
        case TANH -> tanhSlope(y, gradient, count);
        case RELU -> reluSlope(y, gradient, count);
        case LINEAR -> {}
        case SOFTMAX -> throw new IllegalArgumentException("A softmax needs the cross-entropy");
      }
      output.gradient().write(at, gradient, 0, count);
    }
  }

  private static void atLeast(float floor, float factor, float[] x, int count) {
    for (int i = 0; i < count; i++) {
      x[i] = Math.max(factor * x[i], floor);
    }
  }

  private static void sigmoid(float[] x, int count) {
    atLeast(-SATURATED, 1, x, count);
    Exponential.decayMinusOne(x, x, count);
    for (int i = 0; i < count; i++) {
      x[i] = 1 / (2 + x[i]);
    }
  }

  private static void tanh(float[] x, int count) {
    atLeast(-SATURATED, 2, x, count);
    Exponential.decayMinusOne(x, x, count);
    for (int i = 0; i < count; i++) {
      x[i] = x[i] / (-2 - x[i]);
    }
  }

  private static void softmax(float[] row) {
    float largest = Float.NEGATIVE_INFINITY;
    for (float value : row) {
      largest = Math.max(largest, value);
    }
    float sum = 0;
    for (int i = 0; i < row.length; i++) {
      row[i] = (float) Math.exp(Math.max(row[i] - largest, LOWEST_EXPONENT));
      sum += row[i];
    }
    for (int i = 0; i < row.length; i++) {
      row[i] /= sum;
    }
  }

  private static void sigmoidSlope(float[] y, float[] gradient, int count) {
    for (int i = 0; i < count; i++) {
      gradient[i] *= y[i] * (1 - y[i]);
    }
  }

  private static void tanhSlope(float[] y, float[] gradient, int count) {
    for (int i = 0; i < count; i++) {
      gradient[i] *= 1 - y[i] * y[i];
    }
  }

  // Here and below, a huge factor and a clamp stand in for a branch, which would not vectorize.
  private static void reluSlope(float[] y, float[] gradient, int count) {
    for (int i = 0; i < count; i++) {
      gradient[i] *= Math.min(y[i] * Float.MAX_VALUE, 1);
    }
  }

  private static void addSigns(float weight, float[] y, float[] gradient, int count) {
    for (int i = 0; i < count; i++) {
      gradient[i] += Math.max(-weight, Math.min(y[i] * Float.MAX_VALUE, weight));
    }
  }
}
