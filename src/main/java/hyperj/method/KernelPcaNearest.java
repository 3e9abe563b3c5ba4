package hyperj.method;

import hyperj.model.Training;
import hyperj.stage.classifier.Nearest;
import hyperj.stage.kernel.KernelPca;
import hyperj.stage.spectral.Scale;
import hyperj.stage.window.GaussianBlur;
import org.scijava.plugin.Plugin;

/** A control of Romero et al.: the nearest labelled pixel in kernel principal components. */
@Plugin(
    type = Method.class,
    name = "kpca-1nn",
    description = "The class of the nearest labelled pixel in kernel principal components.")
public final class KernelPcaNearest implements Method<ComponentOptions> {
  @Override
  public ComponentOptions defaults() {
    return new ComponentOptions(50, 1);
  }

  @Override
  public Training train(Training training, ComponentOptions options) {
    return training
        .then(Scale.standard())
        .then(KernelPca.keeping(options.components()))
        .then(GaussianBlur.of(options.window()))
        .then(Nearest.neighbour());
  }

  @Override
  public String citation() {
    return Citations.ROMERO;
  }
}
