package hyperj.stage.spectral;

import hyperj.math.Covariance;
import hyperj.math.DoubleMatrix;
import hyperj.math.Eigen;
import hyperj.math.LinearMap;
import hyperj.math.Matrix;
import hyperj.math.Moments;
import hyperj.model.Operator;
import hyperj.model.PixelStage;
import hyperj.model.Step;
import hyperj.task.Task;
import java.util.Arrays;

/**
 * Projects centred vectors on a few axes.
 *
 * @param axes one column for each component
 */
public record Projection(float[] mean, Matrix axes) implements PixelStage {
  private static final double NOISE_RIDGE = 1e-4;

  /** Components with less than this share of the first one's variance are only rounding. */
  private static final double NEGLIGIBLE = 1e-10;

  /** The leading principal components of the whole cube, or all if it has fewer channels. */
  public static Step pca(int components) {
    return training -> {
      Matrix samples = training.unlabelled();
      float[] mean = Moments.of(samples).floatMean();
      return of(mean, Eigen.of(Covariance.of(samples, mean, training.task()), components));
    };
  }

  /**
   * The leading minimum-noise-fraction components (Green et al. 1988): those with the most variance
   * for their noise, which is estimated from the differences between neighbours.
   */
  public static Step mnf(int components) {
    return training -> {
      Matrix samples = training.unlabelled();
      float[] mean = Moments.of(samples).floatMean();
      DoubleMatrix noise = NeighbourNoise.covariance(training);
      double ridge = noise.trace() > 0 ? NOISE_RIDGE * noise.trace() / noise.rows() : 1;
      return of(
          mean,
          Eigen.relativeTo(
              Covariance.of(samples, mean, training.task()),
              noise.plusDiagonal(ridge),
              components));
    };
  }

  private static Projection of(float[] mean, Eigen eigen) {
    Matrix axes = eigen.vectors().toFloats();
    for (int i = 0; i < axes.rows(); i++) {
      if (eigen.values()[i] <= NEGLIGIBLE * eigen.values()[0]) {
        Arrays.fill(axes.data(), i * axes.columns(), (i + 1) * axes.columns(), 0);
      }
    }
    return new Projection(mean, axes.transposed());
  }

  @Override
  public int channels(int inputs) {
    Matrix.requireEqual(inputs, mean.length);
    Matrix.requireEqual(inputs, axes.rows());
    return axes.columns();
  }

  @Override
  public Operator<Matrix> prepare(Task task) {
    LinearMap map = new LinearMap(axes);
    Scale centre = Scale.uniform(mean, 1);
    return rows -> map.apply(centre.scale(rows));
  }
}
