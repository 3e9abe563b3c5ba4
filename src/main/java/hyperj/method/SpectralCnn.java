package hyperj.method;

import hyperj.model.Training;
import hyperj.nn.Activation;
import hyperj.nn.Layer;
import hyperj.stage.network.Augmentation;
import hyperj.stage.network.Binning;
import hyperj.stage.network.Clip;
import hyperj.stage.network.Convolutional;
import hyperj.stage.spectral.Scale;
import java.util.ArrayList;
import java.util.List;
import org.scijava.plugin.Plugin;

/** Slavkovikj et al. 2015: convolutions along the spectra of a pixel and its neighbours. */
@Plugin(
    type = Method.class,
    name = "spectral-cnn",
    description = "A network that convolves along the spectra of each 3 x 3 neighbourhood.")
public final class SpectralCnn implements Method<SpectralCnn.Settings> {
  record Settings(
      @Option(value = "Side of the neighbourhood, in pixels.", min = 1, max = 15, odd = true)
          int window,
      @Option(value = "Filters in each convolution.", min = 1, max = 1024) List<Integer> filters,
      @Option(value = "Bands that a filter spans.", min = 1) int filterWidth,
      @Option(value = "Units in each dense layer.", min = 1, max = 10_000) List<Integer> dense,
      @Option(
              value = "Neighbouring bands are averaged until no more than this many are left.",
              min = 1)
          int maxBands,
      @Option(
              value = "Times that an epoch shows each pixel, all but once with noise; 1 adds none.",
              min = 1,
              max = 100)
          int augment,
      @Option(
              value = "Deviation of that noise, as a share of the class's own in each band.",
              max = 10)
          double noise,
      @Option("Rotates and mirrors the training neighbourhoods at random.") boolean turns,
      NetworkOptions network) {}

  @Override
  public Settings defaults() {
    return new Settings(
        3,
        List.of(16, 16, 16),
        16,
        List.of(800, 800),
        300,
        3,
        0.5,
        true,
        NetworkOptions.of(20, 50, 0.002, 0.5));
  }

  @Override
  public Training train(Training training, Settings options) {
    Training spectra =
        training
            .then(Clip.outliers())
            .then(Binning.toAtMost(options.maxBands()))
            .then(Scale.standard());
    int width = filterWidth(spectra, options);
    List<Layer> layers = new ArrayList<>();
    for (int filters : options.filters()) {
      int height = layers.isEmpty() ? options.window() * options.window() : 1;
      layers.add(Layer.convolution(height, width, filters, Activation.TANH));
    }
    options.dense().forEach(units -> layers.add(Layer.dense(units, Activation.TANH)));
    return spectra.then(
        Convolutional.alongSpectra(
            options.window(),
            layers,
            new Augmentation(options.turns(), options.augment(), options.noise()),
            options.network().schedule()));
  }

  /** The convolutions have no padding, and together may use up half of the spectrum at most. */
  private static int filterWidth(Training spectra, Settings options) {
    int widest = 1 + spectra.channels() / (2 * options.filters().size());
    if (widest < options.filterWidth()) {
      spectra
          .task()
          .note(
              "With only %d bands, the filters span %d instead of %d.",
              spectra.channels(), widest, options.filterWidth());
    }
    return Math.min(widest, options.filterWidth());
  }

  @Override
  public String citation() {
    return "V. Slavkovikj, S. Verstockt, W. De Neve, S. Van Hoecke and R. Van de Walle (2015)."
        + " Hyperspectral image classification with convolutional neural networks. ACM Multimedia, 1159-1162.";
  }
}
