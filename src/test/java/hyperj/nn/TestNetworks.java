package hyperj.nn;

import static hyperj.nn.Activation.LINEAR;
import static hyperj.nn.Activation.RELU;
import static hyperj.nn.Activation.SIGMOID;
import static hyperj.nn.Activation.SOFTMAX;
import static hyperj.nn.Activation.TANH;

import hyperj.math.Matrix;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Small networks that between them have every layer, activation and loss. */
enum TestNetworks {
  DENSE(
      Shape.vector(7),
      Loss.CROSS_ENTROPY,
      Layer.dense(6, SIGMOID),
      Layer.dense(5, TANH),
      Layer.dense(3, SOFTMAX)),
  TIED(Shape.vector(7), Loss.CROSS_ENTROPY, Layer.dense(4, SIGMOID), Layer.tiedDecoder(7, SIGMOID)),
  SPARSE(
      Shape.vector(7),
      Loss.SQUARED_ERROR,
      Layer.dense(6, RELU).withSparsity(0.05),
      Layer.dense(3, LINEAR),
      Layer.dense(5, TANH).withSparsity(0.05),
      Layer.dense(7, SIGMOID)),
  ALONG_A_ROW(
      new Shape(1, 15, 1),
      Loss.CROSS_ENTROPY,
      Layer.convolution(1, 3, 3, TANH),
      Layer.maxPool(1, 2),
      Layer.convolution(1, 4, 4, RELU),
      Layer.dense(3, SOFTMAX)),
  ALONG_SPECTRA(
      new Shape(9, 8, 1),
      Loss.CROSS_ENTROPY,
      Layer.convolution(9, 3, 2, TANH),
      Layer.convolution(1, 3, 3, TANH),
      Layer.dense(3, SOFTMAX)),
  OVER_AN_IMAGE(
      new Shape(6, 9, 2),
      Loss.CROSS_ENTROPY,
      Layer.convolution(3, 2, 3, TANH),
      Layer.convolution(2, 4, 4, LINEAR),
      Layer.maxPool(2, 2),
      Layer.dense(3, SOFTMAX));

  static final int BATCH = 5;

  final Loss loss;
  private final Shape input;
  private final List<Layer> layers;

  TestNetworks(Shape input, Loss loss, Layer... layers) {
    this.input = input;
    this.loss = loss;
    this.layers = List.of(layers);
  }

  /** With random biases too, which training starts at 0. */
  Network network() {
    RandomGenerator random = new SplittableRandom(3);
    return new Network(
        Network.random(input, layers, random).layers().stream()
            .map(
                l ->
                    l.withValues(
                        l.weights().data(), uniform(1, l.bias().length, -0.3, random).data()))
            .toList());
  }

  Matrix inputs() {
    return uniform(BATCH, input.size(), -1, new SplittableRandom(4));
  }

  Matrix targets() {
    Layer last = layers.get(layers.size() - 1);
    return last.activation() == SOFTMAX
        ? oneHot(BATCH, last.units())
        : uniform(BATCH, last.units(), 0, new SplittableRandom(5));
  }

  /** Row r is of class r modulo the number of classes. */
  static Matrix oneHot(int rows, int classes) {
    Matrix targets = new Matrix(rows, classes);
    for (int row = 0; row < rows; row++) {
      targets.set(row, row % classes, 1);
    }
    return targets;
  }

  /** From {@code low} to 1. */
  static Matrix uniform(int rows, int columns, double low, RandomGenerator random) {
    Matrix matrix = new Matrix(rows, columns);
    for (int i = 0; i < matrix.data().length; i++) {
      matrix.data()[i] = (float) random.nextDouble(low, 1);
    }
    return matrix;
  }

  /** Every array of weights and of biases; not copies. */
  static List<float[]> tensors(Network network) {
    return network.layers().stream().flatMap(l -> Stream.of(l.weights().data(), l.bias())).toList();
  }
}
