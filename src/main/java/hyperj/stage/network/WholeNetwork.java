package hyperj.stage.network;

import hyperj.math.Matrix;
import hyperj.model.Chain;
import hyperj.model.Stage;
import hyperj.nn.Activation;
import hyperj.nn.Layer;
import hyperj.nn.Network;
import hyperj.nn.Shape;
import hyperj.nn.WeightedLayer;
import hyperj.stage.spectral.Projection;
import hyperj.stage.spectral.Scale;
import hyperj.stage.window.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A classifier's stages, up to the end of its last network, as one network: scalings and
 * projections become linear layers, and whatever comes before a window is done to each of its
 * pixels by 1 x 1 convolutions.
 *
 * @param window the side of the patch of spectra that goes in; 1 for a single spectrum
 */
public record WholeNetwork(Network network, int window) {
  /** Empty if there is no network, or a stage before it cannot be written as layers. */
  public static Optional<WholeNetwork> of(Chain classifier) {
    List<WeightedLayer> layers = new ArrayList<>();
    int window = 1;
    WholeNetwork whole = null;
    for (Stage stage : classifier.stages()) {
      if (stage instanceof Window || stage instanceof PatchNetwork) {
        if (window > 1) {
          break;
        }
        int side = 2 * stage.margin() + 1;
        layers.replaceAll(layer -> onEachPixel(layer, side));
        window = side;
      }
      if (stage instanceof NetworkStage trained) {
        layers.addAll(trained.network().layers());
        whole = new WholeNetwork(new Network(layers), window);
      } else if (stage instanceof Scale scale) {
        layers.add(linear(scale.offset(), diagonal(scale.factor())));
      } else if (stage instanceof Projection projection) {
        layers.add(linear(projection.mean(), projection.axes()));
      } else if (stage instanceof Clip clip) {
        layers.addAll(clipping(clip));
      } else if (!(stage instanceof Window)) {
        break;
      }
    }
    return Optional.ofNullable(whole);
  }

  private static WeightedLayer linear(float[] origin, Matrix axes) {
    float[] bias = new Matrix(1, origin.length, origin).times(axes).data();
    for (int i = 0; i < bias.length; i++) {
      bias[i] = -bias[i];
    }
    return new WeightedLayer(
        Shape.vector(origin.length), Layer.dense(bias.length, Activation.LINEAR), axes, bias);
  }

  /** With r for ReLU, a clipped x is high - r(high - low - r(x - low)). */
  private static List<WeightedLayer> clipping(Clip clip) {
    int bands = clip.low().length;
    float[] belowLow = new float[bands];
    float[] range = new float[bands];
    for (int c = 0; c < bands; c++) {
      belowLow[c] = -clip.low()[c];
      range[c] = clip.high()[c] - clip.low()[c];
    }
    return List.of(
        eachBand(1, belowLow, Activation.RELU),
        eachBand(-1, range, Activation.RELU),
        eachBand(-1, clip.high(), Activation.LINEAR));
  }

  private static WeightedLayer eachBand(float factor, float[] bias, Activation activation) {
    float[] factors = new float[bias.length];
    Arrays.fill(factors, factor);
    return new WeightedLayer(
        Shape.vector(bias.length), Layer.dense(bias.length, activation), diagonal(factors), bias);
  }

  private static Matrix diagonal(float[] values) {
    Matrix matrix = new Matrix(values.length, values.length);
    for (int i = 0; i < values.length; i++) {
      matrix.set(i, i, values[i]);
    }
    return matrix;
  }

  private static WeightedLayer onEachPixel(WeightedLayer dense, int side) {
    return new WeightedLayer(
        new Shape(side, side, dense.input().size()),
        Layer.convolution(1, 1, dense.layer().units(), dense.layer().activation()),
        dense.weights(),
        dense.bias());
  }
}
