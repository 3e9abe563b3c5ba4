package hyperj;

import hyperj.cube.ArrayRaster;
import hyperj.cube.Crs;
import hyperj.cube.Cube;
import hyperj.cube.Georeference;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Metadata;
import hyperj.cube.Scene;
import hyperj.cube.Wavelengths;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Synthetic farmland of any size from about 16 pixels a side, with the truth for every pixel that
 * has data. The landscape is the same for every seed; growth, light and noise are not. Values are
 * reflectance times 10,000 from 400 to 990 nm, and the top left corner has no data.
 */
public final class SyntheticScene {
  public static final int NO_DATA = -9999;

  private static final int SUBPIXELS = 3;
  private static final double NOISE = 0.0035;

  private final int width;
  private final int height;
  private final double[] wavelengths;
  private final Farmland land;
  private final Random noise;

  private SyntheticScene(int width, int height, int bands, long seed) {
    this.width = width;
    this.height = height;
    wavelengths =
        IntStream.range(0, bands)
            .mapToDouble(b -> 400 + 590.0 * b / Math.max(1, bands - 1))
            .toArray();
    land = new Farmland(seed);
    noise = new Random(seed);
  }

  public static Scene generate(int width, int height, int bands, long seed) {
    return new SyntheticScene(width, height, bands, seed).scene();
  }

  private Scene scene() {
    int bands = wavelengths.length;
    Spectra spectra = new Spectra(wavelengths);
    float[] values = new float[width * height * bands];
    int[] truth = new int[width * height];
    Arrays.fill(values, NO_DATA);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        if ((x + 0.5) / width / 0.13 + (y + 0.5) / height / 0.1 >= 1) {
          double[] spectrum = new double[bands];
          truth[y * width + x] = mix(x, y, spectra, spectrum).number();
          measure(spectrum, values, (y * width + x) * bands);
        }
      }
    }
    Metadata metadata =
        Metadata.none()
            .withWavelengths(new Wavelengths(wavelengths, "nm"))
            .withNoData((double) NO_DATA)
            .withGeoreference(Georeference.northUp(500_000, 5_400_000, 5, 5, Crs.ofEpsg(32633, 1)));
    Legend legend = new Legend(Arrays.stream(Cover.values()).map(Cover::mapClass).toList());
    return new Scene(
        Cube.of("synthetic scene", new ArrayRaster(width, height, bands, values))
            .withMetadata(metadata),
        Labels.of("synthetic labels", width, height, truth, legend));
  }

  /** Averages the spectra within a pixel, and returns what covers most of it. */
  private Cover mix(int x, int y, Spectra spectra, double[] spectrum) {
    int[] votes = new int[Cover.values().length + 1];
    Cover most = Cover.SOIL;
    for (int row = 0; row < SUBPIXELS; row++) {
      for (int column = 0; column < SUBPIXELS; column++) {
        Farmland.Spot spot =
            land.at(
                (x + (column + 0.5) / SUBPIXELS) / width, (y + (row + 0.5) / SUBPIXELS) / height);
        spectra.add(spot, 1.0 / (SUBPIXELS * SUBPIXELS), spectrum);
        if (++votes[spot.cover().number()] > votes[most.number()]) {
          most = spot.cover();
        }
      }
    }
    return most;
  }

  /** A silicon sensor: noise rises with the signal, and towards both ends of its range. */
  private void measure(double[] spectrum, float[] values, int at) {
    for (int band = 0; band < spectrum.length; band++) {
      double fromCentre = (wavelengths[band] - 620) / 300;
      double deviation = NOISE * (0.4 + 6 * spectrum[band] + fromCentre * fromCentre);
      values[at + band] =
          (float) Math.max(1, Math.rint(1e4 * (spectrum[band] + deviation * noise.nextGaussian())));
    }
  }
}
