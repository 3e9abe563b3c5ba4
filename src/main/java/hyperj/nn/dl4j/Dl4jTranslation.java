package hyperj.nn.dl4j;

import hyperj.nn.Activation;
import hyperj.nn.Layer;
import hyperj.nn.Loss;
import hyperj.nn.Network;
import hyperj.nn.Shape;
import hyperj.nn.WeightedLayer;
import java.util.List;
import java.util.function.BiConsumer;
import org.deeplearning4j.nn.conf.CNN2DFormat;
import org.deeplearning4j.nn.conf.ConvolutionMode;
import org.deeplearning4j.nn.conf.InputPreProcessor;
import org.deeplearning4j.nn.conf.NeuralNetConfiguration;
import org.deeplearning4j.nn.conf.layers.BaseLayer;
import org.deeplearning4j.nn.conf.layers.ConvolutionLayer;
import org.deeplearning4j.nn.conf.layers.DenseLayer;
import org.deeplearning4j.nn.conf.layers.LossLayer;
import org.deeplearning4j.nn.conf.layers.OutputLayer;
import org.deeplearning4j.nn.conf.layers.PoolingType;
import org.deeplearning4j.nn.conf.layers.SubsamplingLayer;
import org.deeplearning4j.nn.conf.preprocessor.CnnToFeedForwardPreProcessor;
import org.deeplearning4j.nn.conf.preprocessor.ComposableInputPreProcessor;
import org.deeplearning4j.nn.conf.preprocessor.FeedForwardToCnnPreProcessor;
import org.deeplearning4j.nn.multilayer.MultiLayerNetwork;
import org.deeplearning4j.nn.weights.WeightInit;
import org.jspecify.annotations.Nullable;
import org.nd4j.linalg.activations.IActivation;
import org.nd4j.linalg.activations.impl.ActivationIdentity;
import org.nd4j.linalg.activations.impl.ActivationReLU;
import org.nd4j.linalg.activations.impl.ActivationSigmoid;
import org.nd4j.linalg.activations.impl.ActivationSoftmax;
import org.nd4j.linalg.activations.impl.ActivationTanH;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.lossfunctions.ILossFunction;
import org.nd4j.linalg.lossfunctions.impl.LossBinaryXENT;
import org.nd4j.linalg.lossfunctions.impl.LossL2;
import org.nd4j.linalg.lossfunctions.impl.LossMCXENT;

/**
 * A network in DeepLearning4J's own layers. It takes and gives one example a row, and its images
 * have their channels last, as ours do. A tied decoder becomes a dense layer.
 */
final class Dl4jTranslation {
  private Dl4jTranslation() {}

  /** Of stock classes alone, so that any program with DeepLearning4J can load it. */
  static MultiLayerNetwork forPrediction(Network network) {
    Activation last = network.layers().get(network.depth() - 1).layer().activation();
    Loss loss = last == Activation.SOFTMAX ? Loss.CROSS_ENTROPY : Loss.SQUARED_ERROR;
    return of(network, loss, (layer, configuration) -> {});
  }

  /** {@code rule} adds what training needs to the configuration of each layer with weights. */
  static MultiLayerNetwork of(Network network, Loss loss, BiConsumer<Layer, BaseLayer> rule) {
    List<WeightedLayer> layers = network.layers();
    NeuralNetConfiguration.ListBuilder list =
        new NeuralNetConfiguration.Builder()
            .dataType(DataType.FLOAT)
            .weightInit(WeightInit.ZERO)
            .list();
    Shape image = null;
    for (int i = 0; i < layers.size(); i++) {
      WeightedLayer each = layers.get(i);
      org.deeplearning4j.nn.conf.layers.Layer translated =
          layer(each, i == layers.size() - 1 ? loss : null);
      if (translated instanceof BaseLayer weighted) {
        weighted.setActivationFn(activation(each.layer().activation()));
        rule.accept(each.layer(), weighted);
      }
      list.layer(i, translated);
      InputPreProcessor reshape = reshape(image, isImage(each) ? each.input() : null);
      if (reshape != null) {
        list.inputPreProcessor(i, reshape);
      }
      image = isImage(each) ? each.output() : null;
    }
    if (image != null) {
      list.layer(
          layers.size(),
          new LossLayer.Builder(new LossL2()).activation(new ActivationIdentity()).build());
      list.inputPreProcessor(layers.size(), flatten(image));
    }
    MultiLayerNetwork translated =
        new MultiLayerNetwork(list.validateOutputLayerConfig(false).build());
    translated.init();
    Tensors.load(network.untied(), translated);
    return translated;
  }

  private static boolean isImage(WeightedLayer layer) {
    return layer.layer().kind() == Layer.Kind.CONVOLUTION
        || layer.layer().kind() == Layer.Kind.MAX_POOL;
  }

  private static org.deeplearning4j.nn.conf.layers.Layer layer(
      WeightedLayer weighted, @Nullable Loss loss) {
    Layer layer = weighted.layer();
    int inputs = weighted.input().size();
    return switch (layer.kind()) {
      case DENSE, TIED_DECODER ->
          loss == null
              ? new DenseLayer.Builder().nIn(inputs).nOut(layer.units()).build()
              : new OutputLayer.Builder(loss(loss, layer)).nIn(inputs).nOut(layer.units()).build();
      case CONVOLUTION ->
          new ConvolutionLayer.Builder(layer.height(), layer.width())
              .dataFormat(CNN2DFormat.NHWC)
              .nIn(weighted.input().channels())
              .nOut(layer.units())
              .build();
      case MAX_POOL ->
          new SubsamplingLayer.Builder(PoolingType.MAX)
              .kernelSize(layer.height(), layer.width())
              .stride(layer.height(), layer.width())
              .convolutionMode(ConvolutionMode.Same)
              .dataFormat(CNN2DFormat.NHWC)
              .build();
    };
  }

  /** From one image to another, where null is a plain row. */
  private static @Nullable InputPreProcessor reshape(@Nullable Shape from, @Nullable Shape to) {
    if (to == null) {
      return from == null ? null : flatten(from);
    }
    if (from == null) {
      return unflatten(to);
    }
    return from.equals(to) ? null : new ComposableInputPreProcessor(flatten(from), unflatten(to));
  }

  // Both only regroup values, as channels, height and width: naming our three axes so keeps them.
  private static InputPreProcessor flatten(Shape image) {
    return new CnnToFeedForwardPreProcessor(image.width(), image.channels(), image.height());
  }

  private static InputPreProcessor unflatten(Shape image) {
    return new FeedForwardToCnnPreProcessor(image.width(), image.channels(), image.height());
  }

  private static ILossFunction loss(Loss loss, Layer last) {
    if (loss == Loss.SQUARED_ERROR) {
      return new LossL2();
    }
    return last.activation() == Activation.SOFTMAX ? new LossMCXENT() : new LossBinaryXENT();
  }

  private static IActivation activation(Activation activation) {
    return switch (activation) {
      case LINEAR -> new ActivationIdentity();
      case SIGMOID -> new ActivationSigmoid();
      case TANH -> new ActivationTanH();
      case RELU -> new ActivationReLU();
      case SOFTMAX -> new ActivationSoftmax();
    };
  }
}
