package hyperj.nn;

/** How the learning rate changes during a training. */
public enum RateCurve {
  /** Rises to the full rate over the first part, then falls along a cosine to nothing. */
  ONE_CYCLE,
  COSINE,
  CONSTANT;

  private static final double WARM_UP = 0.15;

  /** The share of the full rate when the share {@code done} of the training is over. */
  double at(double done) {
    return switch (this) {
      case ONE_CYCLE ->
          done < WARM_UP ? done / WARM_UP : COSINE.at((done - WARM_UP) / (1 - WARM_UP));
      case COSINE -> (1 + Math.cos(Math.PI * done)) / 2;
      case CONSTANT -> 1;
    };
  }
}
