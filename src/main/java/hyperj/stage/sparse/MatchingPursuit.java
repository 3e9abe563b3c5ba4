package hyperj.stage.sparse;

import hyperj.math.Matrix;

/**
 * Orthogonal matching pursuit for a batch of vectors, on the Gram matrix of the atoms (Rubinstein
 * et al. 2008). It never forms a residual: the chosen atoms are made orthonormal one by one, and
 * each new direction is known only by its dot product with every atom. For one thread.
 */
final class MatchingPursuit {
  /** An atom with less than this of its squared length outside those chosen adds only rounding. */
  private static final float DEPENDENT = 1e-4f;

  /** The vector is used up once correlations fall to this share of the first. */
  private static final float EXHAUSTED = 1e-5f;

  private final Matrix gram;
  private final int[] chosen;
  private final float[][] directions;

  /** The vector's coordinate along each direction, and in the end each chosen atom's weight. */
  private final float[] weights;

  MatchingPursuit(Matrix gram, int steps) {
    this.gram = gram;
    chosen = new int[steps];
    directions = new float[steps][gram.rows()];
    weights = new float[steps];
  }

  /**
   * Writes a vector's code to a row of zeros.
   *
   * @param correlations the vector's dot product with each atom; it becomes the residual's
   */
  void encode(float[] correlations, Matrix codes, int row) {
    int count = 0;
    float enough = EXHAUSTED * Math.abs(correlations[strongest(correlations)]);
    while (count < chosen.length) {
      int atom = strongest(correlations);
      if (Math.abs(correlations[atom]) <= enough || !orthogonalize(atom, count)) {
        break;
      }
      chosen[count] = atom;
      weights[count] = correlations[atom] / directions[count][atom];
      subtract(correlations, weights[count], directions[count]);
      count++;
    }
    // An atom has no part along later directions, so the system is triangular.
    for (int i = count - 1; i >= 0; i--) {
      for (int later = i + 1; later < count; later++) {
        weights[i] -= directions[i][chosen[later]] * weights[later];
      }
      weights[i] /= directions[i][chosen[i]];
      codes.set(row, chosen[i], weights[i]);
    }
  }

  /** Makes the next direction from what an atom has outside the earlier ones, if it has enough. */
  private boolean orthogonalize(int atom, int earlier) {
    float[] direction = directions[earlier];
    System.arraycopy(gram.data(), atom * direction.length, direction, 0, direction.length);
    for (int i = 0; i < earlier; i++) {
      subtract(direction, directions[i][atom], directions[i]);
    }
    if (direction[atom] < DEPENDENT) {
      return false;
    }
    float factor = (float) (1 / Math.sqrt(direction[atom]));
    for (int i = 0; i < direction.length; i++) {
      direction[i] *= factor;
    }
    return true;
  }

  private static int strongest(float[] correlations) {
    int best = 0;
    float largest = 0;
    for (int atom = 0; atom < correlations.length; atom++) {
      if (Math.abs(correlations[atom]) > largest) {
        largest = Math.abs(correlations[atom]);
        best = atom;
      }
    }
    return best;
  }

  private static void subtract(float[] from, float factor, float[] values) {
    for (int i = 0; i < from.length; i++) {
      from[i] -= factor * values[i];
    }
  }
}
