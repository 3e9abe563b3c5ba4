package hyperj.method;

import hyperj.stage.epls.Epls;
import hyperj.stage.epls.Pyramid;

/** The options of the unsupervised network of Romero et al. */
record EplsOptions(
    @Option(value = "Layers; 0 suits them to the image.", max = Pyramid.MAX_DEPTH) int depth,
    @Option(value = "Side of each filter.", min = 1, max = 11, odd = true) int window,
    @Option(value = "Filters in each layer.", min = 2, max = 2000) int filters,
    @Option("Whether 2 x 2 max-pooling follows all layers but the top one.") boolean pooling,
    @Option(value = "The most patches that a layer learns from.", min = 100) int patches,
    NetworkOptions network) {

  static EplsOptions defaults() {
    return new EplsOptions(
        0, 3, 200, true, 50_000, NetworkOptions.of(4, 200, 0.001).withoutLabels());
  }

  Epls step() {
    return new Epls(depth, window, filters, pooling, patches, network.schedule());
  }
}
