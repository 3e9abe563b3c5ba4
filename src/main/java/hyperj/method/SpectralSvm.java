package hyperj.method;

import hyperj.model.Training;
import hyperj.stage.spectral.Scale;
import hyperj.stage.svm.Svm;
import org.scijava.plugin.Plugin;

/** The usual control of the field: an SVM on each pixel's standardized spectrum. */
@Plugin(
    type = Method.class,
    name = "svm",
    description = "A support vector machine on single spectra, tuned by cross-validation.")
public final class SpectralSvm implements Method<SvmOptions> {
  @Override
  public SvmOptions defaults() {
    return SvmOptions.tuned(Svm.Kernel.RBF);
  }

  @Override
  public Training train(Training training, SvmOptions options) {
    return training.then(Scale.standard()).then(options.step());
  }

  @Override
  public String citation() {
    return "F. Melgani and L. Bruzzone (2004). Classification of hyperspectral remote sensing images"
        + " with support vector machines. IEEE Transactions on Geoscience and Remote Sensing 42(8), 1778-1790.";
  }
}
