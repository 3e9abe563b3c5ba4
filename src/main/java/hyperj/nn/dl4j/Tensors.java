package hyperj.nn.dl4j;

import hyperj.math.Matrix;
import hyperj.nn.Network;
import hyperj.nn.WeightedLayer;
import java.util.ArrayList;
import java.util.List;
import org.deeplearning4j.nn.multilayer.MultiLayerNetwork;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;

/** Moves values to and from ND4J, and frees each temporary array at once. */
final class Tensors {
  static final String WEIGHTS = "W";
  private static final String BIAS = "b";

  private Tensors() {}

  static INDArray of(Matrix matrix) {
    return Nd4j.create(matrix.data(), new long[] {matrix.rows(), matrix.columns()}, 'c');
  }

  static void free(INDArray array) {
    if (array.closeable()) {
      array.close();
    }
  }

  /** The values with the last axis running fastest. */
  static float[] values(INDArray array) {
    try (INDArray copy = array.dup('c')) {
      return copy.data().asFloat();
    }
  }

  /** Copies the weights of a network without tied layers to its translation. */
  static void load(Network network, MultiLayerNetwork target) {
    for (int i = 0; i < network.depth(); i++) {
      WeightedLayer layer = network.layers().get(i);
      if (layer.bias().length > 0) {
        assign(weights(target, i), layer.weights().data());
        assign(target.getLayer(i).getParam(BIAS), layer.bias());
      }
    }
  }

  /** The network with the weights that its translation has now. */
  static Network read(MultiLayerNetwork source, Network network) {
    List<WeightedLayer> layers = new ArrayList<>();
    for (int i = 0; i < network.depth(); i++) {
      WeightedLayer layer = network.layers().get(i);
      layers.add(
          layer.withValues(
              layer.weights().rows() == 0 ? new float[0] : values(weights(source, i)),
              layer.bias().length == 0 ? new float[0] : values(source.getLayer(i).getParam(BIAS))));
    }
    return new Network(layers);
  }

  /** A view in our order. DeepLearning4J keeps filters as filter, channel, y, x. */
  private static INDArray weights(MultiLayerNetwork network, int layer) {
    INDArray weights = network.getLayer(layer).getParam(WEIGHTS);
    return weights.rank() == 4 ? weights.permute(2, 3, 1, 0) : weights;
  }

  private static void assign(INDArray target, float[] values) {
    try (INDArray source = Nd4j.create(values, target.shape(), 'c')) {
      target.assign(source);
    }
  }
}
