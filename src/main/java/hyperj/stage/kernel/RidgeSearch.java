package hyperj.stage.kernel;

import hyperj.math.DoubleMatrix;
import hyperj.math.Matrix;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Finds the best {@link Ridge} for one set of features, by how well each stroke is predicted from
 * all others. With A the kernel matrix plus the penalty, a stroke's held-out residual is its block
 * of A⁻¹, inverted, times its rows of A⁻¹Y: one inversion scores every stroke.
 */
final class RidgeSearch {
  private static final double[] FACTORS = {0.03, 0.3, 2, 10};
  private static final double[] PENALTIES = {1e-5, 1e-4, 1e-3, 1e-2, 1e-1, 1};

  /**
   * With its neighbours in the grid: two smoother, two rougher, and two along the valley between.
   */
  private static final int[][] MOVES = {{0, -1}, {0, 1}, {1, 1}, {-1, -1}, {1, 0}, {-1, 0}};

  /** Each step from the start must gain this share of the error, over the number of repeats. */
  private static final double STEP_COST = 0.6;

  private final DoubleMatrix distances;
  private final HeldOutSamples samples;
  private final Task task;
  private final Map<Integer, DoubleMatrix> kernels = new HashMap<>();
  private final boolean[][] tried = new boolean[FACTORS.length][PENALTIES.length];
  private final int firstFactor;
  private final int firstPenalty;
  private int bestFactor;
  private int bestPenalty;
  private final Trial first;
  private Trial best;

  /**
   * One ridge and how it did.
   *
   * @param coefficients of its fit to all the samples
   * @param heldOut each sample's scores from the fit without its stroke
   * @param error the mean squared distance of those from the one-hot targets
   */
  record Trial(Ridge ridge, DoubleMatrix coefficients, DoubleMatrix heldOut, double error) {}

  /** Tries the set's start, which must lie on the grid. */
  RidgeSearch(FeatureSet set, HeldOutSamples samples, Task task) {
    Matrix features = set.channels().select(samples.samples().features());
    distances = Ridge.distances(features, features);
    this.samples = samples;
    this.task = task;
    firstFactor = Arrays.binarySearch(FACTORS, set.start().factor());
    firstPenalty = Arrays.binarySearch(PENALTIES, set.start().penalty());
    bestFactor = firstFactor;
    bestPenalty = firstPenalty;
    first = trial(bestFactor, bestPenalty);
    best = first;
  }

  Trial first() {
    return first;
  }

  /** Moves through the grid for as long as a neighbour is better, and gives the best. */
  Trial descend() {
    for (int move = 0; move < MOVES.length && samples.repeats() > 0; move++) {
      if (improves(bestFactor + MOVES[move][0], bestPenalty + MOVES[move][1])) {
        move = -1;
      }
    }
    return best;
  }

  private boolean improves(int factor, int penalty) {
    if (factor < 0
        || factor >= FACTORS.length
        || penalty < 0
        || penalty >= PENALTIES.length
        || tried[factor][penalty]) {
      return false;
    }
    Trial trial = trial(factor, penalty);
    if (!(trial.error() * cost(factor, penalty) < best.error() * cost(bestFactor, bestPenalty))) {
      return false;
    }
    best = trial;
    bestFactor = factor;
    bestPenalty = penalty;
    return true;
  }

  private double cost(int factor, int penalty) {
    int steps = Math.abs(factor - firstFactor) + Math.abs(penalty - firstPenalty);
    return 1 + STEP_COST * steps / samples.repeats();
  }

  private Trial trial(int factor, int penalty) {
    task.checkCancelled();
    tried[factor][penalty] = true;
    Ridge ridge = new Ridge(FACTORS[factor], PENALTIES[penalty]);
    DoubleMatrix kernel =
        kernels.computeIfAbsent(factor, unused -> Ridge.kernel(distances, ridge.factor()));
    DoubleMatrix targets = samples.targets();
    DoubleMatrix heldOut = new DoubleMatrix(targets.rows(), targets.columns());
    Optional<DoubleMatrix> inverse = kernel.plusDiagonal(ridge.penalty()).inverse();
    DoubleMatrix coefficients = inverse.map(found -> found.times(targets)).orElse(heldOut);
    boolean solved =
        inverse.isPresent()
            && samples.strokes().stream()
                .allMatch(stroke -> holdOut(stroke, inverse.get(), coefficients, heldOut));
    return new Trial(
        ridge, coefficients, heldOut, solved ? samples.error(heldOut) : Double.POSITIVE_INFINITY);
  }

  /** Fills in one stroke's held-out scores, unless rounding prevents it. */
  private boolean holdOut(
      int[] rows, DoubleMatrix inverse, DoubleMatrix coefficients, DoubleMatrix heldOut) {
    int classes = heldOut.columns();
    DoubleMatrix block = new DoubleMatrix(rows.length, rows.length);
    DoubleMatrix own = new DoubleMatrix(rows.length, classes);
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows.length; j++) {
        block.set(i, j, inverse.get(rows[i], rows[j]));
      }
      System.arraycopy(coefficients.data(), rows[i] * classes, own.data(), i * classes, classes);
    }
    Optional<DoubleMatrix> residuals = block.solve(own);
    for (int i = 0; i < rows.length && residuals.isPresent(); i++) {
      for (int c = 0; c < classes; c++) {
        heldOut.set(rows[i], c, samples.targets().get(rows[i], c) - residuals.get().get(i, c));
      }
    }
    return residuals.isPresent();
  }
}
