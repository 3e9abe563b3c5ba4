package hyperj.model;

import hyperj.cube.Cube;
import hyperj.cube.Region;
import hyperj.math.Matrix;

/**
 * The spectra of part of a cube, with NaN for missing values. A pixel with only those has no data.
 */
record CubeField(Cube cube, Region bounds) implements Field {
  @Override
  public int channels() {
    return cube.bands();
  }

  @Override
  public Tile read(Region region) {
    Matrix spectra = new Matrix(region.pixels(), channels(), cube.read(region));
    boolean[] valid = new boolean[spectra.rows()];
    for (int pixel = 0; pixel < valid.length; pixel++) {
      for (int band = 0; band < spectra.columns() && !valid[pixel]; band++) {
        valid[pixel] = !Float.isNaN(spectra.get(pixel, band));
      }
    }
    return new Tile(region, spectra, valid);
  }
}
