package hyperj.stage.unmix;

/** Which bands of a pixel an unmixing trusts most. */
public enum Noise {
  /** All alike. */
  GAUSSIAN,
  /** The dim ones, since the variance of a count of photons is that count. */
  POISSON
}
