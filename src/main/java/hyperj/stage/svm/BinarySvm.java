package hyperj.stage.svm;

import hyperj.math.Matrix;
import java.util.Arrays;

/**
 * A trained SVM for two classes: its decision is the intercept plus the weighted sum of the kernel
 * between a pixel and each support vector.
 *
 * @param rows the support vectors, as rows of the training pixels
 */
record BinarySvm(int[] rows, float[] weights, float intercept) {
  /** The decision for one row of kernel values, whose columns are the training pixels. */
  double decide(Matrix kernel, int row) {
    double sum = intercept;
    for (int i = 0; i < rows.length; i++) {
      sum += (double) weights[i] * kernel.get(row, rows[i]);
    }
    return sum;
  }

  /** The same machine, for training pixels that were picked from a longer list. */
  BinarySvm renumbered(int[] picked) {
    return new BinarySvm(Arrays.stream(rows).map(row -> picked[row]).toArray(), weights, intercept);
  }
}
