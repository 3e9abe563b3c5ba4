package hyperj.io.crs;

import hyperj.cube.Crs;
import hyperj.io.format.Text;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads well-known text: version 1 in GDAL's and Esri's dialects, and of version 2 the code. */
public final class WktReader {
  private static final Map<String, String> KEYS =
      Map.ofEntries(
          Map.entry("latitude_of_origin", "lat_0"),
          Map.entry("latitude_of_center", "lat_0"),
          Map.entry("central_meridian", "lon_0"),
          Map.entry("longitude_of_center", "lon_0"),
          Map.entry("standard_parallel_1", "lat_1"),
          Map.entry("standard_parallel_2", "lat_2"),
          Map.entry("scale_factor", "k"),
          Map.entry("azimuth", "alpha"),
          Map.entry("rectified_grid_angle", "gamma"),
          Map.entry("false_easting", "x_0"),
          Map.entry("false_northing", "y_0"));

  private WktReader() {}

  /** Null if the text is no coordinate system. The text itself is always kept. */
  public static @Nullable Crs read(String text) {
    WktNode whole = WktNode.parse(text);
    WktNode root =
        whole.keyword().startsWith("COMP")
            ? whole.child("PROJCS", "GEOGCS", "PROJCRS", "GEOGCRS")
            : whole;
    if (!root.exists()) {
      return null;
    }
    boolean geographic = root.keyword().startsWith("GEO");
    double metres =
        geographic
            ? 0
            : root.child("UNIT").number(1, root.child("AXIS").child("LENGTHUNIT").number(1, 1));
    WktNode authority = root.child("AUTHORITY", "ID");
    int epsg = authority.text(0).equalsIgnoreCase("EPSG") ? (int) authority.number(1, 0) : 0;
    String projection = geographic ? "+proj=longlat" : projection(root, metres);
    WktNode base = geographic ? root : root.child("GEOGCS");
    String proj = root.child("EXTENSION").text(1);
    if (root.child("PROJECTION").text(0).equals("Mercator_Auxiliary_Sphere")) {
      epsg = 3857;
    } else if (proj.isEmpty()
        && !projection.isEmpty()
        && base.child("DATUM").child("SPHEROID").exists()) {
      Crs derived =
          CoordinateSystems.of(projection, base.child("DATUM").text(0), datum(base), metres);
      proj = derived.proj();
      epsg = epsg > 0 ? epsg : derived.epsg();
    }
    return new Crs(
        root.text(0),
        epsg,
        proj,
        text.lines().map(String::strip).collect(Collectors.joining()),
        metres,
        null);
  }

  private static String projection(WktNode root, double metres) {
    double degrees =
        Math.toDegrees(root.child("GEOGCS").child("UNIT").number(1, Math.toRadians(1)));
    double angle = Math.abs(degrees - 1) < 1e-6 ? 1 : degrees;
    Map<String, Double> given = new HashMap<>();
    for (WktNode parameter : root.children()) {
      String key = KEYS.get(parameter.text(0).toLowerCase(Locale.ROOT));
      if (key != null) {
        double unit = key.equals("x_0") || key.equals("y_0") ? metres : angle;
        given.put(key, parameter.number(1, 0) * (key.equals("k") ? 1 : unit));
      }
    }
    // Esri has one name for both kinds of Lambert's conic projection.
    return MapProjection.ofWkt(root.child("PROJECTION").text(0))
        .map(
            found ->
                found == MapProjection.LAMBERT_CONIC_SECANT && !given.containsKey("lat_2")
                    ? MapProjection.LAMBERT_CONIC
                    : found)
        .map(found -> found.proj(given))
        .orElse("");
  }

  private static String datum(WktNode base) {
    WktNode spheroid = base.child("DATUM").child("SPHEROID");
    WktNode shift = base.child("DATUM").child("TOWGS84");
    double meridian = base.child("PRIMEM").number(1, 0);
    return Datum.ellipsoid(spheroid.number(1, 0), spheroid.number(2, 0))
        + (shift.exists() ? " +towgs84=" + String.join(",", shift.values()) : "")
        + (meridian == 0 ? "" : " +pm=" + Text.of(meridian));
  }
}
