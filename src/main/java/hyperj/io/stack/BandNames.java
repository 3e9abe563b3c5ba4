package hyperj.io.stack;

import hyperj.cube.Wavelengths;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the names of band images say, without their extensions. */
final class BandNames {
  /** With the letter of Sentinel-2's band 8A. */
  private static final Pattern NUMBER = Pattern.compile("(\\d++)((?:[.,]\\d++)?(?:a(?![a-z]))?)");

  private static final int DIGITS = 20;

  /** In nanometres. */
  private static final int SHORTEST = 200;

  /** band2 before band10. */
  static final Comparator<String> NATURAL =
      Comparator.comparing(BandNames::padded).thenComparing(Comparator.naturalOrder());

  private BandNames() {}

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private static String padded(String name) {
    return NUMBER
        .matcher(lower(name))
        .replaceAll(n -> "0".repeat(Math.max(0, DIGITS - n.group(1).length())) + n.group());
  }

  /** What names share that differ only in their numbers. */
  static String pattern(String name) {
    return NUMBER.matcher(lower(name)).replaceAll("/");
  }

  /** Whether names of one {@link #pattern} are counted by one number, and repeat no wavelength. */
  static boolean areOfOneCube(List<String> names) {
    long wavelengths = stated(names).map(BandNames::distinct).orElse(1L);
    return !distinctNumbers(names).isEmpty() && (wavelengths == 1 || wavelengths == names.size());
  }

  /** For each place at which no two names have the same number, those numbers. */
  private static List<List<String>> distinctNumbers(List<String> names) {
    List<List<String>> numbers =
        names.stream()
            .map(name -> NUMBER.matcher(lower(name)).results().map(MatchResult::group).toList())
            .toList();
    return IntStream.range(0, numbers.get(0).size())
        .mapToObj(place -> numbers.stream().map(all -> all.get(place).replace(',', '.')).toList())
        .filter(column -> column.stream().distinct().count() == names.size())
        .toList();
  }

  /** The wavelengths in names such as "leaf_550nm" or "leaf_550", if each name has another. */
  static Optional<Wavelengths> wavelengthsIn(List<String> names) {
    return withUnit(names).or(() -> bare(names)).filter(found -> names.size() > 1);
  }

  static Optional<Wavelengths> withUnit(List<String> names) {
    return stated(names).filter(found -> distinct(found) == names.size());
  }

  /** A few nanometres are a filter's width, as in "525_50nm". */
  private static Optional<Wavelengths> stated(List<String> names) {
    List<String> words =
        names.stream()
            .map(name -> lower(name).replaceAll("(?<=\\d),(?=\\d)", "."))
            .map(name -> name.replaceAll("_|-(?=[a-z])|(?<!\\d)\\.", " "))
            .toList();
    return Wavelengths.inNames(words)
        .filter(Wavelengths::hasUnit)
        .filter(
            found ->
                found.nanometres().stream()
                    .flatMapToDouble(Arrays::stream)
                    .allMatch(nm -> nm >= SHORTEST));
  }

  private static long distinct(Wavelengths wavelengths) {
    return Arrays.stream(wavelengths.values()).distinct().count();
  }

  /**
   * Cameras count their pictures too, so numbers that are 1 apart are not taken for wavelengths.
   */
  private static Optional<Wavelengths> bare(List<String> names) {
    if (names.stream().map(BandNames::pattern).distinct().count() > 1) {
      return Optional.empty();
    }
    return distinctNumbers(names).stream()
        .flatMap(numbers -> Wavelengths.inNames(numbers).stream())
        .filter(found -> areWavelengths(Arrays.stream(found.values()).sorted().toArray()))
        .findFirst();
  }

  private static boolean areWavelengths(double[] rising) {
    boolean whole = Arrays.stream(rising).allMatch(value -> value == Math.rint(value));
    return rising[0] >= SHORTEST
        && rising[rising.length - 1] <= 20_000
        && !(whole
            && IntStream.range(1, rising.length).anyMatch(i -> rising[i] - rising[i - 1] == 1));
  }
}
