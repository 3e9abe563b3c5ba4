package hyperj.nn.dl4j;

import hyperj.math.Matrix;
import hyperj.nn.Network;
import hyperj.nn.Predictor;
import hyperj.task.Task;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.deeplearning4j.nn.multilayer.MultiLayerNetwork;
import org.nd4j.linalg.api.ndarray.INDArray;

/** A translated network on a thread of its own. For one caller at a time. */
final class Dl4jPredictor implements Predictor {
  private static final int BATCH_VALUES = 1 << 18;

  private final Nd4jThread thread = new Nd4jThread();
  private final MultiLayerNetwork translated;
  private final int outputs;
  private final int batchSize;
  private final Task task;

  Dl4jPredictor(Network network, Supplier<MultiLayerNetwork> translation, Task task) {
    this.task = task;
    outputs = network.output().size();
    batchSize = Math.max(1, BATCH_VALUES / network.widest());
    translated = thread.get(translation);
  }

  void run(Consumer<MultiLayerNetwork> work) {
    thread.run(() -> work.accept(translated));
  }

  <T> T with(Function<MultiLayerNetwork, T> work) {
    return thread.get(() -> work.apply(translated));
  }

  @Override
  public Matrix predict(Matrix inputs) {
    return inputs.mapRows(
        batchSize,
        outputs,
        batch -> {
          task.checkCancelled();
          return new Matrix(batch.rows(), outputs, thread.get(() -> output(batch)));
        });
  }

  private float[] output(Matrix batch) {
    try (INDArray input = Tensors.of(batch)) {
      INDArray output = translated.output(input);
      float[] values = Tensors.values(output);
      Tensors.free(output);
      return values;
    }
  }

  @Override
  public void close() {
    try (thread) {
      // Not MultiLayerNetwork.close, whose full garbage collection would follow every tile.
      thread.run(() -> Tensors.free(translated.params()));
    }
  }
}
