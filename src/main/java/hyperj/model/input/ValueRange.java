package hyperj.model.input;

import hyperj.task.Task;
import hyperj.task.Wording;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Where the values of a cube lie, from the 1st to the 99th percentile.
 *
 * @param emptyBands those without any value
 */
record ValueRange(double low, double high, List<Integer> emptyBands) {
  /** Values are far outside when they pass an end of the range by this many times its width. */
  private static final double FAR = 5;

  /** A scene of water is ten times darker than one of land; this much darker is another scale. */
  private static final double SMALL = 30;

  ValueRange {
    emptyBands = List.copyOf(emptyBands);
    if (!Double.isFinite(high - low)) {
      throw new IllegalArgumentException("A range without ends");
    }
  }

  ValueRange with(ValueRange other) {
    Set<Integer> alsoEmpty = Set.copyOf(other.emptyBands);
    return new ValueRange(
        Math.min(low, other.low),
        Math.max(high, other.high),
        emptyBands.stream().filter(alsoEmpty::contains).toList());
  }

  private double size() {
    return Math.max(Math.abs(low), Math.abs(high));
  }

  /**
   * Warns if these values, of {@code cube}, are on another scale than those of training.
   *
   * @param source what messages call the origin of the training values
   */
  void compareTo(ValueRange trained, String cube, String source, Task task) {
    double width = trained.high - trained.low;
    boolean outside = high > trained.high + FAR * width || low < trained.low - FAR * width;
    boolean apart = high < trained.low - width || low > trained.high + width;
    if (!outside && !apart && size() * SMALL >= trained.size()) {
      return;
    }
    double decades = Math.rint(Math.log10(size() / trained.size()));
    String advice =
        Double.isFinite(decades) && Math.abs(decades) >= 2
            ? String.format(
                Locale.ROOT,
                "One may be scaled by %,.0f and the other not; bring both to one scale.",
                Math.pow(10, Math.abs(decades)))
            : "Check that both have the same scale, exposure and references.";
    task.warn(
        "The values of %s (%s) lie far outside the training range of %s (%s), so the map may be wrong. %s",
        cube, describe(), source, trained.describe(), advice);
  }

  private String describe() {
    return Wording.rounded(low, 2) + " to " + Wording.rounded(high, 2);
  }
}
