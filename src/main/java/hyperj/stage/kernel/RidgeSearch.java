package hyperj.stage.kernel;

import hyperj.math.DoubleMatrix;
import hyperj.math.Matrix;
import hyperj.task.Task;
import java.util.HashMap;
import java.util.List;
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

  private static final int FIRST_FACTOR = 1;
  private static final int FIRST_PENALTY = 3;

  /**
   * Each step from the first trial must gain this share of the error, over the number of strokes.
   */
  private static final double STEP_COST = 0.6;

  private final DoubleMatrix distances;
  private final DoubleMatrix targets;
  private final List<int[]> strokes;
  private final Task task;
  private final Map<Integer, DoubleMatrix> kernels = new HashMap<>();
  private final boolean[][] tried = new boolean[FACTORS.length][PENALTIES.length];
  private int bestFactor = FIRST_FACTOR;
  private int bestPenalty = FIRST_PENALTY;
  private Trial best;

  /**
   * One ridge and how it did.
   *
   * @param heldOut each sample's scores from the fit without its stroke
   * @param error the mean squared distance of those from the one-hot targets
   */
  record Trial(Ridge ridge, DoubleMatrix heldOut, double error) {}

  /** Tries the middle of the grid. Each stroke is given as its rows among the samples. */
  RidgeSearch(Matrix features, DoubleMatrix targets, List<int[]> strokes, Task task) {

    distances = Ridge.distances(features, features);
    this.targets = targets;
    this.strokes = strokes;
    this.task = task;
    best = trial(bestFactor, bestPenalty);
  }

  Trial best() {
    return best;
  }

  /** Moves through the grid for as long as a neighbour is better. */
  void descend() {
    for (int move = 0; move < MOVES.length; move++) {
      if (improves(bestFactor + MOVES[move][0], bestPenalty + MOVES[move][1])) {
        move = -1;
      }
    }
    kernels.clear();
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
    int steps = Math.abs(factor - FIRST_FACTOR) + Math.abs(penalty - FIRST_PENALTY);
    return 1 + STEP_COST * steps / strokes.size();
  }

  private Trial trial(int factor, int penalty) {
    task.checkCancelled();
    tried[factor][penalty] = true;
    Ridge ridge = new Ridge(FACTORS[factor], PENALTIES[penalty]);
    DoubleMatrix kernel =
        kernels.computeIfAbsent(factor, unused -> Ridge.kernel(distances, ridge.factor()));
    DoubleMatrix heldOut = new DoubleMatrix(targets.rows(), targets.columns());
    Optional<DoubleMatrix> inverse = kernel.plusDiagonal(ridge.penalty()).inverse();
    if (inverse.isEmpty()) {
      return new Trial(ridge, heldOut, Double.POSITIVE_INFINITY);
    }
    DoubleMatrix coefficients = inverse.get().times(targets);
    double squares = 0;
    for (int[] stroke : strokes) {
      squares += holdOut(stroke, inverse.get(), coefficients, heldOut);
    }
    return new Trial(ridge, heldOut, squares / targets.rows());
  }

  /** Fills in one stroke's held-out scores, and returns the sum of their squared residuals. */
  private double holdOut(
      int[] rows, DoubleMatrix inverse, DoubleMatrix coefficients, DoubleMatrix heldOut) {
    int classes = targets.columns();
    DoubleMatrix block = new DoubleMatrix(rows.length, rows.length);
    DoubleMatrix own = new DoubleMatrix(rows.length, classes);
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows.length; j++) {
        block.set(i, j, inverse.get(rows[i], rows[j]));
      }
      System.arraycopy(coefficients.data(), rows[i] * classes, own.data(), i * classes, classes);
    }
    Optional<DoubleMatrix> residuals = block.solve(own);
    if (residuals.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    double squares = 0;
    for (int i = 0; i < rows.length; i++) {
      for (int c = 0; c < classes; c++) {
        double residual = residuals.get().get(i, c);
        heldOut.set(rows[i], c, targets.get(rows[i], c) - residual);
        squares += residual * residual;
      }
    }
    return squares;
  }
}
