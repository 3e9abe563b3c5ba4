package hyperj.stage.svm;

import hyperj.math.Exponential;
import hyperj.math.Matrix;

/**
 * What an SVM is trained with, in libsvm's units.
 *
 * @param cost C, the price of a pixel on the wrong side of the margin
 * @param gamma of the kernel exp(-gamma x squared distance); 0 stands for the linear kernel
 */
record Hyperparameters(double cost, double gamma) {
  boolean linear() {
    return gamma == 0;
  }

  /**
   * The kernel between each row and each centre. The RBF kernel is less 1, which keeps more digits
   * and changes no decision, since the weights of a machine sum to 0.
   */
  Matrix kernel(Matrix rows, Matrix centres) {
    Matrix kernel = rows.timesTransposed(centres);
    if (!linear()) {
      float[] own = squares(rows);
      float[] theirs = squares(centres);
      float[] values = kernel.data();
      for (int row = 0, at = 0; row < own.length; row++) {
        for (int centre = 0; centre < theirs.length; centre++, at++) {
          values[at] = (float) gamma * Math.max(0, own[row] + theirs[centre] - 2 * values[at]);
        }
      }
      Exponential.decayMinusOne(values, values, values.length);
    }
    return kernel;
  }

  private static float[] squares(Matrix rows) {
    float[] squares = new float[rows.rows()];
    for (int row = 0; row < squares.length; row++) {
      for (int c = 0; c < rows.columns(); c++) {
        squares[row] += rows.get(row, c) * rows.get(row, c);
      }
    }
    return squares;
  }
}
