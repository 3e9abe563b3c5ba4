package hyperj.stage.spectral;

import hyperj.math.LinearMap;
import hyperj.math.Matrix;
import hyperj.model.Operator;
import hyperj.model.PixelStage;
import hyperj.model.Step;
import hyperj.task.Task;

/**
 * Projects centred vectors on a few axes.
 *
 * @param axes one column for each component
 */
public record Projection(float[] mean, Matrix axes) implements PixelStage {
  /** The leading principal components of the whole cube, or all if it has fewer channels. */
  public static Step pca(int components) {
    return training -> {
      Scatter scatter = Scatter.of(training.unlabelled(), training.task());
      return scatter.along(scatter.principal(components));
    };
  }

  /**
   * The leading minimum-noise-fraction components (Green et al. 1988): those with the most variance
   * for their noise, which is estimated from the differences between neighbours.
   */
  public static Step mnf(int components) {
    return training -> {
      Scatter scatter = Scatter.of(training.unlabelled(), training.task());
      return scatter.along(scatter.overNoise(training, components));
    };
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
    return rows -> map.apply(rows, mean);
  }
}
