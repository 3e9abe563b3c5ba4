package hyperj.stage.network;

import hyperj.math.Matrix;
import hyperj.model.Operator;
import hyperj.model.PixelStage;
import hyperj.nn.Network;
import hyperj.nn.Predictor;
import hyperj.task.Task;
import org.jspecify.annotations.Nullable;

/**
 * Runs a network on each pixel's vector.
 *
 * @param autoencoder the one that the network's first layers come from, if any; it is kept to show
 *     what they retain of a spectrum
 */
record PixelNetwork(Network network, @Nullable Network autoencoder)
    implements PixelStage, NetworkStage {
  public PixelNetwork {
    if (!network.isFinite()) {
      throw new IllegalArgumentException("A weight is not a number");
    }
  }

  PixelNetwork(Network network) {
    this(network, null);
  }

  @Override
  public int channels(int inputs) {
    Matrix.requireEqual(inputs, network.input().size());
    return network.output().size();
  }

  @Override
  public Operator<Matrix> prepare(Task task) {
    Predictor predictor = Engines.of(task).predictor(network, task);
    return new Operator<>() {
      @Override
      public Matrix apply(Matrix rows) {
        return predictor.predict(rows);
      }

      @Override
      public void close() {
        predictor.close();
      }
    };
  }
}
