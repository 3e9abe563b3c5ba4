package hyperj.method;

import hyperj.model.Step;
import hyperj.model.Training;
import hyperj.stage.network.Autoencoders;
import hyperj.stage.network.Clip;
import hyperj.stage.spectral.Scale;
import java.util.List;
import org.scijava.plugin.Plugin;

/** Lin et al. 2013, section III-B: stacked autoencoders and a softmax on single spectra. */
@Plugin(
    type = Method.class,
    name = "sae-lr",
    description = "Stacked autoencoders with a softmax on top, on single spectra.")
public final class SaeLr implements Method<SaeLr.Settings> {
  record Settings(
      AutoencoderOptions autoencoders,
      @Option(value = "Share of the learning rate for the pre-trained layers.", max = 1)
          double pretrainedShare,
      NetworkOptions network) {
    Step step() {
      return Autoencoders.fineTuned(
          autoencoders.layers(), autoencoders.schedule(), pretrainedShare, network.schedule());
    }
  }

  @Override
  public Settings defaults() {
    return new Settings(
        new AutoencoderOptions(List.of(100, 100, 100, 100), 10, 0.01),
        0.5,
        NetworkOptions.of(300, 100, 0.01, 0.05));
  }

  @Override
  public Training train(Training training, Settings options) {
    return training.then(Clip.outliers()).then(Scale.toUnitRange()).then(options.step());
  }

  @Override
  public String citation() {
    return Citations.LIN;
  }
}
