package hyperj.nn;

/** What a layer does to its weighted sums. */
public enum Activation {
  LINEAR,
  SIGMOID,
  TANH,
  RELU,
  /** For the last layer alone, under {@link Loss#CROSS_ENTROPY}. */
  SOFTMAX
}
