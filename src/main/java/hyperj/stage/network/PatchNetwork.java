package hyperj.stage.network;

import hyperj.cube.Region;
import hyperj.math.Matrix;
import hyperj.model.Operator;
import hyperj.model.Tile;
import hyperj.model.WindowStage;
import hyperj.nn.Layer;
import hyperj.nn.Network;
import hyperj.nn.NetworkEngine;
import hyperj.nn.Predictor;
import hyperj.nn.Shape;
import hyperj.nn.WeightedLayer;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Runs a network on the square patch around each pixel.
 *
 * <p>Neighbouring patches overlap, and so do the results of the spatial convolutions that a network
 * starts with. Those are run once over the whole tile; only the later layers see one patch at a
 * time.
 *
 * @param window the odd side of a patch
 */
public record PatchNetwork(Network network, int window) implements WindowStage, NetworkStage {
  private static final int BATCH_VALUES = 1 << 21;
  private static final int MAX_BATCH = 512;

  public PatchNetwork {
    if (window < 1 || window % 2 == 0 || !network.isFinite()) {
      throw new IllegalArgumentException("The window is not odd, or a weight is not a number");
    }
  }

  @Override
  public int margin() {
    return window / 2;
  }

  @Override
  public int channels(int inputs) {
    Matrix.requireEqual(new Shape(window, window, inputs).size(), network.input().size());
    return network.output().size();
  }

  @Override
  public int widest(int inputs) {
    return network.layers().subList(0, sharedLayers()).stream()
        .mapToInt(layer -> layer.output().channels())
        .reduce(Math.max(inputs, channels(inputs)), Math::max);
  }

  /** How many of the first layers slide a square filter over the image itself. */
  private int sharedLayers() {
    int side = window;
    int count = 0;
    for (WeightedLayer each : network.layers().subList(0, network.depth() - 1)) {
      if (each.layer().kind() != Layer.Kind.CONVOLUTION
          || each.layer().height() != each.layer().width()
          || each.input().height() != side
          || each.input().width() != side) {
        break;
      }
      side = each.output().height();
      count++;
    }
    return count;
  }

  @Override
  public Operator<Tile> prepare(Task task) {
    NetworkEngine engine = Engines.of(task);
    int shared = sharedLayers();
    Predictor rest = engine.predictor(network.range(shared, network.depth()), task);
    return new Operator<>() {
      @Override
      public Matrix apply(Tile tile) {
        Tile features = shared == 0 ? tile : convolve(tile, network.range(0, shared), engine, task);
        return classify(tile, features, rest);
      }

      @Override
      public void close() {
        rest.close();
      }
    };
  }

  /** The convolutions' outputs, placed so that a pixel's patch of them is centred on it. */
  private static Tile convolve(Tile tile, Network convolutions, NetworkEngine engine, Task task) {
    Region region = tile.region();
    Network whole = convolutions.over(region.height(), region.width());
    Shape shape = whole.output();
    try (Predictor predictor = engine.predictor(whole, task)) {
      float[] values =
          predictor.predict(new Matrix(1, whole.input().size(), tile.values().data())).data();
      int side = convolutions.output().height();
      int shift = convolutions.input().height() / 2 - side / 2;
      return new Tile(
          new Region(region.x() + shift, region.y() + shift, shape.width(), shape.height()),
          new Matrix(shape.positions(), shape.channels(), values),
          new boolean[shape.positions()]);
    }
  }

  /** Pixels without data are not worth the network's time, and get equal outputs. */
  private Matrix classify(Tile tile, Tile features, Predictor rest) {
    Region inner = tile.region().grow(-margin());
    int side = window - (tile.region().width() - features.region().width());
    int length = side * side * features.channels();
    Matrix result = new Matrix(inner.pixels(), network.output().size());
    Arrays.fill(result.data(), 1f / result.columns());
    boolean[] valid = tile.validIn(inner);
    int[] pixels = IntStream.range(0, valid.length).filter(pixel -> valid[pixel]).toArray();
    int batch = Math.max(1, Math.min(MAX_BATCH, BATCH_VALUES / length));
    Matrix patches = new Matrix(0, length);
    for (int first = 0; first < pixels.length; first += batch) {
      int count = Math.min(batch, pixels.length - first);
      patches = patches.rows() == count ? patches : new Matrix(count, length);
      for (int row = 0; row < count; row++) {
        int pixel = pixels[first + row];
        features.copyWindow(inner.xOf(pixel), inner.yOf(pixel), side, patches, row);
      }
      Matrix outputs = rest.predict(patches);
      for (int row = 0; row < count; row++) {
        result.setRow(pixels[first + row], outputs, row);
      }
    }
    return result;
  }
}
