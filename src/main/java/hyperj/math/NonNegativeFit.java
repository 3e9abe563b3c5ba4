package hyperj.math;

import java.util.Arrays;

/**
 * Exact least squares with no negative coefficient, by Lawson and Hanson's active sets on the
 * normal equations. It keeps working memory, so each thread needs its own.
 */
public final class NonNegativeFit {
  /** A gradient or a pivot that is this small beside the largest is rounding. */
  private static final double ROUNDING = 1e-14;

  private final int size;

  /** The variables that are above zero, in the order of the factor's rows. */
  private final int[] free;

  /** Row by row, the Cholesky factor for the free variables, with its diagonal inverted. */
  private final double[] factor;

  private final double[] forward;
  private final double[] trial;
  private final boolean[] passedOver;
  private int count;

  /** For problems of so many variables. */
  public NonNegativeFit(int size) {
    this.size = size;
    free = new int[size];
    factor = new double[size * size];
    forward = new double[size];
    trial = new double[size];
    passedOver = new boolean[size];
  }

  /**
   * Finds the x that brings A x nearest to y. Columns of A should be of like length. Of those that
   * depend on each other, only as many are used as are needed.
   *
   * @param gram A'A, row by row
   * @param right A'y
   */
  public void solve(double[] gram, double[] right, double[] x) {
    double largest = 0;
    for (int i = 0; i < size; i++) {
      x[i] = 0;
      passedOver[i] = false;
      largest = Math.abs(right[i]) > largest ? Math.abs(right[i]) : largest;
    }
    count = 0;
    // In exact arithmetic the loop ends by itself; the limit is for a cycle that rounding makes.
    for (int round = 0; round < 10 * size; round++) {
      int next = steepest(gram, right, x, ROUNDING * largest);
      if (next < 0) {
        return;
      }
      passedOver[next] = true;
      if (append(next, gram, right)) {
        if (forward[count - 1] > 0) {
          descend(gram, right, x);
        } else {
          count--;
        }
      }
    }
  }

  /** The variable at zero along which the misfit falls fastest, or -1 if it falls along none. */
  private int steepest(double[] gram, double[] right, double[] x, double least) {
    int best = -1;
    double steepest = least;
    for (int i = 0; i < size; i++) {
      if (!passedOver[i]) {
        double slope = right[i];
        for (int p = 0; p < count; p++) {
          slope -= gram[i * size + free[p]] * x[free[p]];
        }
        if (slope > steepest) {
          steepest = slope;
          best = i;
        }
      }
    }
    return best;
  }

  /** Frees a variable, unless its column is made of those that are free already. */
  private boolean append(int variable, double[] gram, double[] right) {
    int row = count * size;
    double diagonal = gram[variable * size + variable];
    double pivot = diagonal;
    double rest = right[variable];
    for (int p = 0; p < count; p++) {
      double value = gram[variable * size + free[p]];
      for (int q = 0; q < p; q++) {
        value -= factor[row + q] * factor[p * size + q];
      }
      value *= factor[p * size + p];
      factor[row + p] = value;
      pivot -= value * value;
      rest -= value * forward[p];
    }
    if (pivot <= ROUNDING * diagonal) {
      return false;
    }
    factor[row + count] = 1 / Math.sqrt(pivot);
    forward[count] = rest * factor[row + count];
    free[count++] = variable;
    return true;
  }

  /** Moves to the best fit of the free variables, dropping each that reaches zero on the way. */
  private void descend(double[] gram, double[] right, double[] x) {
    while (true) {
      int blocking = -1;
      double step = 1;
      for (int p = count - 1; p >= 0; p--) {
        double value = forward[p];
        for (int q = p + 1; q < count; q++) {
          value -= factor[q * size + p] * trial[q];
        }
        trial[p] = value * factor[p * size + p];
        double now = x[free[p]];
        if (trial[p] < 0 && now < step * (now - trial[p])) {
          step = now / (now - trial[p]);
          blocking = p;
        }
      }
      for (int p = 0; p < count; p++) {
        x[free[p]] = Math.max(0, x[free[p]] + step * (trial[p] - x[free[p]]));
      }
      if (blocking < 0) {
        return;
      }
      drop(blocking, gram, right, x);
    }
  }

  private void drop(int place, double[] gram, double[] right, double[] x) {
    int before = count;
    x[free[place]] = 0;
    count = place;
    for (int p = place + 1; p < before; p++) {
      if (!append(free[p], gram, right)) {
        x[free[p]] = 0;
      }
    }
    Arrays.fill(passedOver, false);
    for (int p = 0; p < count; p++) {
      passedOver[free[p]] = true;
    }
  }
}
