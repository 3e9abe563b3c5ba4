package hyperj.cube;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The centre of each band, in the file's own unit.
 *
 * @param unit as the file spells it, or empty if it does not say
 */
public record Wavelengths(double[] values, String unit) {
  /**
   * The wavelengths in band names such as "550.5 nm", "Band 3 (0.55 Micrometers)" or "550.5". Empty
   * unless every name has one, in one unit, and they are more than the bands' numbers.
   */
  public static Optional<Wavelengths> inNames(List<String> names) {
    if (names.isEmpty()) {
      return Optional.empty();
    }
    Pattern pattern =
        Pattern.compile(
            "(?i)^(\\d+(?:\\.\\d+)?)$|(?<![\\d.])(\\d++(?:\\.\\d++)?) ?(nm|nanomet\\w+|[uµμ]m|micromet\\w+|microns?|cm-1|1/cm|wavenumber)\\b");
    double[] values = new double[names.size()];
    Set<String> units = new HashSet<>();
    for (int band = 0; band < values.length; band++) {
      Matcher match = pattern.matcher(names.get(band).strip());
      if (!match.find()) {
        return Optional.empty();
      }
      values[band] = Double.parseDouble(match.group(match.group(1) == null ? 2 : 1));
      units.add(Objects.requireNonNullElse(match.group(3), ""));
    }
    boolean numbers =
        units.contains("")
            && Arrays.stream(values).allMatch(value -> value == Math.rint(value))
            && (values[0] < 200 || values[0] > 20_000 || values.length < 2);
    return units.size() > 1 || numbers
        ? Optional.empty()
        : Optional.of(new Wavelengths(values, units.iterator().next()));
  }

  /** Whether band names surely give wavelengths. Smaller numbers may be depths or times. */
  public static boolean areIn(List<String> names) {
    return inNames(names).filter(found -> found.arePlaces() && found.values[0] >= 200).isPresent();
  }

  /** Whether they tell where bands lie. Some programs fill the list with zeros, or count in it. */
  public boolean arePlaces() {
    boolean counting =
        (values[0] == 0 || values[0] == 1)
            && IntStream.range(0, values.length).allMatch(i -> values[i] == values[0] + i);
    boolean constant = values.length > 1 && Arrays.stream(values).allMatch(v -> v == values[0]);
    return !counting && !constant && Arrays.stream(values).allMatch(Double::isFinite);
  }

  /** In nanometres; empty if the values are no wavelengths of light, or cannot be told to be. */
  public Optional<double[]> nanometres() {
    double largest = Arrays.stream(values).max().orElse(0);
    double factor =
        switch (bareUnit()) {
          // Among bands, this may be a wavenumber that has lost its exponent.
          case "cm" -> Double.NaN;
          case "" -> largest < 30 ? 1e3 : 1;
          default -> StackUnits.nanometres(bareUnit());
        };
    return Double.isNaN(factor)
        ? Optional.empty()
        : Optional.of(Arrays.stream(values).map(value -> value * factor).toArray());
  }

  /** Whether the file names a unit, and not just a word for none. */
  public boolean hasUnit() {
    return !bareUnit().isEmpty();
  }

  /** "Nanometers (nm)" and "[nm]" are units too. */
  private String bareUnit() {
    return unit.toLowerCase(Locale.ROOT)
        .replaceFirst("(?<=\\w) ?\\(\\w+\\)$", "")
        .replaceAll("[<>()\\[\\]]", "")
        .strip()
        .replaceFirst("^(unknown|unspecified|undefined|none)$", "");
  }
}
