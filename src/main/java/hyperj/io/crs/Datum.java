package hyperj.io.crs;

import hyperj.io.format.Text;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The common geodetic datums, under the names that each format has for them. */
public enum Datum {
  WGS84("WGS 84", 4326, "WGS_1984", "WGS-84", "+datum=WGS84", 32600, 1, 60),
  WGS72(
      "WGS 72",
      4322,
      "WGS_1972",
      "WGS-72",
      "+a=6378135 +rf=298.26 +towgs84=0,0,4.5,0,0,0.554,0.2263",
      32200,
      1,
      60),
  NAD83("NAD83", 4269, "North_American_1983", "North America 1983", "+datum=NAD83", 26900, 1, 23),
  NAD27("NAD27", 4267, "North_American_1927", "North America 1927", "+datum=NAD27", 26700, 1, 22),
  ETRS89("ETRS89", 4258, "ETRS_1989", "ETRS-89", "+ellps=GRS80 +towgs84=0,0,0", 25800, 28, 37),
  ED50(
      "ED50",
      4230,
      "European_1950",
      "European 1950",
      "+ellps=intl +towgs84=-87,-98,-121",
      23000,
      28,
      38),
  GDA94(
      "GDA94",
      4283,
      "GDA_1994",
      "Geocentric Datum of Australia 1994",
      "+ellps=GRS80 +towgs84=0,0,0",
      0,
      0,
      0),
  OSGB36(
      "OSGB36",
      4277,
      "OSGB_1936",
      "Ordnance Survey of Great Britain '36",
      "+a=6377563.396 +rf=299.3249646 +towgs84=446.448,-125.157,542.06,0.15,0.247,0.842,-20.489",
      0,
      0,
      0);

  /** In metres. */
  public static final double WGS84_MAJOR = 6_378_137;

  /** The inverse one. */
  public static final double WGS84_FLATTENING = 298.257223563;

  private static final Pattern NOISE =
      Pattern.compile("^(d|gcs)_|datum|ensemble|19(?=\\d\\d)|[^a-z0-9]");

  final String title;
  final int epsg;
  final String esriName;
  private final String enviName;
  final String proj;
  private final int utmBase;
  private final int firstZone;
  private final int lastZone;

  Datum(
      String title,
      int epsg,
      String esriName,
      String enviName,
      String proj,
      int utmBase,
      int firstZone,
      int lastZone) {
    this.title = title;
    this.epsg = epsg;
    this.esriName = esriName;
    this.enviName = enviName;
    this.proj = proj;
    this.utmBase = utmBase;
    this.firstZone = firstZone;
    this.lastZone = lastZone;
  }

  public String enviName() {
    return enviName;
  }

  /** By its EPSG, Esri or ENVI name, in any spelling. */
  static Optional<Datum> named(String name) {
    String wanted = letters(name);
    return Arrays.stream(values())
        .filter(
            datum ->
                Stream.of(datum.title, datum.esriName, datum.enviName)
                    .anyMatch(known -> letters(known).equals(wanted)))
        .findFirst();
  }

  /** The datum's part of a system's name, such as "WGS 84 / UTM zone 33N". */
  static String nameIn(String system) {
    return system.split(" / ", 2)[0];
  }

  /** A name without what differs between its spellings. */
  static String letters(String name) {
    return NOISE.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** The EPSG code of a UTM zone, negative in the south, on this datum; 0 if there is none. */
  int utmCode(int zone) {
    if (zone < 0) {
      return lastZone == 60 ? utmBase + 100 - zone : 0;
    }
    return zone >= firstZone && zone <= lastZone ? utmBase + zone : 0;
  }

  /** The inverse flattening of an ellipsoid with these half axes; 0 for a sphere. */
  public static double flattening(double major, double minor) {
    return minor == major ? 0 : major / (major - minor);
  }

  /**
   * PROJ's parameters for a datum that a file spells out.
   *
   * @param flattening the inverse one; 0 for a sphere
   * @param shift to WGS 84, as numbers with commas between them
   */
  public static String parameters(
      double major, double flattening, @Nullable String shift, double primeMeridian) {
    return "+a="
        + Text.of(major)
        + (flattening == 0 ? " +b=" + Text.of(major) : " +rf=" + Text.of(flattening))
        + (shift == null ? "" : " +towgs84=" + shift)
        + (primeMeridian == 0 ? "" : " +pm=" + Text.of(primeMeridian));
  }
}
