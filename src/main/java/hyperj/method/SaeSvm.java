package hyperj.method;

import hyperj.model.Training;
import hyperj.stage.network.Autoencoders;
import hyperj.stage.network.Clip;
import hyperj.stage.spectral.Scale;
import hyperj.stage.svm.Svm;
import java.util.List;
import org.scijava.plugin.Plugin;

/** Lin et al. 2013, section III-A: an SVM on the hidden layer of an autoencoder, trained apart. */
@Plugin(
    type = Method.class,
    name = "sae-svm",
    description = "A linear support vector machine on the codes of an autoencoder.")
public final class SaeSvm implements Method<SaeSvm.Settings> {
  /** The autoencoder is this method's only network, so the usual network options are its own. */
  record Settings(
      @Option(value = "Units in each hidden layer.", min = 1, max = 10_000) List<Integer> layers,
      NetworkOptions network,
      SvmOptions svm) {}

  @Override
  public Settings defaults() {
    return new Settings(
        List.of(100),
        NetworkOptions.of(70, 100, 0.03, 0.05).withoutLabels(),
        SvmOptions.tuned(Svm.Kernel.LINEAR));
  }

  @Override
  public Training train(Training training, Settings options) {
    return training
        .then(Clip.outliers())
        .then(Scale.toUnitRange())
        .then(Autoencoders.stacked(options.layers(), options.network().schedule()))
        .then(Scale.standard())
        .then(options.svm().step());
  }

  @Override
  public String citation() {
    return Citations.LIN;
  }
}
