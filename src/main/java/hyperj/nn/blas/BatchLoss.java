package hyperj.nn.blas;

import hyperj.math.Matrix;
import hyperj.nn.Activation;
import hyperj.nn.Layer;
import hyperj.nn.Loss;

/** The loss of the last batch, and its gradient. */
final class BatchLoss {
  private static final double SMALLEST_PROBABILITY = 1e-10;

  private final Loss loss;
  private final Layer last;
  private final float[] outputs;
  private final float[] targets;
  private final float[] slopes;
  private int examples;
  private int count;

  BatchLoss(Loss loss, Layer last, int capacity) {
    this.loss = loss;
    this.last = last;
    outputs = new float[capacity];
    targets = new float[capacity];
    slopes = new float[capacity];
  }

  /** Where the network's outputs go before {@link #compare}. */
  float[] outputs() {
    return outputs;
  }

  /**
   * The last layer as the way back sees it. For the cross-entropy, output minus target is already
   * the gradient before the sigmoid or the softmax.
   */
  Layer remainder() {
    return loss == Loss.CROSS_ENTROPY ? last.withActivation(Activation.LINEAR) : last;
  }

  void compare(Matrix wanted, Floats gradient) {
    examples = wanted.rows();
    count = wanted.data().length;
    System.arraycopy(wanted.data(), 0, targets, 0, count);
    subtract(outputs, targets, (loss == Loss.SQUARED_ERROR ? 2f : 1f) / examples, slopes, count);
    gradient.write(0, slopes, 0, count);
  }

  private static void subtract(float[] a, float[] b, float factor, float[] result, int count) {
    for (int i = 0; i < count; i++) {
      result[i] = (a[i] - b[i]) * factor;
    }
  }

  double mean() {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      double y = outputs[i];
      double target = targets[i];
      if (loss == Loss.SQUARED_ERROR) {
        sum += (y - target) * (y - target);
      } else if (last.activation() == Activation.SOFTMAX) {
        sum += surprise(target, y);
      } else {
        sum += surprise(target, y) + surprise(1 - target, 1 - y);
      }
    }
    return sum / examples;
  }

  private static double surprise(double weight, double probability) {
    return weight == 0 ? 0 : -weight * Math.log(Math.max(probability, SMALLEST_PROBABILITY));
  }
}
