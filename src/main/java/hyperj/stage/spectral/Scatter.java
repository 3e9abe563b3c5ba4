package hyperj.stage.spectral;

import hyperj.math.Covariance;
import hyperj.math.DoubleMatrix;
import hyperj.math.Eigen;
import hyperj.math.Matrix;
import hyperj.math.Moments;
import hyperj.model.Training;
import hyperj.task.Task;
import java.util.function.DoubleUnaryOperator;

/** How pixels vary about their mean, and the axes that follow from it. */
record Scatter(float[] mean, DoubleMatrix covariance) {
  private static final double NOISE_RIDGE = 1e-4;

  /** Components with less than this share of the first one's variance are only rounding. */
  private static final double NEGLIGIBLE = 1e-10;

  static Scatter of(Matrix samples, Task task) {
    float[] mean = Moments.of(samples).floatMean();
    return new Scatter(mean, Covariance.of(samples, mean, task));
  }

  Eigen principal(int count) {
    return Eigen.of(covariance, count);
  }

  /** The axes with the most variance for their noise. Each eigenvalue is that variance. */
  Eigen overNoise(Training training, int count) {
    DoubleMatrix noise = NeighbourNoise.covariance(training);
    double ridge = noise.trace() > 0 ? NOISE_RIDGE * noise.trace() / noise.rows() : 1;
    return Eigen.relativeTo(covariance, noise.plusDiagonal(ridge), count);
  }

  Projection along(Eigen eigen) {
    return new Projection(mean, axes(eigen, variance -> 1));
  }

  /** One a column, each divided by the root of what {@code unit} makes of its variance. */
  static Matrix axes(Eigen eigen, DoubleUnaryOperator unit) {
    double[] variances = eigen.values();
    float[] factors = new float[variances.length];
    for (int i = 0; i < factors.length; i++) {
      boolean real = variances[i] > NEGLIGIBLE * variances[0];
      factors[i] = real ? (float) (1 / Math.sqrt(unit.applyAsDouble(variances[i]))) : 0;
    }
    return new Scale(new float[factors.length], factors)
        .scale(eigen.vectors().toFloats().transposed());
  }
}
