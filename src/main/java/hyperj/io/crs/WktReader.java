package hyperj.io.crs;

import hyperj.cube.Crs;
import hyperj.io.format.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads well-known text: version 1 in GDAL's and Esri's dialects, and version 2. */
public final class WktReader {
  private static final String[] PROJECTED = {"PROJCS", "PROJCRS", "PROJECTEDCRS"};
  private static final String[] GEOGRAPHIC = {
    "GEOGCS", "GEOGCRS", "GEOGRAPHICCRS", "GEODCRS", "GEODETICCRS", "BASEGEOGCRS", "BASEGEODCRS"
  };
  private static final String[] UNIT = {"UNIT", "LENGTHUNIT", "ANGLEUNIT", "SCALEUNIT"};
  private static final double DEGREE = Math.toRadians(1);

  private final WktNode whole;
  private final WktNode root;
  private final WktNode base;
  private final WktNode datum;
  private final boolean geographic;

  private WktReader(String text) {
    whole = WktNode.parse(text);
    WktNode projected = whole.find(PROJECTED);
    base = whole.find(GEOGRAPHIC);
    geographic = !projected.exists() && base.exists();
    root = projected.exists() ? projected : geographic ? base : whole;
    datum = base.child("DATUM", "ENSEMBLE", "GEODETICDATUM");
  }

  /** Null if the text is no coordinate system. The text itself is always kept. */
  public static @Nullable Crs read(String text) {
    WktReader reader = new WktReader(text);
    return reader.root.exists() && reader.root.hasItsNumbers()
        ? reader.crs(text.lines().map(String::strip).collect(Collectors.joining()))
        : null;
  }

  /** What the text calls its geographic system and its datum; none if it has no such part. */
  static List<String> datumNames(String text) {
    return new WktReader(text).datumNames();
  }

  private List<String> datumNames() {
    return base.exists() ? List.of(base.text(0), datum.text(0)) : List.of();
  }

  private Crs crs(String text) {
    WktNode stated = root.child(UNIT).exists() ? root.child(UNIT) : root.child("AXIS").child(UNIT);
    double unit = stated.number(1, geographic ? DEGREE : 1);
    double metres = geographic ? 0 : unit;
    Crs derived = derive(unit).orElseGet(() -> Crs.ofEpsg(codeByName(), metres));
    WktNode authority = root.child("AUTHORITY", "ID");
    int code = authority.text(0).equalsIgnoreCase("EPSG") ? (int) authority.number(1, 0) : 0;
    boolean registered = code > 0 && (code == derived.epsg() || Epsg.find(code).isPresent());
    return new Crs(
        root.text(0),
        code > 0 ? code : derived.epsg(),
        registered ? "" : derived.proj(),
        text,
        metres,
        null);
  }

  /** The system that the text's parameters define, if they are understood. */
  private Optional<Crs> derive(double unit) {
    WktNode extension = root.child("EXTENSION");
    if (extension.text(0).equals("PROJ4")) {
      return Optional.of(new Crs("", 0, extension.text(1), "", unit, null));
    }
    if (!datum.child("SPHEROID", "ELLIPSOID").exists()
        || root.child("DERIVINGCONVERSION").exists()) {
      return Optional.empty();
    }
    if (geographic) {
      return inDegrees(unit) == 1
          ? Optional.of(CoordinateSystems.of("+proj=longlat", datumNames(), shape(), 0))
          : Optional.empty();
    }
    String method = root.find("PROJECTION", "METHOD").text(0);
    Map<String, Double> given = parameters(unit);
    // Older GDAL tells Web Mercator from the ellipsoid's Mercator by nothing but its name.
    if ((method + root.text(0)).matches("(?is).*(pseudo.?mercator|mercator_auxiliary_sphere).*")) {
      String proj = MapProjection.MERCATOR_SECANT.proj(given);
      return Optional.of(CoordinateSystems.webMercator(proj, unit));
    }
    return MapProjection.ofWkt(method, given.containsKey("lat_2"))
        .map(found -> CoordinateSystems.of(found.proj(given), datumNames(), shape(), unit));
  }

  /** For the projections that have no translation, such as Krovak's. */
  private int codeByName() {
    return geographic || !base.exists()
        ? 0
        : Epsg.geographic(datumNames()).map(on -> on.projectedCode(root.text(0))).orElse(0);
  }

  /** In degrees and metres. Version 2 gives each its unit, and version 1 takes the system's. */
  private Map<String, Double> parameters(double metres) {
    double radians = base.child(UNIT).number(1, DEGREE);
    WktNode conversion = root.child("CONVERSION");
    Map<String, Double> given = new HashMap<>();
    for (WktNode parameter : (conversion.exists() ? conversion : root).children("PARAMETER")) {
      WktNode unit = parameter.child(UNIT);
      MapProjection.keyOf(parameter.text(0))
          .ifPresent(
              key -> {
                double factor =
                    MapProjection.isLength(key)
                        ? unit.number(1, metres)
                        : key.equals("k") ? unit.number(1, 1) : inDegrees(unit.number(1, radians));
                given.put(key, parameter.number(1, 0) * factor);
              });
    }
    return given;
  }

  private static double inDegrees(double radians) {
    return Math.abs(radians / DEGREE - 1) < 1e-6 ? 1 : radians / DEGREE;
  }

  private String shape() {
    WktNode ellipsoid = datum.child("SPHEROID", "ELLIPSOID");
    WktNode meridian = base.child("PRIMEM", "PRIMEMERIDIAN");
    return Datum.parameters(
        ellipsoid.number(1, 0) * ellipsoid.child(UNIT).number(1, 1),
        ellipsoid.number(2, 0),
        shift(),
        meridian.number(1, 0) * inDegrees(meridian.child(UNIT).number(1, DEGREE)));
  }

  private @Nullable String shift() {
    if (datum.child("TOWGS84").exists()) {
      return String.join(",", datum.child("TOWGS84").values());
    }
    WktNode bound = whole.find("ABRIDGEDTRANSFORMATION");
    String method = bound.child("METHOD").text(0);
    if (!method.matches("(?i)(geocentric transl|position vector|coordinate frame).*")) {
      return null;
    }
    // Three shifts, three rotations, and a factor where PROJ has parts per million.
    double turn = method.matches("(?i)coordinate.*") ? -1 : 1;
    List<WktNode> parts = bound.children("PARAMETER");
    return IntStream.range(0, parts.size())
        .mapToDouble(
            i -> {
              double value = parts.get(i).number(1, 0);
              return i < 3 ? value : i < 6 ? turn * value : (value - 1) * 1e6;
            })
        .mapToObj(Text::of)
        .collect(Collectors.joining(","));
  }
}
