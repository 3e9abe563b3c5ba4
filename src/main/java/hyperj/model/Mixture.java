package hyperj.model;

import hyperj.cube.Region;
import hyperj.math.Matrix;

/**
 * What an unmixing says about one tile. Values are NaN where there is no data.
 *
 * @param amounts one row a pixel and one column a material
 * @param residuals the root of the mean square, over the bands, of what the amounts do not explain
 */
public record Mixture(Region region, Matrix amounts, float[] residuals) {
  /** From what a {@link QuantityStage} gives. */
  static Mixture of(Tile tile) {
    int materials = tile.channels() - 1;
    return new Mixture(
        tile.region(),
        tile.values().columnRange(0, materials),
        tile.values().columnRange(materials, materials + 1).data());
  }
}
