package hyperj.io.crs;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.proj4j.InvalidValueException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.Registry;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.parser.Proj4Parser;
import org.locationtech.proj4j.proj.Projection;

/**
 * Makes Proj4J's projections. It misreads some of PROJ's parameters and passes over others without
 * a word, so each is restated in a form that it computes as PROJ does.
 */
final class Projections {
  /** Those that were compared with PROJ both ways, on a sphere and on an ellipsoid. */
  private static final String TRUSTED =
      "longlat|utm|tmerc|merc|omerc|somerc|lcc|aea|laea|aeqd|stere|sterea|cass|cea|eqc|sinu|poly|krovak|nzmg|moll|robin|eck4|gnom|geos";

  /** The parameters of the datum, the ellipsoid and the units, and those that say nothing. */
  private static final String RESTATED =
      "datum|towgs84|nadgrids|geoidgrids|ellps|b|rf|f|R|units|vunits|vto_meter|type";

  private Projections() {}

  /**
   * Throws Proj4J's exceptions for what it does not know.
   *
   * @param metresPerUnit the file's, which counts before that of the parameters; or 0
   */
  static Projection of(ProjString proj, double metresPerUnit) {
    Ellipsoid shape = proj.ellipsoid();
    double es = shape.getEccentricitySquared();
    String name = proj.text("proj");
    boolean trusted = name.matches(TRUSTED) || (name.equals("ortho") && es == 0);
    // It takes turns off a longitude one by one, which need not end.
    boolean sound =
        shape.getA() > 0
            && es >= 0
            && es < 0.5
            && Stream.of("lon_0", "lonc", "pm", "zone")
                .allMatch(key -> Math.abs(proj.number(key, 0)) <= 360);
    if (!trusted || !sound) {
      throw new InvalidValueException(name);
    }
    double unit = metresPerUnit > 0 ? metresPerUnit : proj.metresPerUnit();
    Map<String, Object> given = new HashMap<>(proj.values());
    given.keySet().removeIf(key -> key.matches(RESTATED));
    // It takes +rf for the flattening itself.
    given.putAll(Map.of("a", shape.getA(), "es", es, "to_meter", proj.geographic() ? 1 : unit));
    double parallel = Math.toRadians(proj.number("lat_ts", 0));
    switch (name) {
      // Its plain series is for a few degrees from the meridian.
      case "tmerc" -> given.put("proj", es > 0 ? "etmerc" : "tmerc");
      case "merc" -> {
        if (parallel != 0) {
          given.put(
              "k_0", Math.cos(parallel) / Math.sqrt(1 - es * Math.pow(Math.sin(parallel), 2)));
        }
      }
      case "stere" -> {
        // At a pole it takes a missing parallel for the equator, and on that its inverse fails.
        double origin = proj.number("lat_0", 0);
        given.putIfAbsent("lat_ts", origin);
        given.put("lat_0", origin == 0 ? 1e-7 : origin);
      }
      // Its inverse on a sphere is wrong.
      case "aea" -> given.put("es", Math.max(es, 1e-12));
      // Without a second parallel, it moves an origin on the equator to the first.
      case "lcc" -> given.putIfAbsent("lat_2", proj.has("lat_0") ? proj.number("lat_1", 0) : 0);
      case "omerc" -> restateOblique(proj, given, unit);
      default -> {}
    }
    return parse(given);
  }

  private static void restateOblique(ProjString proj, Map<String, Object> given, double unit) {
    double alpha = proj.number("alpha", 0);
    given.put("gamma", proj.number("gamma", alpha));
    if (proj.has("no_uoff")) {
      return;
    }
    if (alpha == 90 && proj.number("gamma", alpha) == 90) {
      given.putAll(Map.of("proj", "somerc", "lon_0", proj.number("lonc", 0)));
      return;
    }
    // It finds the centre with the wrong one of the two angles.
    given.putAll(Map.of("no_uoff", "", "x_0", 0, "y_0", 0));
    ProjCoordinate centre = new ProjCoordinate(proj.number("lonc", 0), proj.number("lat_0", 0));
    parse(given).project(centre, centre);
    given.put("x_0", proj.number("x_0", 0) - centre.x * unit);
    given.put("y_0", proj.number("y_0", 0) - centre.y * unit);
  }

  private static Projection parse(Map<String, Object> given) {
    Registry registry =
        new Registry() {
          @Override
          public Projection getProjection(String name) {
            return MendedProjection.named(name).orElseGet(() -> super.getProjection(name));
          }
        };
    String[] words =
        given.entrySet().stream()
            .map(entry -> entry.getKey() + "=" + entry.getValue())
            .toArray(String[]::new);
    return new Proj4Parser(registry).parse("", words).getProjection();
  }
}
