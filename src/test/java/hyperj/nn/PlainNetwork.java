package hyperj.nn;

import hyperj.math.Matrix;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A network's outputs and loss straight from their definitions, in doubles. */
final class PlainNetwork {
  private PlainNetwork() {}

  static double[] outputs(Network network, float[] input) {
    double[] values = IntStream.range(0, input.length).mapToDouble(i -> input[i]).toArray();
    for (WeightedLayer layer : network.untied().layers()) {
      values = outputs(layer, values);
    }
    return values;
  }

  /** The mean over the rows, with the sparsity penalties if asked. */
  static double loss(Network network, Loss loss, Matrix inputs, Matrix targets, boolean penalties) {
    boolean softmax =
        network.layers().get(network.depth() - 1).layer().activation() == Activation.SOFTMAX;
    double sum = 0;
    for (int row = 0; row < inputs.rows(); row++) {
      double[] y = outputs(network, inputs.row(row));
      for (int i = 0; i < y.length; i++) {
        double t = targets.get(row, i);
        sum +=
            loss == Loss.SQUARED_ERROR
                ? (y[i] - t) * (y[i] - t)
                : -t * Math.log(y[i]) - (softmax ? 0 : (1 - t) * Math.log(1 - y[i]));
      }
      for (int i = 0; penalties && i < network.depth(); i++) {
        sum +=
            network.layers().get(i).layer().sparsity()
                * Arrays.stream(outputs(network.range(0, i + 1), inputs.row(row)))
                    .map(Math::abs)
                    .sum();
      }
    }
    return sum / inputs.rows();
  }

  private static double[] outputs(WeightedLayer layer, double[] input) {
    double[] sums = new double[layer.output().size()];
    Arrays.setAll(sums, i -> sum(layer, input, i));
    double total = Arrays.stream(sums).map(Math::exp).sum();
    return Arrays.stream(sums)
        .map(
            x ->
                switch (layer.layer().activation()) {
                  case LINEAR -> x;
                  case SIGMOID -> 1 / (1 + Math.exp(-x));
                  case TANH -> Math.tanh(x);
                  case RELU -> Math.max(0, x);
                  case SOFTMAX -> Math.exp(x) / total;
                })
        .toArray();
  }

  private static double sum(WeightedLayer weighted, double[] input, int index) {
    Layer layer = weighted.layer();
    Shape in = weighted.input();
    Shape out = weighted.output();
    int unit = index % out.channels();
    int x = index / out.channels() % out.width();
    int y = index / out.channels() / out.width();
    if (layer.kind() == Layer.Kind.MAX_POOL) {
      double largest = Double.NEGATIVE_INFINITY;
      for (int v = y * layer.height(); v < Math.min(in.height(), (y + 1) * layer.height()); v++) {
        for (int u = x * layer.width(); u < Math.min(in.width(), (x + 1) * layer.width()); u++) {
          largest = Math.max(largest, input[(v * in.width() + u) * in.channels() + unit]);
        }
      }
      return largest;
    }
    int width = layer.kind() == Layer.Kind.DENSE ? in.width() : layer.width();
    double sum = weighted.bias()[unit];
    for (int k = 0; k < weighted.weights().rows(); k++) {
      int cell = k / in.channels();
      int position = (y + cell / width) * in.width() + x + cell % width;
      sum += weighted.weights().get(k, unit) * input[position * in.channels() + k % in.channels()];
    }
    return sum;
  }
}
