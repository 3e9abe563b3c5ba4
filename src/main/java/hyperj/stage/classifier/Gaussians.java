package hyperj.stage.classifier;

import hyperj.math.Covariance;
import hyperj.math.DoubleMatrix;
import hyperj.math.Eigen;
import hyperj.math.Matrix;
import hyperj.math.Moments;
import hyperj.model.Operator;
import hyperj.model.PixelStage;
import hyperj.model.Samples;
import hyperj.model.Step;
import hyperj.stage.spectral.Projection;
import hyperj.task.Progress;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * Scores each class by the log density of a normal distribution: the maximum-likelihood classifier,
 * with equal priors. Covariances are regularized as by Friedman (1989), so that a class may have
 * fewer pixels than there are channels, or only one.
 */
public record Gaussians(List<Density> densities) implements PixelStage {
  private static final List<Double> POOLINGS = List.of(0.001, 0.01, 0.03, 0.1, 0.3, 1.0);
  private static final List<Double> SHRINKAGES = List.of(1e-5, 1e-4, 1e-3, 0.01, 0.1);

  /** With less, a direction without spread would only magnify rounding. */
  private static final double LEAST_SHRINKAGE = 1e-10;

  /**
   * One class.
   *
   * @param whitening to coordinates in which the class has mean 0 and unit covariance
   * @param offset minus half the logarithm of the covariance's determinant
   */
  record Density(Projection whitening, float offset) {}

  /**
   * Fits the classes. Either number may be 0, to have it chosen by cross-validation.
   *
   * @param pooling what a pixel of another class counts for in a class's covariance, up to 1
   * @param shrinkage how far each covariance is moved towards a sphere, up to 1
   */
  public static Step regularized(double pooling, double shrinkage) {
    return training -> {
      Task task = training.task();
      HeldOut heldOut = new HeldOut(training.labelled(), training);
      List<Double> poolings = pooling > 0 ? List.of(pooling) : POOLINGS;
      List<Double> shrinkages =
          shrinkage > 0 ? List.of(Math.max(LEAST_SHRINKAGE, shrinkage)) : SHRINKAGES;
      Progress progress = task.begin("Fitting the classes", poolings.size() + shrinkages.size());
      double usual = shrinkages.get(shrinkages.size() / 2);
      double pool = best(poolings, p -> s -> fit(s, p, usual, task), heldOut, progress);
      double shrink = best(shrinkages, g -> s -> fit(s, pool, g, task), heldOut, progress);
      task.note("The covariances have pooling %s and shrinkage %s.", pool, shrink);
      return heldOut.calibrated(samples -> fit(samples, pool, shrink, task));
    };
  }

  private static double best(
      List<Double> choices,
      DoubleFunction<HeldOut.Learner> learner,
      HeldOut heldOut,
      Progress progress) {
    // From the strongest, which wins where nothing can be held out.
    double best = choices.get(choices.size() - 1);
    double least = Double.POSITIVE_INFINITY;
    for (int i = choices.size() - 1; i >= 0; i--) {
      double loss = heldOut.test(learner.apply(choices.get(i))).loss();
      if (loss < least) {
        least = loss;
        best = choices.get(i);
      }
      progress.advance(1);
    }
    return best;
  }

  static Gaussians fit(Samples samples, double pooling, double shrinkage, Task task) {
    int channels = samples.features().columns();
    float[][] means = new float[samples.classCount()][];
    int[] sizes = samples.classSizes();
    List<DoubleMatrix> covariances = new ArrayList<>();
    double[] pooled = new double[channels * channels];
    for (int c = 0; c < sizes.length; c++) {
      Matrix members = samples.features().selectRows(samples.rowsOf(c));
      means[c] = Moments.of(members).floatMean();
      DoubleMatrix covariance = Covariance.of(members, means[c], task);
      Arrays.setAll(pooled, i -> pooled[i] + members.rows() * covariance.data()[i]);
      covariances.add(covariance);
    }
    return new Gaussians(
        task.map(
            sizes.length,
            c -> {
              double own = (1 - pooling) * sizes[c];
              double[] blend = covariances.get(c).data();
              Arrays.setAll(
                  blend,
                  i -> (own * blend[i] + pooling * pooled[i]) / (own + pooling * samples.size()));
              return density(means[c], covariances.get(c), shrinkage);
            }));
  }

  private static Density density(float[] mean, DoubleMatrix covariance, double shrinkage) {
    // With one pixel in every class there is no spread at all, and the nearest mean wins.
    double sphere = covariance.trace() > 0 ? covariance.trace() / mean.length : 1;
    Eigen eigen = Eigen.of(covariance, mean.length);
    Matrix axes = new Matrix(mean.length, mean.length);
    double offset = 0;
    for (int axis = 0; axis < mean.length; axis++) {
      double variance = (1 - shrinkage) * Math.max(0, eigen.values()[axis]) + shrinkage * sphere;
      offset -= Math.log(variance) / 2;
      for (int c = 0; c < mean.length; c++) {
        axes.set(c, axis, (float) (eigen.vectors().get(axis, c) / Math.sqrt(variance)));
      }
    }
    return new Density(new Projection(mean, axes), (float) offset);
  }

  @Override
  public int channels(int inputs) {
    densities.forEach(density -> density.whitening().channels(inputs));
    return densities.size();
  }

  @Override
  public Operator<Matrix> prepare(Task task) {
    List<Operator<Matrix>> whitenings =
        densities.stream().map(density -> density.whitening().prepare(task)).toList();
    return rows -> {
      Matrix scores = new Matrix(rows.rows(), densities.size());
      for (int c = 0; c < densities.size(); c++) {
        task.checkCancelled();
        Matrix white = whitenings.get(c).apply(rows);
        for (int row = 0; row < rows.rows(); row++) {
          scores.set(row, c, (float) (densities.get(c).offset() - white.squaredLength(row) / 2));
        }
      }
      return scores;
    };
  }
}
