package hyperj.stage.preprocess;

/** How each spectrum is scaled by itself, so that its shape counts and its brightness does not. */
public enum Normalization {
  NONE,
  /** The standard normal variate: mean 0 and deviation 1. */
  SNV,
  UNIT_LENGTH
}
