package hyperj.nn.blas;

/**
 * What passes between two layers in training.
 *
 * @param gradient of the loss, for each of the values; empty at the network's input, where none is
 *     needed
 */
record Signal(Floats values, Floats gradient, int examples) {
  boolean needsGradient() {
    return gradient.size() > 0;
  }
}
