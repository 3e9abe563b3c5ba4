package hyperj.method;

import hyperj.model.Training;
import hyperj.nn.Activation;
import hyperj.nn.Layer;
import hyperj.stage.network.Binning;
import hyperj.stage.network.Convolutional;
import hyperj.stage.sparse.SparseCode;
import hyperj.stage.spectral.Projection;
import hyperj.stage.spectral.Scale;
import hyperj.stage.svm.Svm;
import hyperj.stage.window.Window;
import hyperj.task.BadInputException;
import java.util.ArrayList;
import java.util.List;
import org.scijava.plugin.Plugin;

/** Ye et al.: an SVM on a 1-D network's activations and a sparse code, and then the multi-vote. */
@Plugin(
    type = Method.class,
    name = "sparse-joint",
    description =
        "An SVM on the features of a 1-D convolutional network and a sparse code, with a vote.")
public final class SparseJoint implements Method<SparseJoint.Settings> {
  /** Similar pixels may use quite different atoms, so the code is the noisier feature. */
  private static final double CODE_WEIGHT = 0.01;

  /** The mean variance of a neighbour's components, where a band has 1. */
  private static final double NEIGHBOUR_WEIGHT = 4;

  record Settings(
      @Option(
              value = "Principal components of each neighbour; 0 is a tenth of the bands.",
              max = 1000)
          int components,
      @Option(
              value = "Side of the neighbourhood; 1 takes the spectrum alone.",
              min = 1,
              max = 11,
              odd = true)
          int window,
      @Option(
              value = "Neighbouring bands are averaged until no more than this many are left.",
              min = 1)
          int maxBands,
      @Option(value = "Filters in each convolution.", min = 1, max = 1000) List<Integer> filters,
      @Option(value = "Their widths, repeated if there are more convolutions.", min = 1, max = 100)
          List<Integer> filterWidths,
      @Option(value = "Units of the dense layer; 0 leaves the network out.", max = 10_000)
          int units,
      @Option(
              value =
                  "Atoms of the dictionary, which learns from at most 30 labelled pixels an atom; 0 leaves the sparse code out.",
              max = 2000)
          int atoms,
      @Option(value = "The most atoms in a pixel's code.", min = 1, max = 100) int sparsity,
      NetworkOptions network,
      SvmOptions svm) {
    Settings {
      if (units == 0 && atoms == 0) {
        throw BadInputException.of(
            "With units and atoms both 0, there are no features. Raise one of them.");
      }
    }
  }

  @Override
  public Settings defaults() {
    return new Settings(
        0,
        3,
        256,
        List.of(12, 32, 64, 128),
        List.of(4, 5, 4, 5),
        1000,
        200,
        10,
        NetworkOptions.of(8, 64, 0.002),
        SvmOptions.tuned(Svm.Kernel.RBF));
  }

  @Override
  public Training train(Training training, Settings options) {
    Training spectra = training.then(Binning.toAtMost(options.maxBands())).then(Scale.standard());
    Training input = withNeighbours(spectra, options);
    int lead = options.window() == 1 ? 0 : spectra.channels();
    List<Training> features = new ArrayList<>();
    if (options.units() > 0) {
      features.add(
          input
              .then(
                  Convolutional.features(
                      lead, options.window(), layers(options), options.network().schedule()))
              .then(Scale.toTotalVariance(1)));
    }
    if (options.atoms() > 0) {
      features.add(
          input
              .then(SparseCode.learned(options.atoms(), options.sparsity()))
              .then(Scale.toTotalVariance(CODE_WEIGHT)));
    }
    return input.join(features.toArray(Training[]::new)).then(options.svm().step());
  }

  /** Section 2.1: the spectrum, followed by the principal components of the window. */
  private static Training withNeighbours(Training spectra, Settings options) {
    if (options.window() == 1) {
      return spectra;
    }
    int components =
        options.components() > 0 ? options.components() : Math.max(3, spectra.channels() / 10);
    return spectra.join(
        spectra,
        spectra
            .then(Projection.pca(components))
            .then(Scale.toTotalVariance(NEIGHBOUR_WEIGHT * components))
            .then(Window.flattened(options.window())));
  }

  /** Section 2.2: pooling follows every convolution but the last. */
  private static List<Layer> layers(Settings options) {
    List<Layer> layers = new ArrayList<>();
    for (int i = 0; i < options.filters().size(); i++) {
      if (i > 0) {
        layers.add(Layer.maxPool(1, 2));
      }
      int width = options.filterWidths().get(i % options.filterWidths().size());
      layers.add(Layer.convolution(1, width, options.filters().get(i), Activation.RELU));
    }
    layers.add(Layer.dense(options.units(), Activation.RELU));
    return layers;
  }

  @Override
  public boolean votes() {
    return true;
  }

  @Override
  public String citation() {
    return "D. Ye, R. Zhang and D. Xue. Hyperspectral image classification using multi vote"
        + " strategy on convolutional neural network and sparse representation joint feature.";
  }
}
