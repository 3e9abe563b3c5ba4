package hyperj.io.envi;

import hyperj.cube.Crs;
import hyperj.cube.Georeference;
import hyperj.io.crs.CoordinateSystems;
import hyperj.io.crs.Datum;
import hyperj.io.crs.MapProjection;
import hyperj.io.crs.WktWriter;
import hyperj.io.format.MapUnits;
import hyperj.io.format.Text;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A header's georeference, as GDAL understands it: {@code map info = {projection, column, row, x,
 * y, pixel width, pixel height, [zone, hemisphere,] datum, units=, rotation=}}.
 */
public final class MapInfo {
  private static final String FORM =
      "a projection and six numbers, with a zone and a hemisphere for UTM, any rotation in degrees, and units such as Meters, Feet or Degrees";

  private static final String WKT = "coordinate system string";

  /** By the patterns of their names. */
  private static final Map<String, Double> PER_DEGREE =
      Map.of("degrees?", 1.0, "minutes?", 60.0, "seconds?", 3600.0, "radians?", Math.PI / 180);

  private MapInfo() {}

  /** From the text of a {@code map info} that a file of another format holds. */
  public static @Nullable Georeference parse(Path file, String text) {
    EnviHeader header = new EnviHeader(file, Map.of("map info", text));
    Georeference place = read(header, Task.silent());
    if (place == null && !text.isBlank()) {
      throw BadInputException.of(
          "%s has a map info that is not %s. Export the file again.", file, FORM);
    }
    return place;
  }

  /** Null if there is none, or, with a warning, if it is malformed. */
  static @Nullable Georeference read(EnviHeader header, Task task) {
    List<String> items = header.list("map info");
    List<String> fields = items.stream().filter(item -> !item.contains("=")).toList();
    double[] n =
        fields.stream()
            .skip(1)
            .limit(6)
            .mapToDouble(item -> Text.number(item).orElse(Double.NaN))
            .toArray();
    String rotation = option(items, "rotation");
    double degrees = rotation.isEmpty() ? 0 : Text.number(rotation).orElse(Double.NaN);
    String units = option(items, "units");
    boolean known = MapUnits.metres(units).or(() -> perDegree(units)).isPresent();
    if (n.length < 6
        || (!known && header.text(WKT).isBlank())
        || !Arrays.stream(n).allMatch(Double::isFinite)
        || n[4] * n[5] == 0
        || !Double.isFinite(degrees)
        || hasBadZone(fields)) {
      if (!items.isEmpty()) {
        header.warnOfInvalid("map info", FORM, task);
      }
      return null;
    }
    boolean southUp = Math.abs(degrees) == 180;
    double angle = southUp ? 0 : Math.toRadians(degrees);
    double height = southUp ? -n[5] : n[5];
    double[] transform = {
      n[2] - (n[0] - 1) * n[4],
      Math.cos(angle) * n[4],
      Math.sin(angle) * n[4],
      n[3] + (n[1] - 1) * n[5],
      Math.sin(angle) * height,
      -Math.cos(angle) * height
    };
    double perDegree = perDegree(units).orElse(1.0);
    Crs crs = CoordinateSystems.read(header.text(WKT), header.path(), task);
    return Georeference.of(
        Arrays.stream(transform).map(value -> value / perDegree).toArray(),
        crs == null ? crs(header, fields, units) : crs);
  }

  private static Optional<Double> perDegree(String unit) {
    return PER_DEGREE.keySet().stream().filter(unit::matches).findAny().map(PER_DEGREE::get);
  }

  private static boolean hasZone(List<String> fields) {
    return fields.get(0).toLowerCase(Locale.ROOT).startsWith("utm") && fields.size() > 8;
  }

  private static boolean hasBadZone(List<String> fields) {
    return hasZone(fields)
        && !(fields.get(8).matches("(?i)[ns].*") && zone(fields) >= 1 && zone(fields) <= 60);
  }

  private static int zone(List<String> fields) {
    return (int) Text.number(fields.get(7)).orElse(0);
  }

  private static String option(List<String> items, String key) {
    return items.stream()
        .map(item -> item.toLowerCase(Locale.ROOT).split("=", 2))
        .filter(pair -> pair.length == 2 && pair[0].strip().equals(key))
        .map(pair -> pair[1].strip())
        .findFirst()
        .orElse("");
  }

  private static @Nullable Crs crs(EnviHeader header, List<String> fields, String units) {
    String name = fields.get(0).toLowerCase(Locale.ROOT);
    double metres = MapUnits.metres(units).orElse(1.0);
    if (hasZone(fields)) {
      int zone = (fields.get(8).matches("(?i)s.*") ? -1 : 1) * zone(fields);
      String datum = fields.size() > 9 ? fields.get(9) : Datum.NAD27.enviName();
      return CoordinateSystems.of(
          CoordinateSystems.utm(zone), datum, CoordinateSystems.NO_SHAPE, metres);
    }
    if (name.startsWith("geographic")) {
      return CoordinateSystems.of(
          "+proj=longlat",
          fields.size() > 7 ? fields.get(7) : "WGS-84",
          CoordinateSystems.NO_SHAPE,
          0);
    }
    if (name.matches("epsg:\\d{1,9}")) {
      // All that is written of a system whose parameters are unknown.
      return Crs.ofEpsg(
          Integer.parseInt(name.substring("epsg:".length())), units.isEmpty() ? 0 : metres);
    }
    double unit = perDegree(units).isPresent() ? 0 : metres;
    return projected(header.list("projection info"), metres)
        .orElse(units.isEmpty() ? null : new Crs(fields.get(0), 0, "", "", unit, null));
  }

