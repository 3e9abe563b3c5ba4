package hyperj.render;

import hyperj.cube.Cube;
import hyperj.cube.Wavelengths;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where the bands lie, for people: in nanometres, in the file's own unit, or by number.
 *
 * @param unit empty if the positions are the bands' numbers
 */
public record SpectralAxis(double[] positions, String title, String unit) {
  public static SpectralAxis of(Cube cube) {
    return of(cube.metadata().wavelengths(), cube.bands(), "Band");
  }

  /** Without wavelengths it counts from 1, and {@code counted} is its title. */
  public static SpectralAxis of(@Nullable Wavelengths wavelengths, int count, String counted) {
    if (wavelengths == null) {
      return new SpectralAxis(
          IntStream.rangeClosed(1, count).asDoubleStream().toArray(), counted, "");
    }

    String title = wavelengths.hasUnit() ? "Wavelength (nm)" : "Wavelength (taken as nm)";
    return wavelengths
        .nanometres()
        .map(nanometres -> new SpectralAxis(nanometres, title, "nm"))
        .orElseGet(
            () -> new SpectralAxis(wavelengths.values(), wavelengths.unit(), wavelengths.unit()));
  }

  /** With only some of the bands, which keep their places. */
  public SpectralAxis select(int[] bands) {
    return new SpectralAxis(
        Arrays.stream(bands).mapToDouble(band -> positions[band]).toArray(), title, unit);
  }

  /** For the column of its positions in a table. */
  public String heading() {
    return unit.isEmpty() ? "band" : "wavelength (" + unit + ")";
  }

  /** Such as "550 nm" or "band 3". */
  public String describe(int band) {
    return unit.isEmpty()
        ? "band " + (band + 1)
        : String.format(Locale.ROOT, "%.0f %s", positions[band], unit);
  }
}
