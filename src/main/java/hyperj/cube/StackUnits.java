package hyperj.cube;

import java.util.Locale;

/** Brings a stack's slice depth and frame interval to the units of {@link Planes}. */
public final class StackUnits {
  private StackUnits() {}

  /** A time in seconds; 0 if it is no positive number, or its unit is not known. */
  public static double seconds(double time, String unit) {
    double factor =
        switch (spelling(unit)) {
          case "ns", "nsec", "nanosecond" -> 1e-9;
          case "us", "usec", "microsecond" -> 1e-6;
          case "ms", "msec", "millisecond" -> 1e-3;
          case "s", "sec", "second" -> 1;
          case "m", "min", "minute" -> 60;
          case "h", "hr", "hour" -> 3600;
          case "d", "day" -> 86_400;
          default -> Double.NaN;
        };
    return positive(time * factor);
  }

  /** A length in another unit; 0 if it is no positive number, or cannot be converted. */
  public static double length(double length, String from, String to) {
    return positive(from.equals(to) ? length : length * nanometres(from) / nanometres(to));
  }

  /** The length of a unit; NaN if it is not known. */
  static double nanometres(String unit) {
    return switch (spelling(unit)) {
      case "å", "angstrom" -> 0.1;
      case "nm", "nanometer" -> 1;
      case "um", "micron", "micrometer" -> 1e3;
      case "mm", "millimeter" -> 1e6;
      case "cm", "centimeter" -> 1e7;
      case "in", "inch" -> 2.54e7;
      case "m", "meter" -> 1e9;
      default -> Double.NaN;
    };
  }

  /** One spelling for a unit's plural, its British form and both signs for micro. */
  private static String spelling(String unit) {
    return unit.strip()
        .toLowerCase(Locale.ROOT)
        .replaceFirst("^[µμ]", "u")
        .replaceFirst("((?<=inch)es|(?<=\\w\\w)s)$", "")
        .replace("metre", "meter");
  }

  private static double positive(double value) {
    return value > 0 && Double.isFinite(value) ? value : 0;
  }
}
