package hyperj.model;

/**
 * The last stage of a model that unmixes. It gives a quantity for each entry of the model's legend,
 * and after them the residual: how far the pixel is from what those quantities explain.
 */
public interface QuantityStage extends PixelStage {
  /** Whether the quantities of a pixel add up to 1. */
  boolean givesShares();
}
