package hyperj.stage.kernel;

import hyperj.math.DoubleMatrix;
import hyperj.math.Eigen;
import hyperj.math.LinearMap;
import hyperj.math.Matrix;
import hyperj.model.Operator;
import hyperj.model.PixelStage;
import hyperj.model.Step;
import hyperj.task.Task;
import java.util.Arrays;

/**
 * Kernel principal components (Schölkopf et al. 1998) with the RBF kernel, up to a constant for
 * each component.
 *
 * @param centres the pixels that span the components, one a row
 * @param factor the w of {@link Kernel#RBF}
 * @param coefficients one row a centre and one column a component
 */
public record KernelPca(Matrix centres, float factor, Matrix coefficients) implements PixelStage {
  private static final int CENTRES = 1000;

  /** Components with less than this share of the first one's variance are only rounding. */
  private static final double NEGLIGIBLE = 1e-7;

  /**
   * The leading components of a sample of the whole cube, whose channels must be centred. The
   * kernel's length scale is the mean distance between those pixels.
   */
  public static Step keeping(int components) {
    return training -> of(training.unlabelled().firstRows(CENTRES), components);
  }

  static KernelPca of(Matrix centres, int components) {
    int n = centres.rows();
    KernelRows rows = new KernelRows(centres);
    double total = 0;
    for (float squared : rows.squaredDistances(centres).data()) {
      total += Math.sqrt(Math.abs(squared));
    }
    double length = total > 0 ? total / n / Math.max(1, n - 1) : 1;
    float factor = (float) (1 / (2 * length * length));
    DoubleMatrix gram = rows.kernel(centres, Kernel.RBF, factor).toDoubles();
    double[] values = gram.data();
    double[] means = new double[n];
    Arrays.setAll(means, row -> Arrays.stream(values, row * n, (row + 1) * n).sum() / n);
    double mean = Arrays.stream(means).sum() / n;
    Arrays.setAll(values, i -> values[i] - means[i / n] - means[i % n] + mean);
    // The eigenvectors of a centred kernel sum to 0, so a new pixel's kernel needs no centring.
    Eigen eigen = Eigen.of(gram, components);
    Matrix coefficients = new Matrix(n, eigen.values().length);
    for (int c = 0; c < coefficients.columns(); c++) {
      double variance = eigen.values()[c];
      double scale =
          variance > NEGLIGIBLE * Math.max(1, eigen.values()[0]) ? 1 / Math.sqrt(variance) : 0;
      for (int row = 0; row < n; row++) {
        coefficients.set(row, c, (float) (scale * eigen.vectors().data()[c * n + row]));
      }
    }
    return new KernelPca(centres, factor, coefficients);
  }

  @Override
  public int channels(int inputs) {
    Matrix.requireEqual(inputs, centres.columns());
    Matrix.requireEqual(centres.rows(), coefficients.rows());
    return coefficients.columns();
  }

  @Override
  public Operator<Matrix> prepare(Task task) {
    KernelRows rows = new KernelRows(centres);
    LinearMap map = new LinearMap(coefficients);
    return vectors -> rows.expand(vectors, Kernel.RBF, factor, map);
  }
}
