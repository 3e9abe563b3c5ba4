package hyperj.io.crs;

import hyperj.io.format.MapUnits;
import hyperj.io.format.Text;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.Registry;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.datum.PrimeMeridian;
import org.locationtech.proj4j.units.Units;

/** The parameters of a coordinate system, as in "+proj=utm +zone=33 +datum=WGS84". */
record ProjString(Map<String, String> values) {
  static ProjString parse(String text) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String word : text.strip().split("\\s+", -1)) {
      String[] parts = word.replaceFirst("^\\+", "").split("=", 2);
      values.put(parts[0], parts.length > 1 ? parts[1] : "");
    }
    return new ProjString(values);
  }

  boolean has(String key) {
    return values.containsKey(key);
  }

  String text(String key) {
    return values.getOrDefault(key, "");
  }

  double number(String key, double otherwise) {
    return Text.number(text(key)).orElse(otherwise);
  }

  boolean geographic() {
    return text("proj").equals("longlat");
  }

  /** Longitudes from Paris usually are, and PROJ's parameters do not tell. */
  boolean mayBeInGrads() {
    return geographic() && text("pm").matches("paris|2\\.3372.*");
  }

  /** 0 for degrees. */
  double metresPerUnit() {
    if (geographic()) {
      return 0;
    }
    return switch (text("units")) {
      case "" -> number("to_meter", 1);
      // Proj4J rounds the one, and takes the other for a metre.
      case "us-ft" -> MapUnits.SURVEY_FOOT;
      case "link" -> Units.LINKS.value;
      default -> Units.findUnits(text("units")).value;
    };
  }

  /** Stated axes count before a name. WGS 84 if there is neither. */
  Ellipsoid ellipsoid() {
    Registry registry = new Registry();
    var datum = registry.getDatum(text("datum"));
    Ellipsoid named = datum == null ? registry.getEllipsoid(text("ellps")) : datum.getEllipsoid();
    Ellipsoid shape = Objects.requireNonNullElse(named, Ellipsoid.WGS84);
    double major = number("R", number("a", shape.getA()));
    double flattening = number("rf", 0) > 0 ? 1 / number("rf", 0) : number("f", 0);
    boolean own = has("R") || has("rf") || has("f") || (has("a") && named == null);
    double minor = number("b", own ? major * (1 - flattening) : shape.getB());
    return new Ellipsoid("", major, 1 - Math.pow(minor / major, 2), "");
  }

  /** In degrees east of Greenwich. */
  double primeMeridian() {
    ProjCoordinate origin = new ProjCoordinate(0, 0);
    PrimeMeridian.forName(text("pm")).toGreenwich(origin);
    return number("pm", Math.toDegrees(origin.x));
  }

  /**
   * With UTM zones and the Swiss projection spelt out as the general ones that they are, and
   * Mercator's without a parallel at the equator.
   */
  ProjString expanded() {
    String general =
        switch (text("proj")) {
          case "somerc" -> "proj=omerc alpha=90 gamma=90 lonc=" + text("lon_0");
          case "utm" ->
              "proj=tmerc k=0.9996 x_0=500000 y_0="
                  + (has("south") ? "10000000" : "0")
                  + " lon_0="
                  + Text.of(6 * number("zone", 0) - 183);
          default -> "";
        };
    Map<String, String> all = new LinkedHashMap<>(values);
    if (!general.isEmpty()) {
      all.putAll(parse(general).values);
    }
    if (text("proj").equals("merc") && number("lat_ts", 0) == 0) {
      all.remove("lat_ts");
    }
    return new ProjString(all);
  }

  /** The value of one of a projection's parameters, or PROJ's default. */
  double parameter(MapProjection projection, String key) {
    return switch (key) {
      case "k" -> number("k", number("k_0", 1));
      case "lat_ts" ->
          number(key, projection == MapProjection.POLAR_STEREOGRAPHIC ? number("lat_0", 0) : 0);
      case "gamma" -> number(key, number("alpha", 0));
      default -> number(key, 0);
    };
  }

  /** Whether both have the same projection, unit and ellipsoid, whatever their datums. */
  boolean projectsLike(ProjString other) {
    ProjString a = expanded();
    ProjString b = other.expanded();
    MapProjection kind = MapProjection.of(a).orElse(null);
    return kind != null
        && MapProjection.of(b).equals(Optional.of(kind))
        && Math.abs(metresPerUnit() - other.metresPerUnit()) < 1e-9
        && kind.keys().stream()
            .allMatch(key -> Math.abs(a.parameter(kind, key) - b.parameter(kind, key)) < 1e-7)
        && Math.abs(primeMeridian() - other.primeMeridian()) < 1e-6
        && hasEllipsoidOf(other);
  }

  boolean hasEllipsoidOf(ProjString other) {
    return Math.abs(ellipsoid().getB() - other.ellipsoid().getB()) < 1;
  }

  /** The UTM zone, negative in the south; 0 if this is another projection. */
  int utmZone() {
    ProjString full = expanded();
    double zone = (full.number("lon_0", 0) + 183) / 6;
    double northing = full.number("y_0", 0);
    boolean utm =
        full.text("proj").equals("tmerc")
            && full.number("k", 1) == 0.9996
            && full.number("x_0", 0) == 500_000
            && full.number("lat_0", 0) == 0
            && !has("axis");
    if (!utm
        || metresPerUnit() != 1
        || zone != Math.rint(zone)
        || zone < 1
        || zone > 60
        || (northing != 0 && northing != 1e7)) {
      return 0;
    }
    return (int) (northing == 0 ? zone : -zone);
  }
}