  /** From {@code projection info = {type, semi-major axis, semi-minor axis, ..., datum, name}}. */
  private static Optional<Crs> projected(List<String> info, double metres) {
    double[] n =
        info.stream()
            .map(Text::number)
            .takeWhile(OptionalDouble::isPresent)
            .mapToDouble(OptionalDouble::orElseThrow)
            .toArray();
    String origin = "a b lat_0 lon_0 x_0 y_0";
    return switch (n.length == 0 ? 0 : (int) n[0]) {
      case 3 -> projected(MapProjection.TRANSVERSE_MERCATOR, origin + " k", n, info, metres);
      case 4 ->
          projected(MapProjection.LAMBERT_CONIC_SECANT, origin + " lat_1 lat_2", n, info, metres);
      case 6 ->
          projected(
              MapProjection.OBLIQUE_MERCATOR, "a b lat_0 lon_0 alpha x_0 y_0 k", n, info, metres);
      case 7 -> projected(MapProjection.STEREOGRAPHIC, origin + " k", n, info, metres);
      case 9 -> projected(MapProjection.ALBERS, origin + " lat_1 lat_2", n, info, metres);
      case 10 -> projected(MapProjection.POLYCONIC, origin, n, info, metres);
      case 11 -> projected(MapProjection.LAMBERT_AZIMUTHAL, origin, n, info, metres);
      case 12 -> projected(MapProjection.AZIMUTHAL_EQUIDISTANT, origin, n, info, metres);
      case 31 -> projected(MapProjection.POLAR_STEREOGRAPHIC, origin, n, info, metres);
      default -> Optional.empty();
    };
  }

  private static Optional<Crs> projected(
      MapProjection projection, String order, double[] n, List<String> info, double metres) {
    String[] keys = order.split(" ", -1);
    if (n.length <= keys.length) {
      return Optional.empty();
    }
    Map<String, Double> given =
        IntStream.range(0, keys.length)
            .boxed()
            .collect(Collectors.toMap(i -> keys[i], i -> n[i + 1]));
    List<String> names = info.stream().skip(n.length).filter(item -> !item.contains("=")).toList();
    String datum = names.size() > 1 ? names.get(0) : CoordinateSystems.UNKNOWN;
    return Optional.of(
        CoordinateSystems.of(
            projection.proj(given), datum, "+a=" + Text.of(n[1]) + " +b=" + Text.of(n[2]), metres));
  }

  static void write(Path header, Georeference place, Map<String, String> keys) {
    double angle = place.xPerRow() == 0 ? 0 : Math.atan2(place.xPerRow(), place.xPerColumn());
    double width = place.xPerColumn() * Math.cos(angle) + place.xPerRow() * Math.sin(angle);
    double height = place.yPerColumn() * Math.sin(angle) - place.yPerRow() * Math.cos(angle);
    if (Math.abs(place.yPerColumn() - Math.sin(angle) * height) > 1e-6 * Math.abs(height)) {
      throw BadInputException.of(
          "%s cannot hold the cube's place on the map, because ENVI has no way to describe a sheared grid. Save it as .tif.",
          header);
    }
    List<String> items = new ArrayList<>(List.of("Arbitrary", "1", "1"));
    Stream.of(place.originX(), place.originY(), width, height).map(Text::of).forEach(items::add);
    Crs crs = place.crs();
    String wkt = crs == null ? "" : WktWriter.write(crs);
    if (crs != null) {
      name(crs, items);
      // GDAL would let this unit alter the system that the text defines.
      if (wkt.isEmpty() && crs.metresPerUnit() == 1) {
        items.add("units=Meters");
      }
    }
    if (angle != 0) {
      items.add("rotation=" + Text.of(Math.toDegrees(angle)));
    }
    keys.put("map info", EnviOutput.list(items));
    if (!wkt.isEmpty()) {
      keys.put(WKT, "{" + wkt.replaceAll("[{}]", "") + "}");
    }
  }

  private static void name(Crs crs, List<String> items) {
    CoordinateSystems.Zone zone = CoordinateSystems.zoneOf(crs).orElse(null);
    if (zone == null) {
      String name = EnviOutput.item(crs.name().replace('=', ' '));
      items.set(0, name + (crs.name().isBlank() ? "Arbitrary" : ""));
      return;
    }
    items.set(0, zone.number() == 0 ? "Geographic Lat/Lon" : "UTM");
    if (zone.number() != 0) {
      items.add(Integer.toString(Math.abs(zone.number())));
      items.add(zone.number() > 0 ? "North" : "South");
    }
    items.add(zone.datum().enviName());
  }
}
