package hyperj.stage.epls;

import hyperj.math.Matrix;

/**
 * The EPLS rule for one epoch: each patch should excite one output (population sparsity), and each
 * output as many patches as any other (lifetime sparsity).
 */
final class SparseTargets {
  private final float[] inhibitor;
  private final float increment;

  /** For an epoch of {@code patches} in all. */
  SparseTargets(int outputs, int patches) {
    inhibitor = new float[outputs];
    increment = (float) outputs / patches;
  }

  /** The one-hot targets for the outputs of the next batch. */
  Matrix next(Matrix outputs) {
    float low = Float.POSITIVE_INFINITY;
    float high = Float.NEGATIVE_INFINITY;
    for (float value : outputs.data()) {
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
    float scale = high > low ? 1 / (high - low) : 0;
    Matrix targets = new Matrix(outputs.rows(), outputs.columns());
    for (int row = 0; row < outputs.rows(); row++) {
      int winner = 0;
      float best = Float.NEGATIVE_INFINITY;
      for (int k = 0; k < inhibitor.length; k++) {
        float excitement = (outputs.get(row, k) - low) * scale - inhibitor[k];
        if (excitement > best) {
          best = excitement;
          winner = k;
        }
      }
      targets.set(row, winner, 1);
      inhibitor[winner] += increment;
    }
    return targets;
  }
}
