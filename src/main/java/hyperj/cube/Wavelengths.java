package hyperj.cube;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * The centre of each band, in the file's own unit.
 *
 * @param unit as the file spells it, or empty if it does not say
 */
public record Wavelengths(double[] values, String unit) {
  /** In nanometres; empty if the values are no wavelengths of light, or cannot be told to be. */
  public Optional<double[]> nanometres() {
    double largest = Arrays.stream(values).max().orElse(0);
    double factor =
        switch (unit.toLowerCase(Locale.ROOT)) {
          case "nm", "nanometer", "nanometers", "nanometre", "nanometres" -> 1;
          case "um",
              "µm",
              "μm",
              "micron",
              "microns",
              "micrometer",
              "micrometers",
              "micrometre",
              "micrometres" ->
              1e3;
          case "mm", "millimeters" -> 1e6;
          case "m", "meters" -> 1e9;
          case "", "unknown" -> largest < 30 ? 1e3 : 1;
          default -> Double.NaN;
        };
    return Double.isNaN(factor)
        ? Optional.empty()
        : Optional.of(Arrays.stream(values).map(value -> value * factor).toArray());
  }
}
