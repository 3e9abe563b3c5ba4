package hyperj;

import java.util.List;
import java.util.SplittableRandom;

/**
 * The landscape of the {@link SyntheticScene}, on the unit square: fields, a river between trees, a
 * wood, a pond and two roads. StrictMath keeps it the same on every machine.
 */
record Farmland(long seed) {
  /** The fields from left to right, in strips from top to bottom, by class number. */
  private static final List<String> STRIPS =
      List.of("3142513", "2531241", "1423152", "5214323", "3152414", "2341521");

  /**
   * One point of the ground.
   *
   * @param vigour how much better or worse than usual things grow here, about -1 to 1
   * @param light the illumination, about 1
   */
  record Spot(Cover cover, double vigour, double light) {}

  Spot at(double u, double v) {
    double light = 1 + 0.12 * noise(3 * u, 3 * v, seed + 1);
    double along = 0.97 * u + 0.17 * v;
    double across = 0.97 * v - 0.26 * u + 0.26;
    if (Math.abs(across - 0.42) < 0.016 || (across < 0.42 && Math.abs(along - 0.38) < 0.011)) {
      return new Spot(Cover.ROAD, 0, light * (1 + 0.1 * noise(40 * u, 40 * v, seed + 2)));
    }
    double river = Math.abs(u - 0.8 + 0.24 * v - 0.075 * StrictMath.sin(8.5 * v + 0.4));
    double pond = StrictMath.hypot(u - 0.2, 0.9 * (v - 0.77)) + 0.02 * noise(12 * u, 12 * v, 1);
    double shore = Math.min(river - 0.027, pond - 0.055);
    if (shore < 0) {
      return new Spot(Cover.WATER, 1 + 40 * shore, light);
    }
    double wood = StrictMath.hypot(u - 0.97, 0.8 * (v - 0.9)) - 0.15;
    double ragged = 0.028 * noise(9 * u, 9 * v, 2) + 0.009 * noise(38 * u, 30 * v, 3);
    if (Math.min(shore - 0.022, wood) < ragged) {
      double crowns = noise(60 * u, 45 * v, seed + 3);
      return new Spot(Cover.TREES, crowns, light * (0.78 + 0.3 * crowns));
    }
    return field(along, across, light);
  }

  private Spot field(double along, double across, double light) {
    int strip = (int) (across / 0.21);
    double position = along / 0.19 + (strip < 2 ? 0 : 0.37 * (strip % 3));
    int column = (int) position;
    Cover cover = Cover.values()[STRIPS.get(strip).charAt(column) - '1'];
    double rows = StrictMath.sin(230 * ((strip + column) % 2 == 0 ? along : 0.75 * across));
    double vigour =
        0.45 * lattice(column, strip, seed + 4)
            + 0.5 * noise(13 * along, 10 * across, seed + 5)
            + 0.5 * noise(90 * along, 70 * across, seed + 6)
            + (cover == Cover.PASTURE ? 0 : 0.25 * rows);
    return new Spot(cover, vigour, light);
  }

  /** Smooth noise from -1 to 1 that changes over about one unit. */
  private static double noise(double x, double y, long key) {
    int left = (int) x;
    int top = (int) y;
    return ease(
        ease(lattice(left, top, key), lattice(left + 1, top, key), x - left),
        ease(lattice(left, top + 1, key), lattice(left + 1, top + 1, key), x - left),
        y - top);
  }

  private static double ease(double from, double to, double part) {
    return from + (to - from) * part * part * (3 - 2 * part);
  }

  private static double lattice(int x, int y, long key) {
    return 2 * new SplittableRandom((key * 1009 + x) * 1009 + y).nextDouble() - 1;
  }
}
