package hyperj.stage.svm;

import hyperj.math.LinearMap;
import hyperj.math.Matrix;
import hyperj.model.Operator;
import hyperj.model.PixelStage;
import hyperj.model.Samples;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The weighted sums of the RBF kernel for every {@link Pair} of classes. The machines share their
 * support vectors, so a pixel meets each of them once.
 *
 * @param vectors one a row, class by class
 * @param weights for each class, a row for each of its vectors with that vector's weight in the
 *     machine against each class
 */
record SupportVectors(Matrix vectors, float gamma, List<Matrix> weights) implements PixelStage {
  /** Gathers the machines of all pairs. The samples are in the order of their classes. */
  static SupportVectors of(Samples samples, List<Machine> machines, double gamma) {
    int[] used =
        machines.stream().flatMapToInt(m -> Arrays.stream(m.rows())).distinct().sorted().toArray();
    Samples support = samples.select(used);
    Matrix weights = new Matrix(used.length, samples.classCount());
    List<Pair> pairs = Pair.among(samples.classCount());
    for (int p = 0; p < pairs.size(); p++) {
      Machine machine = machines.get(p);
      for (int i = 0; i < machine.rows().length; i++) {
        int row = Arrays.binarySearch(used, machine.rows()[i]);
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
    return rows -> {
      List<Matrix> blocks = new ArrayList<>();
      for (int first = 0; first < rows.rows(); first += LinearMap.BLOCK_ROWS) {
        task.checkCancelled();
        Matrix block = rows.rowRange(first, Math.min(rows.rows(), first + LinearMap.BLOCK_ROWS));
        blocks.add(sums(new Hyperparameters(1, gamma).kernel(block, vectors), maps));
      }
      return Matrix.stack(blocks);
    };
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
