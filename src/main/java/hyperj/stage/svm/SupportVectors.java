package hyperj.stage.svm;

import hyperj.math.LinearMap;
import hyperj.math.Matrix;
import hyperj.model.Operator;
import hyperj.model.PixelStage;
import hyperj.model.Samples;
import hyperj.stage.kernel.Kernel;
import hyperj.stage.kernel.KernelRows;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The weighted sums of the RBF kernel for every {@link ClassPair} of classes. The machines share
 * their support vectors, so a pixel meets each of them once.
 *
 * @param vectors one a row, class by class
 * @param weights for each class, a row for each of its vectors with that vector's weight in the
 *     machine against each class
 */
record SupportVectors(Matrix vectors, float gamma, List<Matrix> weights) implements PixelStage {
  private static final int BLOCK_VALUES = 1 << 19;

  /** Gathers the machines of all pairs. */
  static SupportVectors of(Samples samples, List<BinarySvm> machines, double gamma) {
    BitSet supports = new BitSet();
    machines.forEach(machine -> Arrays.stream(machine.rows()).forEach(supports::set));
    int[] used =
        IntStream.range(0, samples.classCount())
            .flatMap(c -> Arrays.stream(samples.rowsOf(c)).filter(supports::get))
            .toArray();
    int[] places = new int[samples.size()];
    IntStream.range(0, used.length).forEach(place -> places[used[place]] = place);
    Samples support = samples.select(used);
    Matrix weights = new Matrix(used.length, samples.classCount());
    List<ClassPair> pairs = ClassPair.among(samples.classCount());
    for (int p = 0; p < pairs.size(); p++) {
      BinarySvm machine = machines.get(p);
      for (int i = 0; i < machine.rows().length; i++) {
        int row = places[machine.rows()[i]];
        int rival = pairs.get(p).first() + pairs.get(p).second() - support.classes()[row];
        weights.set(row, rival, machine.weights()[i]);
      }
    }
    return new SupportVectors(
        support.features(),
        (float) gamma,
        IntStream.range(0, samples.classCount())
            .mapToObj(c -> weights.selectRows(support.rowsOf(c)))
            .toList());
  }

  @Override
  public int channels(int inputs) {
    Matrix.requireEqual(inputs, vectors.columns());
    Matrix.requireEqual(vectors.rows(), weights.stream().mapToInt(Matrix::rows).sum());
    weights.forEach(ofClass -> Matrix.requireEqual(ofClass.columns(), weights.size()));
    return weights.size() * (weights.size() - 1) / 2;
  }

  @Override
  public Operator<Matrix> prepare(Task task) {
    List<LinearMap> maps = weights.stream().map(LinearMap::new).toList();
    KernelRows centres = new KernelRows(vectors);
    int blockRows = Math.max(32, Math.min(LinearMap.BLOCK_ROWS, BLOCK_VALUES / vectors.rows()));
    UnaryOperator<Matrix> decide =
        block -> {
          task.checkCancelled();
          return sums(centres.kernel(block, Kernel.RBF, gamma), maps);
        };
    return rows -> rows.mapRows(blockRows, channels(rows.columns()), decide);
  }

  private Matrix sums(Matrix kernel, List<LinearMap> maps) {
    Matrix[] parts = new Matrix[weights.size()];
    for (int c = 0, from = 0; c < parts.length; from += weights.get(c++).rows()) {
      parts[c] = maps.get(c).apply(kernel.columnRange(from, from + weights.get(c).rows()));
    }
    Matrix sums = new Matrix(kernel.rows(), parts.length * (parts.length - 1) / 2);
    for (int row = 0, at = 0; row < sums.rows(); row++) {
      for (int first = 0; first < parts.length; first++) {
        for (int second = first + 1; second < parts.length; second++) {
          sums.data()[at++] = parts[first].get(row, second) + parts[second].get(row, first);
        }
      }
    }
    return sums;
  }
}
