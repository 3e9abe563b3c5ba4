package hyperj.io.format;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The units of length in which files give coordinates on a map. */
public final class MapUnits {
  /** In metres. */
  public static final double FOOT = 0.3048;

  /** In metres. */
  public static final double SURVEY_FOOT = 1200 / 3937.0;

  /** By the patterns of their names. */
  private static final Map<String, Double> METRES =
      Map.of(
          "|m|met(er|re)s?", 1.0,
          "km|kilomet(er|re)s?", 1000.0,
          "feet|foot|ft", FOOT,
          "us.?(survey.?)?(feet|foot|ft)", SURVEY_FOOT,
          "yards?", 0.9144,
          "miles?", 1609.344,
          "nautical miles?", 1852.0);

  private MapUnits() {}

  /** The metres in a unit, which is a metre if it has no name; empty if it is no known length. */
  public static Optional<Double> metres(String unit) {
    return METRES.keySet().stream()
        .filter(unit.toLowerCase(Locale.ROOT)::matches)
        .findAny()
        .map(METRES::get);
  }
}
