package hyperj.stage.svm;

import hyperj.math.Matrix;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Sequential minimal optimization, with the choice of pairs of Fan, Chen and Lin (2005), on a
 * kernel that BLAS has computed. A pixel's weight has its sign, and is at most the cost in size.
 * Its residual is its sign less its decision without the intercept.
 */
final class SvmSolver {
  private static final double TOLERANCE = 1e-3;

  /** The duality gap, as a share of the objective, at which more steps change no accuracy. */
  private static final double CLOSE_ENOUGH = 0.01;

  /** Overlapping classes, a linear kernel and a high cost would need thousands. */
  private static final int MAX_ROUNDS = 200;

  /** Stands in for the distance between two equal pixels. */
  private static final double FLAT = 1e-12;

  private final Matrix gram;
  private final int[] rows;
  private final double cost;
  private final int[] signs;
  private final double[] diagonal;
  private final double[] weights;
  private final double[] residuals;

  private SvmSolver(Matrix gram, int[] rows, IntUnaryOperator sign, double cost) {
    this.gram = gram;
    this.rows = rows;
    this.cost = cost;
    signs = Arrays.stream(rows).map(sign).toArray();
    diagonal = Arrays.stream(rows).mapToDouble(row -> gram.get(row, row)).toArray();
    weights = new double[rows.length];
    residuals = Arrays.stream(signs).asDoubleStream().toArray();
  }

  /**
   * Trains a machine.
   *
   * @param gram the kernel between all training pixels
   * @param rows the pixels to learn from, with both classes among them
   * @param sign 1 or -1 for each pixel
   */
  static BinarySvm solve(Matrix gram, int[] rows, IntUnaryOperator sign, double cost, Task task) {
    SvmSolver solver = new SvmSolver(gram, rows, sign, cost);
    for (int round = 0; round < MAX_ROUNDS && solver.improve(); round++) {
      task.checkCancelled();
    }
    return solver.machine();
  }

  private boolean canRise(int i) {
    return weights[i] < Math.max(0, signs[i]) * cost;
  }

  private boolean canFall(int i) {
    return weights[i] > Math.min(0, signs[i]) * cost;
  }

  private IntStream all() {
    return IntStream.range(0, rows.length);
  }

  /** At the optimum, this is no higher than {@link #lowest}. */
  private double highest() {
    return all().filter(this::canRise).mapToDouble(i -> residuals[i]).max().orElseThrow();
  }

  private double lowest() {
    return all().filter(this::canFall).mapToDouble(i -> residuals[i]).min().orElseThrow();
  }

  /** Takes a step for each pixel, among those that are worth moving now; false if it is solved. */
  private boolean improve() {
    double highest = highest();
    double lowest = lowest();
    if (highest - lowest < TOLERANCE || gap() < CLOSE_ENOUGH) {
      return false;
    }
    int[] active =
        all()
            .filter(
                i ->
                    (canRise(i) && residuals[i] >= lowest)
                        || (canFall(i) && residuals[i] <= highest))
            .toArray();
    int[] resting = all().filter(i -> Arrays.binarySearch(active, i) < 0).toArray();
    double[] before = weights.clone();
    int steps = 0;
    while (steps < rows.length && step(active)) {
      steps++;
    }
    for (int i : active) {
      if (weights[i] != before[i]) {
        for (int other : resting) {
          residuals[other] -= (weights[i] - before[i]) * kernel(i, other);
        }
      }
    }
    return true;
  }

  /** Moves weight between the two pixels for which that gains most; false if none would gain. */
  private boolean step(int[] active) {
    int up = -1;
    double highest = Double.NEGATIVE_INFINITY;
    for (int i : active) {
      if (residuals[i] > highest && canRise(i)) {
        highest = residuals[i];
        up = i;
      }
    }
    int down = -1;
    double bestGain = 0;
    for (int i : active) {
      double slope = highest - residuals[i];
      if (slope >= TOLERANCE && slope * slope > bestGain * distance(up, i) && canFall(i)) {
        bestGain = slope * slope / distance(up, i);
        down = i;
      }
    }
    if (down < 0) {
      return false;
    }
    move(up, down, active);
    return true;
  }

  private void move(int up, int down, int[] active) {
    double ceiling = Math.max(0, signs[up]) * cost;
    double floor = Math.min(0, signs[down]) * cost;
    double roomAbove = ceiling - weights[up];
    double roomBelow = weights[down] - floor;
    double wanted = (residuals[up] - residuals[down]) / distance(up, down);
    double amount = Math.min(wanted, Math.min(roomAbove, roomBelow));
    // Rounding must not leave a weight just short of its bound.
    weights[up] = amount == roomAbove ? ceiling : weights[up] + amount;
    weights[down] = amount == roomBelow ? floor : weights[down] - amount;
    for (int i : active) {
      residuals[i] -= amount * (kernel(up, i) - kernel(down, i));
    }
  }

  private double kernel(int i, int j) {
    return gram.get(rows[i], rows[j]);
  }

  /** Squared, in the kernel's space. */
  private double distance(int i, int j) {
    double distance = diagonal[i] + diagonal[j] - 2 * kernel(i, j);
    return distance > 0 ? distance : FLAT;
  }

  /** What puts the pixels whose weights are between their bounds on the margin. */
  private double intercept() {
    return all()
        .filter(i -> canRise(i) && canFall(i))
        .mapToDouble(i -> residuals[i])
        .average()
        .orElseGet(() -> (highest() + lowest()) / 2);
  }

  /** The primal is |w|² / 2 + C x hinge losses, and the dual is the sum of |weights| - |w|² / 2. */
  private double gap() {
    double intercept = intercept();
    double primal = 0;
    double dual = 0;
    for (int i = 0; i < rows.length; i++) {
      double halfNorm = weights[i] * (signs[i] - residuals[i]) / 2;
      primal += halfNorm + cost * Math.max(0, signs[i] * (residuals[i] - intercept));
      dual += Math.abs(weights[i]) - halfNorm;
    }
    return 1 - dual / primal;
  }

  private BinarySvm machine() {
    int[] used = all().filter(i -> weights[i] != 0).toArray();
    float[] kept = new float[used.length];
    for (int i = 0; i < used.length; i++) {
      kept[i] = (float) weights[used[i]];
    }
    return new BinarySvm(
        Arrays.stream(used).map(i -> rows[i]).toArray(), kept, (float) intercept());
  }
}
