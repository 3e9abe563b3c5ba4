package hyperj.io.crs;

import hyperj.cube.Crs;
import hyperj.io.format.Text;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
    String authority = crs.epsg() > 0 ? ",AUTHORITY[\"EPSG\",\"" + crs.epsg() + "\"]" : "";
    String base = geographic(name.split(" / ", 2)[0], proj);
    if (proj.geographic()) {
      return base + authority + "]";
    }
    Optional<MapProjection> projection = MapProjection.of(proj);
    // GDAL takes the PROJ string where there is one, so it stands in for what has no translation.
    boolean translated =
        projection.isPresent()
            && !proj.has("pm")
            && !proj.has("axis")
            && !proj.text("nadgrids").equals("@null");
    return "PROJCS[\""
        + name
        + "\","
        + base
        + "],"
        + projection.map(found -> parameters(found, proj)).orElse("PROJECTION[\"custom_proj4\"],")
        + "UNIT[\""
        + unitName(proj.metresPerUnit())
        + "\","
        + Text.of(proj.metresPerUnit())
        + "]"
        + (Epsg.isNorthingFirst(crs.epsg())
            ? ",AXIS[\"Northing\",NORTH],AXIS[\"Easting\",EAST]"
            : "")
        + (translated ? "" : ",EXTENSION[\"PROJ4\",\"" + entry.proj() + "\"]")
        + authority
        + "]";
  }

  private static String unitName(double metres) {
    if (Math.abs(metres - 0.3048) < 1e-5) {
      return metres == 0.3048 ? "Foot" : "Foot_US";
    }
    return metres == 1 ? "Meter" : "unknown";
  }

  /** Without its closing bracket. */
  private static String geographic(String name, ProjString proj) {
    Optional<Datum> known = Datum.named(name);
    double[] axes = ellipsoid(known.map(datum -> ProjString.parse(datum.proj)).orElse(proj));
    return "GEOGCS[\""
        + name
        + "\",DATUM[\""
        + known.map(datum -> "D_" + datum.esriName).orElse(name)
        + "\",SPHEROID[\"unknown\","
        + Text.of(axes[0])
        + ","
        + Text.of(axes[1])
        + "]"
        + (known.isEmpty() && proj.has("towgs84") && name.equals(CoordinateSystems.UNKNOWN)
            ? ",TOWGS84[" + proj.text("towgs84") + "]"
            : "")
        + "],PRIMEM[\""
        + (proj.has("pm") ? "unknown" : "Greenwich")
        + "\","
        + Text.of(proj.number("pm", 0))
        + "],UNIT[\"Degree\",0.0174532925199433]";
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
    Map<String, Double> values = new LinkedHashMap<>();
    projection
        .parameters()
        .forEach((key, name) -> values.putIfAbsent(name, proj.parameter(projection, key)));
    values.put("false_easting", proj.number("x_0", 0) / proj.metresPerUnit());
    values.put("false_northing", proj.number("y_0", 0) / proj.metresPerUnit());
    StringBuilder text = new StringBuilder("PROJECTION[\"" + projection.wktName() + "\"],");
    values.forEach(
        (name, value) ->
            text.append("PARAMETER[\"")
                .append(name)
                .append("\",")
                .append(Text.of(value))
                .append("],"));
    return text.toString();
  }
}
