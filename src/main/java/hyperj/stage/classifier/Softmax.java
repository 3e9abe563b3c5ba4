package hyperj.stage.classifier;

import hyperj.math.Exponential;
import hyperj.math.Matrix;
import hyperj.model.Operator;
import hyperj.model.PixelStage;
import hyperj.task.Task;

/**
 * Turns class scores into probabilities that are proportional to exp(sharpness x score). The class
 * with the highest score stays the likeliest.
 */
public record Softmax(float sharpness) implements PixelStage {
  /** How far calibration may move the sharpness from its first guess, as a factor. */
  private static final double RANGE = 1000;

  private static final int HALVINGS = 16;

  /**
   * The sharpness with the least {@link #loss} on scores that were held out of training.
   *
   * @param guess a sharpness that suits the unit of the scores; it is kept if there are no rows
   */
  public static Softmax calibrated(Matrix scores, int[] classes, double guess) {
    if (scores.rows() == 0) {
      return new Softmax((float) guess);
    }
    double low = guess / RANGE;
    double high = guess * RANGE;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = Math.sqrt(low * high);
      if (loss(scores, classes, middle * 1.001) < loss(scores, classes, middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return new Softmax((float) Math.sqrt(low * high));
  }

  /** The mean cross-entropy of the probabilities that the scores give. */
  public double loss(Matrix scores, int[] classes) {
    return loss(scores, classes, sharpness);
  }

  private static double loss(Matrix scores, int[] classes, double sharpness) {
    // As in Platt scaling, n right answers out of n are evidence for (n + 1) / (n + 2), not for 1.
    double doubt = 1.0 / (scores.rows() + 2);
    double loss = 0;
    for (int row = 0; row < scores.rows(); row++) {
      double best = scores.get(row, scores.argmax(row));
      double rival = Double.NEGATIVE_INFINITY;
      double total = 0;
      for (int c = 0; c < scores.columns(); c++) {
        total += Math.exp(sharpness * (scores.get(row, c) - best));
        rival = c == classes[row] ? rival : Math.max(rival, scores.get(row, c));
      }
      double target = (1 - doubt) * scores.get(row, classes[row]) + doubt * rival;
      loss += Math.log(total) + sharpness * (best - target);
    }
    return loss / Math.max(1, scores.rows());
  }

  @Override
  public int channels(int inputs) {
    return inputs;
  }

  @Override
  public Operator<Matrix> prepare(Task task) {
    return scores -> {
      int classes = scores.columns();
      Matrix probabilities = new Matrix(scores.rows(), classes);
      float[] values = probabilities.data();
      for (int row = 0; row < scores.rows(); row++) {
        float best = scores.get(row, scores.argmax(row));
        for (int at = row * classes; at < (row + 1) * classes; at++) {
          values[at] = sharpness * (best - scores.data()[at]);
        }
      }
      Exponential.decayMinusOne(values, values, values.length);
      for (int i = 0; i < values.length; i++) {
        values[i] = Math.max(0, values[i] + 1);
      }
      probabilities.divideByRowSums();
      return probabilities;
    };
  }
}
