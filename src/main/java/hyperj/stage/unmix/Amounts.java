package hyperj.stage.unmix;

/** What the numbers of an unmixing mean. */
public enum Amounts {
  /** The material's part of the pixel's signal, summed over the bands. */
  INTENSITY,
  /** Its share of the pixel, where the shares add up to 1 inside the fit. */
  FRACTION,
  /** Its share of the pixel's shape, whatever the brightness of the pixel or of the material. */
  SHAPE
}
