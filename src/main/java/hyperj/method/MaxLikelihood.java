package hyperj.method;

import hyperj.model.Training;
import hyperj.stage.classifier.Gaussians;
import hyperj.stage.spectral.Projection;
import hyperj.stage.spectral.Scale;
import org.scijava.plugin.Plugin;

/** The Gaussian maximum-likelihood classifier, regularized so that a few labels are enough. */
@Plugin(
    type = Method.class,
    name = "max-likelihood",
    description = "A normal distribution for each class; works with fewer labels than bands.")
public final class MaxLikelihood implements Method<MaxLikelihood.Settings> {
  record Settings(
      @Option(value = "Principal components to keep.", min = 1, max = 1000) int components,
      @Option(
              value =
                  "Weight of other classes' pixels in a class's covariance; 0 chooses it by cross-validation.",
              max = 1)
          double pooling,
      @Option(
              value =
                  "How far covariances move towards a sphere; 0 chooses it by cross-validation.",
              max = 1)
          double shrinkage) {}

  @Override
  public Settings defaults() {
    return new Settings(50, 0, 0);
  }

  @Override
  public Training train(Training training, Settings options) {
    return training
        .then(Scale.standard())
        .then(Projection.pca(options.components()))
        .then(Gaussians.regularized(options.pooling(), options.shrinkage()));
  }

  @Override
  public String citation() {
    return "J. H. Friedman (1989). Regularized discriminant analysis. Journal of the American"
        + " Statistical Association 84(405), 165-175.";
  }
}
