package hyperj.method;

import hyperj.model.Training;
import hyperj.stage.network.Autoencoders;
import hyperj.stage.network.Clip;
import hyperj.stage.spectral.Scale;
import java.util.List;
import org.scijava.plugin.Plugin;

/** Afrin 2021: a deep autoencoder shortens each spectrum, and a 2-D network reads the patches. */
@Plugin(
    type = Method.class,
    name = "sae-2dcnn",
    description = "A 2-D convolutional network on patches of autoencoder codes.")
public final class Sae2dCnn implements Method<Sae2dCnn.Settings> {
  record Settings(
      AutoencoderOptions autoencoder,
      @Option(value = "Values that the autoencoder keeps of each pixel.", min = 1, max = 1000)
          int components,
      @Option(value = "The L1 penalty on the autoencoder's hidden activity.", max = 1)
          double sparsity,
      PatchCnnOptions cnn) {}

  @Override
  public Settings defaults() {
    return new Settings(
        new AutoencoderOptions(List.of(100, 100), 10, 0.003), 25, 1e-4, PatchCnnOptions.defaults());
  }

  @Override
  public Training train(Training training, Settings options) {
    AutoencoderOptions autoencoder = options.autoencoder();
    return training
        .then(Clip.outliers())
        .then(Scale.toUnitRange())
        .then(
            Autoencoders.bottleneck(
                autoencoder.layers(),
                options.components(),
                options.sparsity(),
                autoencoder.schedule()))
        .then(Scale.standard())
        .then(options.cnn().step());
  }

  @Override
  public String citation() {
    return PatchCnnOptions.CITATION;
  }
}
