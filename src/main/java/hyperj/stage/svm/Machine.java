package hyperj.stage.svm;

import hyperj.math.Matrix;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import smile.base.svm.KernelMachine;
import smile.base.svm.LASVM;
import smile.math.MathEx;
import smile.math.kernel.MercerKernel;

/**
 * A trained SVM for two classes: its decision is the intercept plus the weighted sum of the kernel
 * between a pixel and each support vector.
 *
 * @param rows the support vectors, as rows of the training pixels
 */
record Machine(int[] rows, float[] weights, float intercept) {
  private static final double TOLERANCE = 1e-3;
  private static final int PASSES = 2;

  /**
   * Trains Smile's solver on a kernel that is computed already.
   *
   * @param gram the kernel between all training pixels
   * @param rows those to learn from, with both classes among them
   */
  static Machine fit(
      Matrix gram, int[] rows, IntPredicate positive, double cost, long seed, Task task) {
    // The solver shuffles with a generator that belongs to the thread.
    MathEx.setSeed(seed);
    KernelMachine<Integer> fitted =
        new LASVM<>(new Lookup(gram.data(), gram.columns(), task), cost, TOLERANCE)
            .fit(
                Arrays.stream(rows).boxed().toArray(Integer[]::new),
                Arrays.stream(rows).map(row -> positive.test(row) ? 1 : -1).toArray(),
                PASSES);
    int[] used =
        IntStream.range(0, fitted.weights().length).filter(i -> fitted.weights()[i] != 0).toArray();
    float[] weights = new float[used.length];
    for (int i = 0; i < used.length; i++) {
      weights[i] = (float) fitted.weights()[used[i]];
    }
    return new Machine(
        Arrays.stream(used).map(i -> fitted.vectors()[i]).toArray(),
        weights,
        (float) fitted.intercept());
  }

  /** The decision for one row of kernel values, whose columns are the training pixels. */
  float decide(Matrix kernel, int row) {
    double sum = intercept;
    for (int i = 0; i < rows.length; i++) {
      sum += weights[i] * kernel.get(row, rows[i]);
    }
    return (float) sum;
  }

  /** The same machine, for training pixels that were picked from a longer list. */
  Machine renumbered(int[] picked) {
    return new Machine(Arrays.stream(rows).map(row -> picked[row]).toArray(), weights, intercept);
  }

  @SuppressWarnings("serial") // Smile's kernels are serializable, but this one is never stored.
  private record Lookup(float[] gram, int size, Task task) implements MercerKernel<Integer> {
    @Override
    public double k(Integer row, Integer column) {
      if (row.intValue() == column.intValue()) {
        // The solver has no other way to be stopped, and asks this of each pixel that it takes in.
        task.checkCancelled();
      }
      return gram[column * size + row];
    }

    @Override
    public double[] kg(Integer row, Integer column) {
      return new double[] {k(row, column)};
    }

    @Override
    public MercerKernel<Integer> of(double[] hyperparameters) {
      return this;
    }

    @Override
    public double[] hyperparameters() {
      return new double[0];
    }

    @Override
    public double[] lo() {
      return hyperparameters();
    }

    @Override
    public double[] hi() {
      return hyperparameters();
    }
  }
}
