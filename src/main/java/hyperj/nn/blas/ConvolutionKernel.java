package hyperj.nn.blas;

import hyperj.nn.Layer;
import hyperj.nn.WeightedLayer;

/**
 * A convolution, as products of {@link PatchMatrix} and filters. The patches are laid out in blocks
 * that fit the cache, and laid out again on the way back, which is faster than keeping them.
 */
final class ConvolutionKernel implements LayerKernel {
  private static final int BLOCK_VALUES = 1 << 16;

  private final WeightedLayer initial;
  private final PatchMatrix patches;
  private final Floats weights;
  private final Floats bias;
  private final int fanIn;
  private final int filters;
  private final int positions;
  private final int blockRows;

  ConvolutionKernel(WeightedLayer layer, NativeArena arena) {
    initial = layer;
    patches = new PatchMatrix(layer);
    weights = arena.copyOf(layer.weights().data());
    bias = arena.copyOf(layer.bias());
    fanIn = layer.weights().rows();
    filters = layer.layer().units();
    positions = layer.output().positions();
    blockRows = Operand.evenRows(BLOCK_VALUES / (fanIn + filters));
  }

  /** What one example costs, counted in multiplications, with the copying around them. */
  private double cost() {
    return (double) positions * (fanIn + 16) * (filters + 16);
  }

  @Override
  public void forward(Floats input, Floats output, int examples, WorkDivider divider) {
    divider.split(
        examples,
        examples * cost(),
        (scratch, from, to) -> {
          Floats rows = scratch.block(blockRows * fanIn);
          for (int first = from * positions; first < to * positions; first += blockRows) {
            int count = Math.min(blockRows, to * positions - first);
            patches.unfold(input, first, count, rows);
            output.repeat(first * filters, bias, count);
            output
                .matrix(first * filters, filters)
                .addProduct(
                    rows.matrix(0, fanIn), weights.matrix(0, filters), count, filters, fanIn);
            Activations.apply(initial.layer(), output, first, count, scratch);
          }
        });
  }

  @Override
  public Backward backward(Layer rule, WeightUpdate descent, int batchSize, NativeArena arena) {
    return new Gradients(rule, descent, arena);
  }

  /** Each part of a batch sums its own gradient: that of the weights, then that of the bias. */
  private final class Gradients implements Backward {
    private final int length = weights.size() + filters;
    private final Layer rule;
    private final Floats sums;
    private final Operand ones;
    private final WeightUpdate.Stretch weightStretch;
    private final WeightUpdate.Stretch biasStretch;

    Gradients(Layer rule, WeightUpdate descent, NativeArena arena) {
      this.rule = rule;
      sums = arena.allocate(WorkDivider.MAX_PARTS * length);
      ones = arena.ones(blockRows);
      weightStretch = descent.ofWeights(rule, weights, 0, weights.size());
      biasStretch = descent.ofBias(rule, bias);
    }

    @Override
    public void run(Signal input, Signal output, WorkDivider divider) {
      int parts =
          divider.split(
              output.examples(),
              output.examples() * cost(),
              (scratch, from, to) -> sum(input, output, from, to, scratch));
      for (int part = 1; part < parts; part++) {
        sums.add(0, sums, part * length, length);
      }
      weightStretch.update(sums, 0, divider.scratch());
      biasStretch.update(sums, weights.size(), divider.scratch());
    }

    private void sum(Signal input, Signal output, int from, int to, WorkingMemory scratch) {
      int start = scratch.part * length;
      sums.clear(start, length);
      if (input.needsGradient()) {
        int size = initial.input().size();
        input.gradient().clear(from * size, (to - from) * size);
      }
      Floats block = scratch.block(blockRows * fanIn);
      Operand rows = block.matrix(0, fanIn);
      for (int first = from * positions; first < to * positions; first += blockRows) {
        int count = Math.min(blockRows, to * positions - first);
        Activations.backward(rule, output, first, count, scratch);
        Operand delta = output.gradient().matrix(first * filters, filters);
        patches.unfold(input.values(), first, count, block);
        sums.matrix(start, filters).addProduct(rows.transposed(), delta, fanIn, filters, count);
        sums.matrix(start + weights.size(), filters).addRows(delta, count, filters, ones);
        if (input.needsGradient()) {
          rows.setProduct(delta, weights.matrix(0, filters).transposed(), count, fanIn, filters);
          patches.fold(block, first, count, input.gradient());
        }
      }
    }
  }

  @Override
  public WeightedLayer snapshot() {
    return initial.withValues(weights.toArray(), bias.toArray());
  }
}
