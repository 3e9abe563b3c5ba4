package hyperj.stage.preprocess;

import hyperj.cube.Cube;
import hyperj.cube.Wavelengths;
import hyperj.math.Ranking;
import hyperj.task.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Ranges of band numbers or wavelengths as users type them: {@code 1-103,109-149,164-}. Both ends
 * belong to a range, and a missing end is open.
 *
 * @param text empty for everything
 */
public record Ranges(String text, List<Range> ranges) {
  public static final Ranges ALL = new Ranges("", List.of());

  private static final String NUMBER = "(\\d+(?:\\.\\d*)?|\\.\\d+)?";
  private static final Pattern RANGE = Pattern.compile(NUMBER + "(-" + NUMBER + ")?");

  /** From one value to another, which is no smaller. */
  record Range(double from, double to) {}

  /** Parses what was typed for the option {@code key}. */
  public static Ranges parse(String key, String text) {
    if (text.isBlank() || text.strip().equalsIgnoreCase("all")) {
      return ALL;
    }
    List<Range> ranges = new ArrayList<>();
    String plain = text.strip().replaceAll("\\s*(\\.\\.|[-–:]|to)\\s*", "-");
    for (String part : plain.split("[,;\\s]+", -1)) {
      Matcher matcher = RANGE.matcher(part);
      if (!matcher.matches() || part.isEmpty() || part.equals("-")) {
        throw BadInputException.of(
            "%s must be numbers or ranges with commas between them, such as 10-103,109-149; not '%s'.",
            key, text);
      }
      double from = number(matcher.group(1), Double.NEGATIVE_INFINITY);
      double to = number(matcher.group(3), Double.POSITIVE_INFINITY);
      double end = matcher.group(2) == null ? from : to;
      ranges.add(new Range(Math.min(from, end), Math.max(from, end)));
    }
    return new Ranges(text.strip(), List.copyOf(ranges));
  }

  private static double number(@Nullable String typed, double ifMissing) {
    return typed == null ? ifMissing : Double.parseDouble(typed);
  }

  /** The bands with these numbers, which count from 1, by their index from 0. */
  IntPredicate asBandsOf(Cube cube) {
    for (Range range : ranges) {
      if (DoubleStream.of(range.from, range.to)
          .filter(Double::isFinite)
          .anyMatch(end -> end < 1 || end > cube.bands() || end != Math.rint(end))) {
        throw BadInputException.of(
            "bands is '%s', but the bands of %s are numbered 1 to %d.",
            text, cube.name(), cube.bands());
      }
    }
    return band ->
        ranges.isEmpty()
            || ranges.stream().anyMatch(range -> range.from <= band + 1 && band + 1 <= range.to);
  }

  /**
   * The bands at these wavelengths, which are in the cube's own unit or, if that keeps none, in
   * nanometres or micrometres. A single value is the band nearest to it.
   */
  IntPredicate asWavelengthsOf(Cube cube) {
    if (ranges.isEmpty()) {
      return band -> true;
    }
    Wavelengths wavelengths = cube.metadata().wavelengths();
    if (wavelengths == null) {
      throw BadInputException.of(
          "%s has no wavelengths to choose from. Give bands instead, as numbers from 1 to %d.",
          cube.name(), cube.bands());
    }
    double[] own = wavelengths.values();
    double[] nanometres = wavelengths.nanometres().orElse(own);
    double[] micrometres =
        wavelengths.nanometres().isEmpty()
            ? own
            : Arrays.stream(nanometres).map(nm -> nm / 1e3).toArray();
    for (double[] inUnit : List.of(own, nanometres, micrometres)) {
      BitSet chosen = endsNear(inUnit) ? among(inUnit) : new BitSet();
      if (!chosen.isEmpty()) {
        return chosen::get;
      }
    }
    DoubleSummaryStatistics span = Arrays.stream(own).summaryStatistics();
    throw BadInputException.of(
        "wavelengths is '%s', but %s has no band there. Its bands are from %s to %s %s.",
        text, cube.name(), span.getMin(), span.getMax(), wavelengths.unit());
  }

  /** Whether the numbers can be in the unit of the centres; an open range would fit any unit. */
  private boolean endsNear(double[] centres) {
    double largest = Arrays.stream(centres).max().orElseThrow();
    return ranges.stream()
        .flatMapToDouble(range -> DoubleStream.of(range.from, range.to))
        .anyMatch(end -> end > largest / 100 && end < largest * 100);
  }

  private BitSet among(double[] centres) {
    DoubleSummaryStatistics span = Arrays.stream(centres).summaryStatistics();
    double slack = 1e-7 * Math.abs(span.getMax());
    double halfStep = (span.getMax() - span.getMin()) / centres.length / 2;
    BitSet bands = new BitSet();
    for (Range range : ranges) {
      if (range.from < range.to) {
        IntStream.range(0, centres.length)
            .filter(
                band -> centres[band] >= range.from - slack && centres[band] <= range.to + slack)
            .forEach(bands::set);
      } else if (range.from >= span.getMin() - halfStep - slack
          && range.to <= span.getMax() + halfStep + slack) {
        bands.set(Ranking.rising(centres.length, band -> Math.abs(centres[band] - range.from))[0]);
      }
    }
    return bands;
  }
}
