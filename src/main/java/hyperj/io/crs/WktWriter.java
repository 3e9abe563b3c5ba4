package hyperj.io.crs;

import hyperj.cube.Crs;
import hyperj.io.format.Text;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.proj4j.Registry;
import org.locationtech.proj4j.datum.Ellipsoid;

/** Writes version 1 of well-known text, which ENVI headers hold. */
public final class WktWriter {
  private WktWriter() {}

  /** The file's own text if there is one; empty if too little is known of the system. */
  public static String write(Crs crs) {
    if (!crs.wkt().isEmpty() && (!crs.wkt().matches("(?s)\\w+CRS\\b.*") || crs.epsg() == 0)) {
      return crs.wkt();
    }
    Epsg entry =
        (crs.epsg() > 0 ? Epsg.find(crs.epsg()) : Optional.<Epsg>empty())
            .orElse(new Epsg(0, crs.name(), crs.proj()));
    if (entry.proj().isEmpty()) {
      return "";
    }
    String name = entry.name().replaceAll("[\"{}]", "");
    ProjString proj = ProjString.parse(entry.proj()).expanded();
    String authority = crs.epsg() > 0 ? element("AUTHORITY", "EPSG", "\"" + crs.epsg() + "\"") : "";
    String datum = name.split(" / ", 2)[0];
    if (proj.geographic()) {
      return geographic(datum, proj, authority);
    }
    Optional<MapProjection> projection = MapProjection.of(proj);
    // GDAL takes the PROJ string where there is one, so it stands in for what has no translation.
    boolean translated =
        projection.isPresent()
            && !proj.has("pm")
            && !proj.has("axis")
            && !proj.text("nadgrids").equals("@null");
    return element(
        "PROJCS",
        name,
        geographic(datum, proj, ""),
        projection.map(found -> parameters(found, proj)).orElse("PROJECTION[\"custom_proj4\"]"),
        element("UNIT", unitName(proj.metresPerUnit()), Text.of(proj.metresPerUnit())),
        Epsg.isNorthingFirst(crs.epsg()) ? "AXIS[\"Northing\",NORTH],AXIS[\"Easting\",EAST]" : "",
        translated ? "" : element("EXTENSION", "PROJ4", "\"" + entry.proj() + "\""),
        authority);
  }

  /** {@code KEYWORD["name",item,item]}, without the items that are empty. */
  private static String element(String keyword, String name, String... items) {
    return Stream.concat(Stream.of("\"" + name + "\""), Stream.of(items))
        .filter(item -> !item.isEmpty())
        .collect(Collectors.joining(",", keyword + "[", "]"));
  }

  private static String unitName(double metres) {
    if (Math.abs(metres - 0.3048) < 1e-5) {
      return metres == 0.3048 ? "Foot" : "Foot_US";
    }
    return metres == 1 ? "Meter" : "unknown";
  }

  private static String geographic(String name, ProjString proj, String authority) {
    Optional<Datum> known = Datum.named(name);
    double[] axes = ellipsoid(known.map(datum -> ProjString.parse(datum.proj)).orElse(proj));
    boolean shifted = proj.has("towgs84") && name.equals(CoordinateSystems.UNKNOWN);
    return element(
        "GEOGCS",
        name,
        element(
            "DATUM",
            known.map(datum -> "D_" + datum.esriName).orElse(name),
            element("SPHEROID", "unknown", Text.of(axes[0]), Text.of(axes[1])),
            shifted ? "TOWGS84[" + proj.text("towgs84") + "]" : ""),
        element("PRIMEM", proj.has("pm") ? "unknown" : "Greenwich", Text.of(proj.number("pm", 0))),
        element("UNIT", "Degree", "0.0174532925199433"),
        authority);
  }

  /** The semi-major axis and the inverse flattening, which is 0 for a sphere. */
  private static double[] ellipsoid(ProjString proj) {
    Registry registry = new Registry();
    var datum = registry.getDatum(proj.text("datum"));
    Ellipsoid named =
        datum == null ? registry.getEllipsoid(proj.text("ellps")) : datum.getEllipsoid();
    Ellipsoid shape = Objects.requireNonNullElse(named, Ellipsoid.WGS84);
    double major = proj.number("a", proj.number("R", shape.getA()));
    double minor = proj.number("b", proj.number("R", shape.getB()));
    return new double[] {
      major, proj.number("rf", major == minor ? 0 : Math.rint(major / (major - minor) * 1e9) / 1e9)
    };
  }

  private static String parameters(MapProjection projection, ProjString proj) {
    Map<String, String> byName = new LinkedHashMap<>();
    for (String key : projection.keys()) {
      String name = projection.wktNameOf(key);
      double unit = MapProjection.isLength(key) ? proj.metresPerUnit() : 1;
      String value = Text.of(proj.parameter(projection, key) / unit);
      byName.putIfAbsent(name, element("PARAMETER", name, value));
    }
    return element("PROJECTION", projection.wktName()) + "," + String.join(",", byName.values());
  }
}
