package hyperj.method;

import hyperj.model.Step;
import hyperj.nn.Activation;
import hyperj.nn.Layer;
import hyperj.stage.network.Augmentation;
import hyperj.stage.network.Convolutional;
import java.util.ArrayList;
import java.util.List;

/** The 2-D network of Afrin 2021, section 6.2.2, and its options. */
record PatchCnnOptions(
    @Option(value = "Side of a patch, in pixels.", min = 1, max = 51, odd = true) int window,
    @Option(value = "Filters in each convolution.", min = 1, max = 1024) List<Integer> filters,
    @Option(value = "Side of a filter, in pixels.", min = 1, max = 51) int filterSize,
    @Option("Max-pools by 2 x 2 after the last convolution.") boolean pooling,
    @Option(value = "Units in each dense layer.", min = 1, max = 10_000) List<Integer> dense,
    @Option("Rotates and mirrors the training patches at random.") boolean turns,
    NetworkOptions network) {

  static final String CITATION =
      "S. Afrin (2021). Spectral spatial classification of hyperspectral image based on stacked"
          + " autoencoder and convolutional neural network. Thesis, Rajshahi University of Engineering & Technology.";

  static PatchCnnOptions defaults() {
    return new PatchCnnOptions(
        11,
        List.of(32, 64, 128),
        3,
        true,
        List.of(540),
        true,
        NetworkOptions.of(30, 64, 0.002, 0.05));
  }

  Step step() {
    List<Layer> layers = new ArrayList<>();
    filters.forEach(
        count -> layers.add(Layer.convolution(filterSize, filterSize, count, Activation.RELU)));
    if (pooling) {
      layers.add(Layer.maxPool(2, 2));
    }
    dense.forEach(units -> layers.add(Layer.dense(units, Activation.RELU)));
    return Convolutional.overPatches(
        window, layers, new Augmentation(turns, 1, 0), network.schedule());
  }
}
