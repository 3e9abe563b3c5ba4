package hyperj;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** The reflectance of what the {@link Farmland} is made of, at given wavelengths in nanometres. */
final class Spectra {
  private final double[] chlorophyll;
  private final double[] leaf;
  private final double[] soil;
  private final double[] water;
  private final double[] road;

  Spectra(double[] wavelengths) {
    chlorophyll =
        curve(
            wavelengths,
            w -> 22 * bell(w, 435, 52) + 4.6 * bell(w, 610, 52) + 11 * bell(w, 672, 23));
    leaf = curve(wavelengths, w -> (0.5 + 0.5 * rise(w, 715, 18)) * (1 - 0.12 * bell(w, 970, 28)));
    soil = curve(wavelengths, w -> 0.06 + 0.075 * rise(w, 525, 45) + 0.00022 * (w - 400));
    water = curve(wavelengths, w -> 0.008 + 0.062 * bell(w, 490, 85));
    road = curve(wavelengths, w -> 0.15 + 0.08 * rise(w, 520, 130));
  }

  private static double[] curve(double[] wavelengths, DoubleUnaryOperator reflectance) {
    return Arrays.stream(wavelengths).map(reflectance).toArray();
  }

  private static double bell(double x, double centre, double width) {
    return StrictMath.exp(-0.5 * (x - centre) * (x - centre) / (width * width));
  }

  private static double rise(double x, double centre, double width) {
    return 1 / (1 + StrictMath.exp((centre - x) / width));
  }

  /** Adds the spectrum of a spot that fills {@code share} of a pixel. */
  void add(Farmland.Spot spot, double share, double[] spectrum) {
    for (int band = 0; band < spectrum.length; band++) {
      spectrum[band] += share * spot.light() * reflectance(spot, band);
    }
  }

  private double reflectance(Farmland.Spot spot, int band) {
    Cover cover = spot.cover();
    double vigour = spot.vigour();
    return switch (cover) {
      case ROAD -> road[band];
      case WATER -> water[band] + 0.1 * Math.max(0, vigour) * soil[band];
      default -> {
        double absorbed = cover.pigment * (1 + 0.12 * vigour) * chlorophyll[band];
        double leaves = cover.plateau * leaf[band] / (1 + 0.5 * absorbed);
        double canopy = Math.max(0, Math.min(1, cover.canopy + 0.1 * vigour));
        yield canopy * leaves + (1 - canopy) * soil[band] * (1 - 0.08 * vigour);
      }
    };
  }
}
