package hyperj.workbench;

import hyperj.Cubes;
import hyperj.cube.Cube;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Three materials side by side, each a third of the width, with a little noise. */
final class Stripes {
  private static final double[][] SPECTRA = {{10, 20, 30, 40}, {40, 30, 20, 10}, {10, 40, 40, 10}};

  private Stripes() {}

  /** The pixel at 0, 0 has no data. */
  static Cube of(int width, int height) {
    RandomGenerator random = new SplittableRandom(1);
    return Cubes.of(
        "stripes",
        width,
        height,
        4,
        (x, y, band) ->
            x + y == 0 ? Double.NaN : SPECTRA[3 * x / width][band] + 0.2 * random.nextGaussian());
  }
}
