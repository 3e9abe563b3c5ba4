package hyperj.stage.kernel;

import hyperj.math.LinearMap;
import hyperj.math.Matrix;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A factor for each channel. Those with 0 are left out. */
record ChannelWeights(float[] weights) {
  /** One factor for {@code count} of so many channels, from {@code first}. */
  static ChannelWeights range(int first, int count, int channels, double factor) {
    float[] weights = new float[channels];
    Arrays.fill(weights, first, first + count, (float) factor);
    return new ChannelWeights(weights);
  }

  /** The factors of some channels. */
  ChannelWeights of(int[] channels) {
    return new ChannelWeights(new Matrix(weights.length, 1, weights).selectRows(channels).data());
  }

  /** The channels that are not left out. */
  int[] used() {
    return IntStream.range(0, weights.length).filter(c -> weights[c] != 0).toArray();
  }

  /** Selects and weighs channels, and then projects them on the columns of {@code axes}, if any. */
  UnaryOperator<Matrix> projectedOn(@Nullable Matrix axes) {
    if (axes == null) {
      return this::select;
    }
    Matrix folded = new Matrix(weights.length, axes.columns());
    int[] used = used();
    for (int row = 0; row < used.length; row++) {
      for (int axis = 0; axis < axes.columns(); axis++) {
        folded.set(used[row], axis, weights[used[row]] * axes.get(row, axis));
      }
    }
    return new LinearMap(folded)::apply;
  }

  Matrix select(Matrix features) {
    int[] columns = used();
    Matrix selected = new Matrix(features.rows(), columns.length);
    for (int row = 0; row < features.rows(); row++) {
      weigh(features.data(), row * weights.length, columns, selected.data(), row * columns.length);
    }
    return selected;
  }

  private void weigh(float[] in, int from, int[] columns, float[] out, int to) {
    for (int i = 0; i < columns.length; i++) {
      out[to + i] = in[from + columns[i]] * weights[columns[i]];
    }
  }
}
