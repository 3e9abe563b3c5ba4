package hyperj.nn.blas;

import hyperj.math.Matrix;
import hyperj.nn.Network;
import hyperj.nn.Predictor;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.List;

/** The memory in which one batch after another goes through a network. For one caller at a time. */
final class ForwardPass implements Predictor {
  private final NativeArena arena = new NativeArena();
  private final List<Floats> values = new ArrayList<>();
  private final List<LayerKernel> kernels;
  private final int batchSize;
  private final int inputs;
  private final int outputs;
  private final WorkDivider divider;

  ForwardPass(Network network, List<LayerKernel> kernels, int batchSize, int maxParts, Task task) {
    this.kernels = kernels;
    this.batchSize = batchSize;
    inputs = network.input().size();
    outputs = network.output().size();
    divider = new WorkDivider(task, maxParts, arena);
    values.add(arena.allocate(batchSize * inputs));
    network
        .layers()
        .forEach(layer -> values.add(arena.allocate(batchSize * layer.output().size())));
  }

  WorkDivider divider() {
    return divider;
  }

  /** What went into a layer in the last batch; after the last layer, what came out. */
  Floats values(int layer) {
    return values.get(layer);
  }

  /** Runs one batch of rows, and writes their outputs to the same rows of {@code result}. */
  void run(Matrix rows, int first, int count, float[] result) {
    Matrix.requireEqual(rows.columns(), inputs);
    values(0).write(0, rows.data(), first * inputs, count * inputs);
    for (int i = 0; i < kernels.size(); i++) {
      kernels.get(i).forward(values(i), values(i + 1), count, divider);
    }
    values(kernels.size()).read(0, result, first * outputs, count * outputs);
  }

  @Override
  public Matrix predict(Matrix rows) {
    Matrix result = new Matrix(rows.rows(), outputs);
    for (int first = 0; first < rows.rows(); first += batchSize) {
      run(rows, first, Math.min(batchSize, rows.rows() - first), result.data());
    }
    return result;
  }

  @Override
  public void close() {
    arena.close();
  }
}
