package hyperj.nn.blas;

import hyperj.nn.Layer;
import hyperj.nn.WeightedLayer;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A dense layer. Going back, it takes its weights a strip of rows at a time and updates each strip
 * while that and its gradient are in the cache: the whole gradient never exists.
 */
final class DenseKernel implements LayerKernel {
  private static final int STRIP_VALUES = 1 << 18;

  private final WeightedLayer initial;
  private final Floats weights;
  private final Floats bias;
  private final int inputs;
  private final int units;
  private @Nullable Signal reconstruction;

  DenseKernel(WeightedLayer layer, NativeArena arena) {
    initial = layer;
    weights = arena.copyOf(layer.weights().data());
    bias = arena.copyOf(layer.bias());
    inputs = layer.input().size();
    units = layer.layer().units();
  }

  Operand weights() {
    return weights.matrix(0, units);
  }

  /** Gives the output of the decoder that shares these weights, and so adds to their gradient. */
  void tieTo(Signal decoded) {
    reconstruction = decoded;
  }

  @Override
  public void forward(Floats input, Floats output, int examples, WorkDivider divider) {
    int size = examples * units;
    // Dividing the inputs lets each thread stream its own rows of the weights from memory.
    int parts =
        divider.split(
            inputs,
            (double) size * inputs,
            (scratch, from, to) -> {
              Operand sums = (from == 0 ? output : scratch.block(size)).matrix(0, units);
              Operand values = input.matrix(from, inputs);
              Operand rows = weights.matrix(from * units, units);
              if (from == 0) {
                output.repeat(0, bias, examples);
                sums.addProduct(values, rows, examples, units, to);
              } else {
                sums.setProduct(values, rows, examples, units, to - from);
              }
            });
    for (int part = 1; part < parts; part++) {
      output.add(0, divider.scratch(part).block(size), 0, size);
    }
    Activations.apply(initial.layer(), output, 0, examples, divider.scratch());
  }

  @Override
  public Backward backward(Layer rule, WeightUpdate descent, int batchSize, NativeArena arena) {
    int height = Operand.evenRows(STRIP_VALUES / units);
    List<Strip> strips =
        IntStream.iterate(0, first -> first < inputs, first -> first + height)
            .mapToObj(
                first -> {
                  int rows = Math.min(height, inputs - first);
                  return new Strip(
                      first, rows, descent.ofWeights(rule, weights, first * units, rows * units));
                })
            .toList();
    BiasUpdate biasUpdate = new BiasUpdate(rule, bias, descent, batchSize, arena);
    return (input, output, divider) -> {
      Activations.backward(rule, output, 0, output.examples(), divider.scratch());
      biasUpdate.run(output, divider.scratch());
      divider.split(
          strips.size(),
          2.0 * output.examples() * inputs * units,
          (scratch, from, to) ->
              strips.subList(from, to).forEach(strip -> backward(strip, input, output, scratch)));
    };
  }

  private record Strip(int first, int rows, WeightUpdate.Stretch stretch) {}

  private void backward(Strip strip, Signal input, Signal output, WorkingMemory scratch) {
    int examples = output.examples();
    Operand delta = output.gradient().matrix(0, units);
    if (input.needsGradient()) {
      input
          .gradient()
          .matrix(strip.first, inputs)
          .setProduct(
              delta,
              weights.matrix(strip.first * units, units).transposed(),
              examples,
              strip.rows,
              units);
    }
    Floats block = scratch.block(strip.rows * units);
    Operand gradient = block.matrix(0, units);
    gradient.setProduct(
        input.values().matrix(strip.first, inputs).transposed(),
        delta,
        strip.rows,
        units,
        examples);
    if (reconstruction != null) {
      gradient.addProduct(
          reconstruction.gradient().matrix(strip.first, inputs).transposed(),
          output.values().matrix(0, units),
          strip.rows,
          units,
          examples);
    }
    strip.stretch.update(block, 0, scratch);
  }

  @Override
  public WeightedLayer snapshot() {
    return initial.withValues(weights.toArray(), bias.toArray());
  }
}
