package hyperj.method;

import hyperj.model.Training;
import hyperj.stage.classifier.Nearest;
import org.scijava.plugin.Plugin;

/** Romero et al. 2014: the nearest labelled pixel, in features that were learned without labels. */
@Plugin(
    type = Method.class,
    name = "epls",
    description =
        "The nearest labelled pixel in the features of an unsupervised convolutional network.")
public final class EplsNearest implements Method<EplsOptions> {
  @Override
  public EplsOptions defaults() {
    return EplsOptions.defaults();
  }

  @Override
  public Training train(Training training, EplsOptions options) {
    return training.then(options.step().suitingLabels()).then(Nearest.neighbour());
  }

  @Override
  public String citation() {
    return Citations.ROMERO;
  }
}
