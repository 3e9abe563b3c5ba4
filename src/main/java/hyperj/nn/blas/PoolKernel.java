package hyperj.nn.blas;

import hyperj.nn.Layer;
import hyperj.nn.Shape;
import hyperj.nn.WeightedLayer;
import java.util.Arrays;

/**
 * Max-pooling. The same cell of many windows is gathered into one array, so that the comparisons
 * are long loops over one index.
 */
final class PoolKernel implements LayerKernel {
  /** What one value costs, counted in multiplications of a matrix product. */
  private static final double COST = 40;

  private static final int OUTSIDE = -1;

  private final WeightedLayer layer;
  private final int channels;
  private final int inputSize;
  private final int outputSize;

  /** For each cell of a window and each window of an example, where it lies in the input. */
  private final int[][] cells;

  PoolKernel(WeightedLayer layer) {
    this.layer = layer;
    Shape input = layer.input();
    Shape output = layer.output();
    int height = layer.layer().height();
    int width = layer.layer().width();
    channels = input.channels();
    inputSize = input.size();
    outputSize = output.size();
    cells = new int[height * width][output.positions()];
    for (int cell = 0; cell < cells.length; cell++) {
      for (int window = 0; window < output.positions(); window++) {
        int y = window / output.width() * height + cell / width;
        int x = window % output.width() * width + cell % width;
        boolean inside = y < input.height() && x < input.width();
        cells[cell][window] = inside ? (y * input.width() + x) * channels : OUTSIDE;
      }
    }
  }

  @Override
  public void forward(Floats input, Floats output, int examples, WorkDivider divider) {
    divider.split(
        examples,
        COST * examples * inputSize,
        (scratch, from, to) -> {
          for (int at = from * outputSize; at < to * outputSize; at += WorkingMemory.LENGTH) {
            int count = Math.min(WorkingMemory.LENGTH, to * outputSize - at);
            visit(0, at, count, scratch.first, input::read);
            for (int cell = 1; cell < cells.length; cell++) {
              gather(input, cell, at, count, scratch.second);
              keepLarger(scratch.first, scratch.second, count);
            }
            output.write(at, scratch.first, 0, count);
          }
        });
  }

  @Override
  public Backward backward(Layer rule, WeightUpdate descent, int batchSize, NativeArena arena) {
    return (input, output, divider) -> {
      if (input.needsGradient()) {
        divider.split(
            output.examples(),
            COST * output.examples() * inputSize,
            (scratch, from, to) ->
                route(input, output, from * outputSize, to * outputSize, scratch));
      }
    };
  }

  /** Gives each output's gradient to the first cell of its window that holds the maximum. */
  private void route(Signal input, Signal output, int from, int to, WorkingMemory scratch) {
    float[] largest = scratch.first;
    float[] unclaimed = scratch.second;
    float[] values = scratch.third;
    for (int at = from; at < to; at += WorkingMemory.LENGTH) {
      int count = Math.min(WorkingMemory.LENGTH, to - at);
      output.values().read(at, largest, 0, count);
      output.gradient().read(at, unclaimed, 0, count);
      for (int cell = 0; cell < cells.length; cell++) {
        gather(input.values(), cell, at, count, values);
        claim(values, largest, unclaimed, count);
        visit(cell, at, count, values, input.gradient()::write);
      }
    }
  }

  private void gather(Floats input, int cell, int first, int count, float[] values) {
    Arrays.fill(values, 0, count, Float.NEGATIVE_INFINITY);
    visit(cell, first, count, values, input::read);
  }

  private interface Transfer {
    void run(int offset, float[] array, int at, int count);
  }

  /** Pairs a stretch of outputs, held in an array, with one cell of their windows in the input. */
  private void visit(int cell, int first, int count, float[] array, Transfer transfer) {
    int[] offsets = cells[cell];
    int example = first / outputSize * inputSize;
    int window = first % outputSize / channels;
    int channel = first % channels;
    int at = 0;
    while (at < count) {
      int length = Math.min(channels - channel, count - at);
      if (offsets[window] != OUTSIDE) {
        transfer.run(example + offsets[window] + channel, array, at, length);
      }
      at += length;
      channel = 0;
      if (++window == offsets.length) {
        window = 0;
        example += inputSize;
      }
    }
  }

  private static void keepLarger(float[] largest, float[] values, int count) {
    for (int i = 0; i < count; i++) {
      largest[i] = Math.max(largest[i], values[i]);
    }
  }

  /** Replaces each value by its gradient. A huge factor and a clamp stand in for a branch. */
  private static void claim(float[] values, float[] largest, float[] unclaimed, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = unclaimed[i] * (1 - Math.min((largest[i] - values[i]) * Float.MAX_VALUE, 1));
    }
    for (int i = 0; i < count; i++) {
      unclaimed[i] -= values[i];
    }
  }

  @Override
  public WeightedLayer snapshot() {
    return layer;
  }
}
