package hyperj.stage.svm;

import hyperj.math.Matrix;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import smile.base.svm.KernelMachine;
import smile.base.svm.LASVM;
import smile.math.MathEx;
import smile.math.kernel.MercerKernel;

/**
 * Smile's SVM solver, on a kernel that BLAS has computed already.
 *
 * @param gram the kernel between all training pixels
 */
record SvmSolver(Matrix gram, double cost, long seed, Task task) {
  private static final double TOLERANCE = 1e-3;

  /**
   * Smile's solver is an online one, which stops after a number of passes and not at the optimum.
   * Two are enough for most pairs; overlapping classes and a linear kernel need more.
   */
  private static final List<Integer> PASSES = List.of(2, 8, 32);

  /** The duality gap, as a share of the objective, at which more passes change no accuracy. */
  private static final double CLOSE_ENOUGH = 0.05;

  /**
   * Trains a machine.
   *
   * @param rows the pixels to learn from, with both classes among them
   * @param sign 1 or -1 for each pixel
   */
  BinarySvm solve(int[] rows, IntUnaryOperator sign) {
    BinarySvm machine = pass(rows, sign, PASSES.get(0));
    for (int i = 1; i < PASSES.size() && gap(machine, rows, sign) > CLOSE_ENOUGH; i++) {
      machine = pass(rows, sign, PASSES.get(i));
    }
    return machine;
  }

  private BinarySvm pass(int[] rows, IntUnaryOperator sign, int passes) {
    // The solver shuffles with a generator that belongs to the thread.
    MathEx.setSeed(seed);
    KernelMachine<Integer> fitted =
        new LASVM<>(new PrecomputedKernel(gram.data(), gram.columns(), task), cost, TOLERANCE)
            .fit(
                Arrays.stream(rows).boxed().toArray(Integer[]::new),
                Arrays.stream(rows).map(sign).toArray(),
                passes);
    double[] all = fitted.weights();
    int[] used = IntStream.range(0, all.length).filter(i -> all[i] != 0).toArray();
    float[] weights = new float[used.length];
    for (int i = 0; i < used.length; i++) {
      weights[i] = (float) all[used[i]];
    }
    return new BinarySvm(
        Arrays.stream(used).map(i -> fitted.vectors()[i]).toArray(),
        weights,
        (float) fitted.intercept());
  }

  /** The primal is |w|² / 2 + C x hinge losses, and the dual is the sum of |weights| - |w|² / 2. */
  private double gap(BinarySvm machine, int[] rows, IntUnaryOperator sign) {
    double squaredNorm = 0;
    double weights = 0;
    for (int i = 0; i < machine.rows().length; i++) {
      squaredNorm +=
          machine.weights()[i] * (machine.decide(gram, machine.rows()[i]) - machine.intercept());
      weights += Math.abs(machine.weights()[i]);
    }
    double primal = squaredNorm / 2;
    for (int row : rows) {
      primal += cost * Math.max(0, 1 - sign.applyAsInt(row) * machine.decide(gram, row));
    }
    return 1 - (weights - squaredNorm / 2) / primal;
  }

  @SuppressWarnings("serial") // Smile's kernels are serializable, but this one is never stored.
  private record PrecomputedKernel(float[] gram, int size, Task task)
      implements MercerKernel<Integer> {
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
