package hyperj.stage.unmix;

import hyperj.Cubes;
import hyperj.cube.Cube;
import java.util.stream.IntStream;

/** Three synthetic dyes, whose spectra sum to 1, and scans of them. */
public final class Dyes {
  public static final int BANDS = 24;
  public static final int SIDE = 40;

  private Dyes() {}

  /** The light of a dye in a band, per unit of its amount. */
  public static double light(int dye, double band) {
    return bump(dye, band) / IntStream.range(0, BANDS).mapToDouble(b -> bump(dye, b)).sum();
  }

  private static double bump(int dye, double band) {
    return Math.exp(-Math.pow((band - 6 - 5.5 * dye) / 4, 2));
  }

  /** Each dye is alone in one of the first three rows, and all are mixed in the others. */
  public static double amount(int dye, int x, int y) {
    return y < 3 ? (y == dye ? 900 : 0) : 10 * ((x * (dye + 2) + y * (7 - 3 * dye)) % 41);
  }

  /** The light of the mixture in a band, which may lie between two. */
  public static double mixed(int x, int y, double band) {
    return IntStream.range(0, 3).mapToDouble(dye -> amount(dye, x, y) * light(dye, band)).sum();
  }

  /** With bands from 500 nm, 10 nm apart. */
  public static Cube scan(String name, Cubes.Formula formula) {
    return Cubes.at(Cubes.of(name, SIDE, SIDE, BANDS, formula), "nm", Cubes.steps(500, 10, BANDS));
  }

  /** The light of a control, where a square holds the dye at several brightnesses. */
  public static double alone(int dye, int x, int y, int band) {
    return x > 9 && x < 30 && y > 9 && y < 30 ? (600 + 20 * x) * light(dye, band) : 0;
  }

  /** The greatest difference between abundances, pixel by pixel, and the true amounts. */
  public static double error(float[] abundances) {
    return IntStream.range(0, 3 * SIDE * SIDE)
        .mapToDouble(i -> Math.abs(abundances[i] - amount(i % 3, i / 3 % SIDE, i / 3 / SIDE)))
        .max()
        .orElseThrow();
  }
}
