package hyperj.stage.kernel;

import hyperj.math.Matrix;
import java.util.stream.IntStream;

/** A factor for each channel. Those with 0 are left out. */
public record ChannelWeights(float[] weights) {
  int used() {
    return (int) IntStream.range(0, weights.length).filter(c -> weights[c] != 0).count();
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
