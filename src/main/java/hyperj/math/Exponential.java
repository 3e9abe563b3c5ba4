package hyperj.math;

/**
 * The exponential over arrays, in loops that the JIT turns into vector instructions, which it does
 * not do for {@link Math#exp}. The loops are short on purpose: Java 17 vectorizes no long ones.
 */
public final class Exponential {
  /** Beyond it the result is below a float's resolution at 1. */
  private static final float LARGEST = 18;

  private Exponential() {}

  /**
   * Sets {@code out[i]} to exp(-x[i]) - 1, for x of 0 or more and i below {@code count}, to about
   * 2e-7. Down to x = -18 it is close enough for a sigmoid. The arrays may be the same.
   */
  public static void decayMinusOne(float[] x, float[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = Math.min(x[i], LARGEST) * (-1f / 32);
    }
    for (int i = 0; i < count; i++) {
      float t = out[i];
      out[i] = t * (1 + t * (1f / 2 + t * (1f / 6 + t * (1f / 24 + t * (1f / 120)))));
    }
    // Five doublings of the argument: with e = exp(t) - 1, exp(2t) - 1 = e (2 + e).
    for (int i = 0; i < count; i++) {
      float e = out[i];
      e *= 2 + e;
      e *= 2 + e;
      e *= 2 + e;
      e *= 2 + e;
      out[i] = e * (2 + e);
    }
  }
}
