package hyperj.nn.blas;

import hyperj.nn.Layer;

/** Trains the bias of a dense layer, whose gradient is the sum of those of its examples. */
final class BiasUpdate {
  private final Floats gradient;
  private final Operand ones;
  private final WeightUpdate.Stretch stretch;

  BiasUpdate(Layer layer, Floats bias, WeightUpdate descent, int batchSize, NativeArena arena) {
    gradient = arena.allocate(bias.size());
    ones = arena.ones(batchSize);
    stretch = descent.ofBias(layer, bias);
  }

  void run(Signal output, WorkingMemory scratch) {
    int units = gradient.size();
    gradient.clear(0, units);
    gradient
        .matrix(0, units)
        .addRows(output.gradient().matrix(0, units), output.examples(), units, ones);
    stretch.update(gradient, 0, scratch);
  }
}
