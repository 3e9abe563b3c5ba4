package hyperj.stage.kernel;

import hyperj.math.LinearMap;
import hyperj.math.Matrix;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A factor for each channel. Those with 0 are left out. */
record ChannelWeights(float[] weights) {
  int used() {
    return (int) IntStream.range(0, weights.length).filter(c -> weights[c] != 0).count();
  }

  /** Selects and weighs channels, and then projects them on the columns of {@code axes}, if any. */
  UnaryOperator<Matrix> projectedOn(@Nullable Matrix axes) {
    if (axes == null) {
      return this::select;
    }
    Matrix folded = new Matrix(weights.length, axes.columns());
    int row = 0;
    for (int c = 0; c < weights.length; c++) {
      for (int axis = 0; axis < axes.columns() && weights[c] != 0; axis++) {
        folded.set(c, axis, weights[c] * axes.get(row, axis));
      }
      row += weights[c] != 0 ? 1 : 0;
    }
    return new LinearMap(folded)::apply;
  }

  Matrix select(Matrix features) {
    int[] columns = IntStream.range(0, weights.length).filter(c -> weights[c] != 0).toArray();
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
