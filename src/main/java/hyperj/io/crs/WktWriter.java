package hyperj.io.crs;

import hyperj.cube.Crs;
import hyperj.io.format.MapUnits;
import hyperj.io.format.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.proj4j.datum.Ellipsoid;

/** Writes version 1 of well-known text, which ENVI headers hold. */
public final class WktWriter {
  private WktWriter() {}

  /**
   * The file's own text if that is of version 1 or all that there is; empty if too little is known
   * of the system.
   */
  public static String write(Crs crs) {
    if (isVersion1(crs.wkt())) {
      return crs.wkt();
    }
    Epsg entry =
        (crs.epsg() > 0 ? Epsg.find(crs.epsg()) : Optional.<Epsg>empty())
            .orElse(new Epsg(0, crs.name(), crs.proj()));
    if (entry.proj().isEmpty() || ProjString.parse(entry.proj()).mayBeInGrads()) {
      return crs.wkt();
    }
    String name = entry.name().replaceAll("[\"{}]", "");
    ProjString proj = ProjString.parse(entry.proj()).expanded();
    String authority = crs.epsg() > 0 ? element("AUTHORITY", "EPSG", "\"" + crs.epsg() + "\"") : "";
    String datum = Datum.nameIn(name);
    if (proj.geographic()) {
      return geographic(datum, proj, authority);
    }
    Optional<MapProjection> projection = MapProjection.of(proj);
    // GDAL takes the PROJ string where there is one, so it stands in for what has no translation.
    boolean translated = projection.isPresent() && !proj.text("nadgrids").equals("@null");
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

  /** Only that version is understood in an ENVI header. */
  public static boolean isVersion1(String text) {
    return !text.isEmpty() && !text.matches("(?s)\\w+CRS\\b.*");
  }

  /** {@code KEYWORD["name",item,item]}, without the items that are empty. */
  private static String element(String keyword, String name, String... items) {
    return Stream.concat(Stream.of("\"" + name + "\""), Stream.of(items))
        .filter(item -> !item.isEmpty())
        .collect(Collectors.joining(",", keyword + "[", "]"));
  }

  private static String unitName(double metres) {
    if (Math.abs(metres - MapUnits.FOOT) < 1e-5) {
      return metres == MapUnits.FOOT ? "Foot" : "Foot_US";
    }
    return metres == 1 ? "Meter" : "unknown";
  }

  private static String geographic(String name, ProjString proj, String authority) {
    Optional<Datum> known = Datum.named(name);
    Ellipsoid shape = known.map(datum -> ProjString.parse(datum.proj)).orElse(proj).ellipsoid();
    double major = shape.getA();
    double flattening =
        major == shape.getB() ? 0 : Math.rint(major / (major - shape.getB()) * 1e9) / 1e9;
    boolean shifted =
        proj.has("towgs84") && known.isEmpty() && Epsg.geographic(List.of(name)).isEmpty();
    return element(
        "GEOGCS",
        name,
        element(
            "DATUM",
            known.map(datum -> "D_" + datum.esriName).orElse(name),
            element("SPHEROID", "unknown", Text.of(major), Text.of(flattening)),
            shifted ? "TOWGS84[" + proj.text("towgs84") + "]" : ""),
        element("PRIMEM", proj.has("pm") ? "unknown" : "Greenwich", Text.of(proj.primeMeridian())),
        element("UNIT", "Degree", "0.0174532925199433"),
        authority);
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
