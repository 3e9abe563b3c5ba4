package hyperj.imagej.convert;

import hyperj.cube.Wavelengths;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Wavelengths as slice labels, which outlive cropping, duplicating and saving as TIFF. */
final class BandLabels {
  private static final Pattern WAVELENGTH =
      Pattern.compile(
          "(\\d+(?:\\.\\d+)?) ?(nm|[uµμ]m|nanomet(?:er|re)s?|micromet(?:er|re)s?|microns?|1/cm|cm-1)",
          Pattern.CASE_INSENSITIVE);

  private BandLabels() {}

  static List<String> of(@Nullable Wavelengths wavelengths, int bands) {
    if (wavelengths == null) {
      return IntStream.rangeClosed(1, bands).mapToObj(band -> "Band " + band).toList();
    }
    Optional<double[]> nanometres = wavelengths.nanometres();
    String unit = nanometres.isPresent() ? "nm" : wavelengths.unit();
    return Arrays.stream(nanometres.orElse(wavelengths.values()))
        .mapToObj(value -> new BigDecimal(Float.toString((float) value)))
        .map(value -> value.stripTrailingZeros().toPlainString() + " " + unit)
        .toList();
  }

  /** Null unless each label is a number with one and the same unit. */
  static @Nullable Wavelengths parse(List<String> labels) {
    List<Matcher> found =
        labels.stream()
            .map(label -> WAVELENGTH.matcher(label.lines().findFirst().orElse("").strip()))
            .filter(Matcher::matches)
            .toList();
    if (found.size() < labels.size()
        || found.stream().map(label -> label.group(2)).distinct().count() != 1) {
      return null;
    }
    return new Wavelengths(
        found.stream().mapToDouble(label -> Double.parseDouble(label.group(1))).toArray(),
        found.get(0).group(2));
  }
}
