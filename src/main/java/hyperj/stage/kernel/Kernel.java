package hyperj.stage.kernel;

import hyperj.math.Exponential;

/** How alike two vectors are, from their squared distance d and a factor w. */
public enum Kernel {
  /** exp(-w d). */
  RBF {
    @Override
    void applyInPlace(float[] values, float[] scratch, int count, float factor) {
      for (int i = 0; i < count; i++) {
        values[i] = Math.abs(values[i]) * factor;
      }
      Exponential.decayMinusOne(values, values, count);
      for (int i = 0; i < count; i++) {
        values[i] += 1;
      }
    }
  },

  /** Matérn 3/2: (1 + r) exp(-r), with r = sqrt(w d). */
  MATERN {
    @Override
    void applyInPlace(float[] values, float[] scratch, int count, float factor) {
      for (int i = 0; i < count; i++) {
        values[i] = (float) Math.sqrt(Math.abs(values[i]) * factor);
      }
      Exponential.decayMinusOne(values, scratch, count);
      for (int i = 0; i < count; i++) {
        values[i] = (1 + values[i]) * (1 + scratch[i]);
      }
    }
  };

  /**
   * Replaces the first {@code count} squared distances, which rounding can leave just below 0, by
   * the kernel's values.
   */
  abstract void applyInPlace(float[] values, float[] scratch, int count, float factor);
}
