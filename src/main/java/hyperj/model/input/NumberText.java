package hyperj.model.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** Numbers as messages give them. */
final class NumberText {
  private static final int MAX_RUNS = 12;

  private NumberText() {}

  static String of(double value) {
    return of(value, 6);
  }

  static String of(double value, int digits) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    return BigDecimal.valueOf(value)
        .round(new MathContext(digits))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Rising bands, counted from 1 as users do: "3, 104-108". */
  static String ofBands(int[] bands) {
    List<String> runs = new ArrayList<>();
    int first = 0;
    for (int i = 1; i <= bands.length; i++) {
      if (i == bands.length || bands[i] != bands[i - 1] + 1) {
        runs.add((bands[first] + 1) + (i - first > 1 ? "-" + (bands[i - 1] + 1) : ""));
        first = i;
      }
    }
    return runs.size() <= MAX_RUNS
        ? String.join(", ", runs)
        : String.join(", ", runs.subList(0, MAX_RUNS)) + ", ...";
  }
}
