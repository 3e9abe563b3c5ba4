package hyperj.nn;

/** How gradients become changes of the weights. */
public enum Optimizer {
  ADAM,
  /** Stochastic gradient descent with Nesterov's momentum. */
  SGD;

  /** The share of its past that the mean gradient keeps at each step, in both optimizers. */
  public static final double MOMENTUM = 0.9;

  /** The same for Adam's mean squared gradient. */
  public static final double SQUARE_MOMENTUM = 0.999;

  /** What Adam adds to its divisor. */
  public static final double EPSILON = 1e-8;
}
