package hyperj.nn;

/** How far outputs are from their targets: a sum over one example, averaged over a batch. */
public enum Loss {
  /** Over the classes after a softmax, and unit by unit after a sigmoid. */
  CROSS_ENTROPY,
  SQUARED_ERROR
}
