package hyperj.stage.svm;

import hyperj.math.Matrix;
import hyperj.math.Shuffle;
import hyperj.model.Samples;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Trains the machine of one pair of classes in bounded memory. Where the pair has more pixels than
 * fit, it learns from some, and then from its support vectors and those of the rest that fall
 * inside its margin; the others would not change it.
 */
record PairTraining(Samples samples, ClassPair pair, Hyperparameters choice, long seed, Task task) {
  /** The most pixels that are trained on at once: their kernel takes 25 MB. */
  private static final int WORKING_SET = 2500;

  private static final int BLOCK = 500;

  BinarySvm run() {
    int[] order = order();
    int seen = Math.min(order.length, WORKING_SET);
    BinarySvm machine = fit(Arrays.copyOf(order, seen));
    // Once support vectors fill the set, the machine stays one of a random sample of the pixels.
    while (seen < order.length && machine.rows().length + BLOCK <= WORKING_SET) {
      int[] rows = machine.rows();
      for (; seen < order.length && rows.length + BLOCK <= WORKING_SET; seen += BLOCK) {
        int[] block = Arrays.copyOfRange(order, seen, Math.min(order.length, seen + BLOCK));
        rows = IntStream.concat(Arrays.stream(rows), insideMargin(machine, block)).toArray();
      }
      if (rows.length > machine.rows().length) {
        machine = fit(rows);
      }
    }
    return machine;
  }

  /** The pair's pixels in a random order, which starts with one of each class. */
  private int[] order() {
    int[] first = samples.rowsOf(pair.first());
    int[] second = samples.rowsOf(pair.second());
    int[] rest =
        IntStream.concat(Arrays.stream(first).skip(1), Arrays.stream(second).skip(1)).toArray();
    return IntStream.concat(
            IntStream.of(first[0], second[0]),
            Arrays.stream(Shuffle.among(rest, rest.length, new SplittableRandom(seed))))
        .toArray();
  }

  private IntStream insideMargin(BinarySvm machine, int[] rows) {
    task.checkCancelled();
    Matrix features = samples.features();
    Matrix sums =
        choice
            .kernel(features.selectRows(rows), features.selectRows(machine.rows()))
            .times(new Matrix(machine.rows().length, 1, machine.weights()));
    return IntStream.range(0, rows.length)
        .filter(i -> sign(rows[i]) * (sums.get(i, 0) + machine.intercept()) < 1)
        .map(i -> rows[i]);
  }

  private BinarySvm fit(int[] rows) {
    Matrix features = samples.features().selectRows(rows);
    return SvmSolver.solve(
            choice.kernel(features, features),
            IntStream.range(0, rows.length).toArray(),
            i -> sign(rows[i]),
            choice.cost(),
            task)
        .renumbered(rows);
  }

  private int sign(int row) {
    return pair.sign(samples.classes()[row]);
  }
}
