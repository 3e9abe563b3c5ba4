package hyperj.task;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** Numbers and lists as messages and files give them. */
public final class Wording {
  private static final int MAX_RUNS = 12;

  private Wording() {}

  /** The shortest decimals that read back as a finite number, with no exponent and no ".0". */
  public static String plain(double value) {
    long billionths = Math.round(value * 1e9);
    // Most numbers in a large table are short, and Java's search for their digits is slow.
    boolean isShort = Math.abs(value) < 1e6 && billionths / 1e9 == value;
    BigDecimal exact = isShort ? BigDecimal.valueOf(billionths, 9) : BigDecimal.valueOf(value);
    return exact.stripTrailingZeros().toPlainString();
  }

  /** The number of the fewest decimals that reads back as this float. */
  public static double shortest(float value) {
    return Double.parseDouble(Float.toString(value));
  }

  /** The first of what may be thousands of names, with commas between them. */
  public static String some(List<String> names, int most) {
    String first = String.join(", ", names.subList(0, Math.min(most, names.size())));
    return names.size() > most ? first + " and " + (names.size() - most) + " more" : first;
  }

  /** To so many significant digits. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    return BigDecimal.valueOf(value)
        .round(new MathContext(digits))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Rising bands, counted from 1 as users do: "3, 104-108". */
  public static String bands(int[] bands) {
    List<String> runs = new ArrayList<>();
    int first = 0;
    for (int i = 1; i <= bands.length; i++) {
      if (i == bands.length || bands[i] != bands[i - 1] + 1) {
        runs.add((bands[first] + 1) + (i - first > 1 ? "-" + (bands[i - 1] + 1) : ""));
        first = i;
      }
    }
    return some(runs, MAX_RUNS);
  }

  /** A share from 0 to 1 in whole percent. It is 100% only if it is all, to a thousandth. */
  public static String percent(double share) {
    return Math.min(share < 0.999 ? 99 : 100, Math.round(100 * share)) + "%";
  }
}
