package hyperj.evaluation;

import java.util.Arrays;
import java.util.Locale;

/**
 * A figure over several runs.
 *
 * @param deviation the sample standard deviation (divided by n - 1); NaN for a single run
 */
public record Spread(double mean, double deviation) {
  public static Spread of(double... values) {
    double mean = Arrays.stream(values).average().orElse(Double.NaN);
    double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    return new Spread(mean, Math.sqrt(squares / (values.length - 1)));
  }

  /** Such as "98.20 ± 0.31", after multiplying by {@code scale}. */
  public String format(double scale, String pattern) {
    if (Double.isNaN(mean)) {
      return "undefined";
    }
    String text = String.format(Locale.ROOT, pattern, scale * mean);
    return Double.isNaN(deviation)
        ? text
        : text + " ± " + String.format(Locale.ROOT, pattern, scale * deviation);
  }
}
