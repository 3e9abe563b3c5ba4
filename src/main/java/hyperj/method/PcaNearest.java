package hyperj.method;

import hyperj.model.Training;
import hyperj.stage.classifier.Nearest;
import hyperj.stage.spectral.Projection;
import hyperj.stage.spectral.Scale;
import hyperj.stage.window.GaussianBlur;
import org.scijava.plugin.Plugin;

/** A control of Romero et al.: the nearest labelled pixel in the leading principal components. */
@Plugin(
    type = Method.class,
    name = "pca-1nn",
    description = "The class of the nearest labelled pixel in the leading principal components.")
public final class PcaNearest implements Method<ComponentOptions> {
  @Override
  public ComponentOptions defaults() {
    return new ComponentOptions(20, 1);
  }

  @Override
  public Training train(Training training, ComponentOptions options) {
    return training
        .then(Scale.standard())
        .then(Projection.pca(options.components()))
        .then(GaussianBlur.of(options.window()))
        .then(Nearest.neighbour());
  }

  @Override
  public String citation() {
    return Citations.ROMERO;
  }
}
