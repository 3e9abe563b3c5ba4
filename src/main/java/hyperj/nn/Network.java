package hyperj.nn;

import hyperj.math.Matrix;
import hyperj.task.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * A feed-forward network as plain data, which either engine runs and a model file stores.
 *
 * <pre>{@code
 * Network.random(
 *     new Shape(11, 11, 25),
 *     List.of(Layer.convolution(3, 3, 32, RELU), Layer.maxPool(2, 2), Layer.dense(16, SOFTMAX)),
 *     random)
 * }</pre>
 */
public record Network(List<WeightedLayer> layers) {
  /** With the optimizer's state and a saved copy, a training holds 20 bytes for each. */
  private static final long MAX_WEIGHTS = 100_000_000;

  /** Copies the list, but not the weights. Refuses no layers, and layers that do not fit. */
  public Network {
    layers = List.copyOf(layers);
    if (layers.isEmpty() || layers.get(0).layer().kind() == Layer.Kind.TIED_DECODER) {
      throw new IllegalArgumentException("A network needs a first layer, which cannot be tied");
    }
    for (int i = 1; i < layers.size(); i++) {
      requireFit(layers.get(i - 1), layers.get(i));
    }
  }

  private static void requireFit(WeightedLayer before, WeightedLayer next) {
    Matrix.requireEqual(before.output().size(), next.input().size());
    if (next.layer().kind() == Layer.Kind.TIED_DECODER
        && (before.layer().kind() != Layer.Kind.DENSE
            || before.input().size() != next.layer().units())) {
      throw new IllegalArgumentException("A tied decoder must mirror the dense layer before it");
    }
  }

  /** An untrained network. A filter that is larger than its input is cut down to it. */
  public static Network random(Shape input, List<Layer> layers, RandomGenerator random) {
    List<WeightedLayer> weighted = new ArrayList<>();
    Shape shape = input;
    long weights = 0;
    for (Layer wanted : layers) {
      Layer layer = wanted.fitting(shape);
      weights += (layer.fanIn(shape) + 1L) * layer.units();
      if (weights > MAX_WEIGHTS) {
        throw BadInputException.of(
            "The network would have more than the limit of %,d weights. Choose fewer filters or units, a smaller window or fewer bands.",
            MAX_WEIGHTS);
      }
      weighted.add(WeightedLayer.random(shape, layer, random));
      shape = layer.output(shape);
    }
    return new Network(weighted);
  }

  /** The number of layers, pooling included. */
  public int depth() {
    return layers.size();
  }

  /** The shape of one example as the first layer reads it. */
  public Shape input() {
    return layers.get(0).input();
  }

  /** The shape that the last layer gives for one example. */
  public Shape output() {
    return layers.get(depth() - 1).output();
  }

  /** The most values that one example has on its way through. */
  public int widest() {
    return layers.stream().mapToInt(l -> l.output().size()).reduce(input().size(), Math::max);
  }

  /** The layers from {@code from} up to, but without, {@code to}. */
  public Network range(int from, int to) {
    return new Network(layers.subList(from, to));
  }

  /** These layers and then those of {@code next}, whose input must have the size of this output. */
  public Network then(Network next) {
    return new Network(Stream.concat(layers.stream(), next.layers.stream()).toList());
  }

  /** The same layers on an input of another height and width, which no dense layer allows. */
  public Network over(int height, int width) {
    List<WeightedLayer> resized = new ArrayList<>();
    Shape shape = new Shape(height, width, input().channels());
    for (WeightedLayer each : layers) {
      resized.add(new WeightedLayer(shape, each.layer(), each.weights(), each.bias()));
      shape = each.layer().output(shape);
    }
    return new Network(resized);
  }

  /** The same function, in which each tied decoder has become a dense layer. */
  public Network untied() {
    List<WeightedLayer> free = new ArrayList<>(layers);
    for (int i = 1; i < depth(); i++) {
      WeightedLayer each = layers.get(i);
      if (each.layer().kind() == Layer.Kind.TIED_DECODER) {
        Layer dense = Layer.dense(each.layer().units(), each.layer().activation());
        Matrix weights = layers.get(i - 1).weights().transposed();
        free.set(i, new WeightedLayer(each.input(), dense, weights, each.bias()));
      }
    }
    return new Network(free);
  }

  /** The same weights, in layers that all learn at this share of the learning rate. */
  public Network withRateShare(double share) {
    return new Network(
        layers.stream().map(each -> each.withLayer(each.layer().withRateShare(share))).toList());
  }

  /** Whether no weight or bias is NaN or infinite. */
  public boolean isFinite() {
    return layers.stream().allMatch(WeightedLayer::isFinite);
  }
}
