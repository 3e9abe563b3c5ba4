package hyperj.method;

import hyperj.model.Training;
import hyperj.stage.spectral.Projection;
import hyperj.stage.spectral.Scale;
import hyperj.stage.svm.Svm;
import hyperj.stage.window.Window;
import org.scijava.plugin.Plugin;

/** A control of Lin et al.: an SVM on the leading principal components. */
@Plugin(
    type = Method.class,
    name = "pca-svm",
    description = "A support vector machine on the leading principal components.")
public final class PcaSvm implements Method<PcaSvm.Settings> {
  record Settings(
      @Option(value = "Principal components to keep.", min = 1) int components,
      @Option(
              value = "Side of the window of components that the SVM sees.",
              min = 1,
              max = 15,
              odd = true)
          int window,
      SvmOptions svm) {}

  @Override
  public Settings defaults() {
    return new Settings(25, 1, SvmOptions.tuned(Svm.Kernel.RBF));
  }

  @Override
  public Training train(Training training, Settings options) {
    return training
        .then(Scale.standard())
        .then(Projection.pca(options.components()))
        .then(Window.flattened(options.window()))
        .then(options.svm().step());
  }

  @Override
  public String citation() {
    return Citations.LIN;
  }
}
