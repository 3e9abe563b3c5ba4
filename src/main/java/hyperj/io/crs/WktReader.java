package hyperj.io.crs;

import hyperj.cube.Crs;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads well-known text: version 1 in GDAL's and Esri's dialects, and of version 2 the code. */
public final class WktReader {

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
      String key = MapProjection.keyOf(parameter.text(0)).orElse(null);
      if (key != null) {
        double unit = MapProjection.isLength(key) ? metres : angle;
        given.put(key, parameter.number(1, 0) * (key.equals("k") ? 1 : unit));
      }
    }
    MapProjection found = MapProjection.ofWkt(root.child("PROJECTION").text(0)).orElse(null);
    // Esri has one name for both kinds of Lambert's conic projection.
    if (found == MapProjection.LAMBERT_CONIC_SECANT && !given.containsKey("lat_2")) {
      found = MapProjection.LAMBERT_CONIC;
    }
    return found == null ? "" : found.proj(given);
  }

  private static String datum(WktNode base) {
    WktNode spheroid = base.child("DATUM").child("SPHEROID");
    WktNode shift = base.child("DATUM").child("TOWGS84");
    return Datum.parameters(
        spheroid.number(1, 0),
        spheroid.number(2, 0),
        shift.exists() ? String.join(",", shift.values()) : null,
        base.child("PRIMEM").number(1, 0));
  }
}
