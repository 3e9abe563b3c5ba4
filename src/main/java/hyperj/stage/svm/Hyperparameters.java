package hyperj.stage.svm;

import hyperj.math.Matrix;
import hyperj.stage.kernel.Kernel;
import hyperj.stage.kernel.KernelRows;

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

  /** The kernel between each row and each centre. */
  Matrix kernel(Matrix rows, Matrix centres) {
    return linear()
        ? rows.timesTransposed(centres)
        : new KernelRows(centres).kernel(rows, Kernel.RBF, (float) gamma);
  }
}
