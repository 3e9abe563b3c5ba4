package hyperj.method;

import hyperj.model.Training;
import hyperj.stage.network.Clip;
import hyperj.stage.spectral.Projection;
import hyperj.stage.spectral.Scale;
import hyperj.stage.window.Window;
import java.util.List;
import org.scijava.plugin.Plugin;

/** Lin et al. 2013, section III-C: autoencoders over a window of the leading components. */
@Plugin(
    type = Method.class,
    name = "sae-lr-spatial",
    description = "Stacked autoencoders with a softmax, on a window of principal components.")
public final class SaeLrSpatial implements Method<SaeLrSpatial.Settings> {
  record Settings(
      @Option(value = "Principal components to keep.", min = 1) int components,
      @Option(value = "Side of the window, in pixels.", min = 1, max = 31, odd = true) int window,
      SaeLr.Settings stack) {}

  @Override
  public Settings defaults() {
    return new Settings(
        3,
        7,
        new SaeLr.Settings(
            new AutoencoderOptions(List.of(310, 100, 100, 100), 10, 0.01),
            0.5,
            NetworkOptions.of(150, 100, 0.01)));
  }

  @Override
  public Training train(Training training, Settings options) {
    return training
        .then(Clip.outliers())
        .then(Projection.pca(options.components()))
        .then(Scale.toUnitRange())
        .then(Window.flattened(options.window()))
        .then(options.stack().step());
  }

  @Override
  public String citation() {
    return Citations.LIN;
  }
}
