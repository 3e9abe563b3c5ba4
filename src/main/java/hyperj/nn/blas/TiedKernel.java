package hyperj.nn.blas;

import hyperj.nn.Layer;
import hyperj.nn.WeightedLayer;

/** The decoder of an autoencoder with tied weights, which its encoder owns and updates. */
final class TiedKernel implements LayerKernel {
  private final WeightedLayer initial;
  private final DenseKernel encoder;
  private final Floats bias;
  private final int codes;
  private final int units;

  TiedKernel(WeightedLayer layer, DenseKernel encoder, NativeArena arena) {
    initial = layer;
    this.encoder = encoder;
    bias = arena.copyOf(layer.bias());
    codes = layer.input().size();
    units = layer.layer().units();
  }

  @Override
  public void forward(Floats input, Floats output, int examples, WorkDivider divider) {
    output.repeat(0, bias, examples);
    output
        .matrix(0, units)
        .addProduct(input.matrix(0, codes), encoder.weights().transposed(), examples, units, codes);
    Activations.apply(initial.layer(), output, 0, examples, divider.scratch());
  }

  @Override
  public Backward backward(Layer rule, WeightUpdate descent, int batchSize, NativeArena arena) {
    BiasUpdate biasUpdate = new BiasUpdate(rule, bias, descent, batchSize, arena);
    return (input, output, divider) -> {
      Activations.backward(rule, output, 0, output.examples(), divider.scratch());
      biasUpdate.run(output, divider.scratch());
      input
          .gradient()
          .matrix(0, codes)
          .setProduct(
              output.gradient().matrix(0, units),
              encoder.weights(),
              output.examples(),
              codes,
              units);
      encoder.tieTo(output);
    };
  }

  @Override
  public WeightedLayer snapshot() {
    return initial.withValues(new float[0], bias.toArray());
  }
}
