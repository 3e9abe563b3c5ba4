package hyperj.method;

import hyperj.model.Training;
import hyperj.stage.network.Clip;
import hyperj.stage.spectral.Projection;
import hyperj.stage.spectral.Scale;
import org.scijava.plugin.Plugin;

/** The control of Afrin 2021: principal components in place of the autoencoder's codes. */
@Plugin(
    type = Method.class,
    name = "pca-2dcnn",
    description = "A 2-D convolutional network on patches of principal components.")
public final class Pca2dCnn implements Method<Pca2dCnn.Settings> {
  record Settings(
      @Option(value = "Principal components to keep.", min = 1) int components,
      PatchCnnOptions cnn) {}

  @Override
  public Settings defaults() {
    return new Settings(25, PatchCnnOptions.defaults());
  }

  @Override
  public Training train(Training training, Settings options) {
    return training
        .then(Clip.outliers())
        .then(Projection.pca(options.components()))
        .then(Scale.standard())
        .then(options.cnn().step());
  }

  @Override
  public String citation() {
    return PatchCnnOptions.CITATION;
  }
}
