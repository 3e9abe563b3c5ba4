package hyperj.io.labels;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonStreamParser;
import hyperj.cube.Crs;
import hyperj.cube.StackPosition;
import hyperj.io.crs.CoordinateSystems;
import hyperj.io.format.Text;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads polygons, lines and points from GeoJSON (RFC 7946), as GIS programs and QuPath write it.
 */
final class GeoJson {
  /** Of a compound system the first code, which is the horizontal one. */
  private static final Pattern EPSG =
      Pattern.compile("(?i).*?EPSG\\D+(?:[\\d.]*[:/])?(\\d{1,7})(?:[,&+].*|\\W*)");

  private static final List<String> QUPATH_FIELDS = List.of("objectType", "isLocked");
  private static final int MAX_DEPTH = 8;

  private final Features features;
  private @Nullable String crs;
  private boolean fromQuPath;

  private GeoJson(String name) {
    features = new Features(name);
  }

  /** The text is a collection, a feature, a list of features, or one of them after the other. */
  static Features parse(String name, String text, Task task) {
    GeoJson file = new GeoJson(name);
    try {
      JsonStreamParser parser = new JsonStreamParser(text);
      while (parser.hasNext()) {
        task.checkCancelled();
        file.add(parser.next(), 0);
      }
    } catch (JsonParseException | NoSuchElementException e) {
      throw JsonLabels.invalid(name, "JSON", e);
    }
    if (file.fromQuPath) {
      // QuPath writes no plane for the first.
      file.features.defaultTo(new StackPosition(0, 1, 1, 0));
    }
    return file.features.inSystem(file.system(task));
  }

  /** WGS 84 is the format's default, and so says no more than no system does. */
  private @Nullable Crs system(Task task) {
    Matcher epsg = EPSG.matcher(crs == null ? "" : crs);
    int code = epsg.matches() ? Integer.parseInt(epsg.group(1)) : 0;
    if (code == 0 && crs != null && !crs.matches("(?i)|.*CRS:?(84|83).*|WGS ?84")) {
      CoordinateSystems.warnOfUnread(features.name(), task);
    }
    return code == 0 || code == 4326 ? null : CoordinateSystems.ofEpsg(code);
  }

  private void add(JsonElement json, int depth) {
    if (json instanceof JsonArray list && depth < MAX_DEPTH) {
      list.forEach(feature -> add(feature, depth + 1));
      return;
    }
    JsonObject object = object(json);
    Map<String, String> system = flatten(object.get("crs"));
    crs =
        system.containsKey("properties.code")
            ? "EPSG:" + system.get("properties.code")
            : system.getOrDefault("properties.name", crs);
    if (object.has("features")) {
      add(array(object.get("features")), depth + 1);
    } else if (object.has("geometry") || object.has("properties")) {
      addGeometry(object.get("geometry"), StackPosition.NONE, depth);
      Map<String, String> fields = fields(object.get("properties"));
      fromQuPath |= QUPATH_FIELDS.stream().anyMatch(fields::containsKey);
      features.endFeature(fields);
    } else {
      throw malformed("it has neither \"features\" nor a \"geometry\"");
    }
  }

  private void addGeometry(@Nullable JsonElement json, StackPosition outer, int depth) {
    if (json == null || json.isJsonNull()) {
      return;
    }
    JsonObject geometry = object(json);
    StackPosition at = geometry.get("plane") instanceof JsonObject plane ? plane(plane) : outer;
    String type = geometry.get("type") instanceof JsonPrimitive word ? word.getAsString() : "";
    if (type.equalsIgnoreCase("GeometryCollection") && depth < MAX_DEPTH) {
      array(geometry.get("geometries")).forEach(part -> addGeometry(part, at, depth + 1));
      return;
    }
    JsonArray coordinates = array(geometry.get("coordinates"));
    if (coordinates.isEmpty()) {
      return;
    }
    switch (type.toLowerCase(Locale.ROOT)) {
      case "point" -> features.add(Geometry.Kind.POINTS, List.of(position(coordinates)), at);
      case "multipoint" ->
          features.add(Geometry.Kind.POINTS, each(coordinates, this::position), at);
      case "linestring" -> features.add(Geometry.Kind.LINES, List.of(path(coordinates)), at);
      case "multilinestring" ->
          features.add(Geometry.Kind.LINES, each(coordinates, this::path), at);
      case "polygon" -> features.add(Geometry.Kind.POLYGON, each(coordinates, this::path), at);
      case "multipolygon" ->
          coordinates.forEach(
              rings -> features.add(Geometry.Kind.POLYGON, each(array(rings), this::path), at));
      default -> throw malformed("'" + type + "' is no type of geometry");
    }
  }

  /** QuPath counts from 0. Its channel does not matter, since a pixel has one class in all. */
  private StackPosition plane(JsonObject plane) {
    fromQuPath = true;
    return new StackPosition(0, place(plane.get("z")) + 1, place(plane.get("t")) + 1, 0);
  }

  private int place(@Nullable JsonElement json) {
    int place = json == null ? 0 : FeatureClasses.wholeNumber(text(json)).orElse(-1);
    if (place < 0) {
      throw malformed("the z or t of its plane is not a whole number from 0");
    }
    return place;
  }

  private List<double[]> each(JsonArray list, Function<JsonArray, double[]> read) {
    return list.asList().stream().map(this::array).map(read).toList();
  }

  private double[] path(JsonArray positions) {
    return each(positions, this::position).stream().flatMapToDouble(Arrays::stream).toArray();
  }

  private double[] position(JsonArray numbers) {
    double[] point = new double[2];
    for (int i = 0; i < 2; i++) {
      point[i] =
          i < numbers.size() && numbers.get(i) instanceof JsonPrimitive number
              ? Text.number(number.getAsString()).orElse(Double.NaN)
              : Double.NaN;
      if (!Double.isFinite(point[i])) {
        throw malformed("a position is not two numbers");
      }
    }
    return point;
  }

  /** QuPath lists the parts of a derived class, and shows them with colons between. */
  private static Map<String, String> fields(@Nullable JsonElement json) {
    Map<String, String> fields = flatten(json);
    JsonElement stated = json instanceof JsonObject all ? all.get("classification") : null;
    JsonElement names = stated instanceof JsonObject inner ? inner.get("names") : stated;
    if (names instanceof JsonArray parts) {
      fields.remove("classification.names");
      fields.put(
          stated instanceof JsonObject ? "classification.name" : "classification",
          joined(parts, ": "));
    }
    return fields;
  }

  /** Values as text, with those of inner objects under names such as "classification.name". */
  private static Map<String, String> flatten(@Nullable JsonElement json) {
    Map<String, String> values = new LinkedHashMap<>();
    if (json instanceof JsonObject outer) {
      for (Map.Entry<String, JsonElement> field : outer.entrySet()) {
        String key = field.getKey();
        if (field.getValue() instanceof JsonObject inner) {
          inner.asMap().forEach((part, entry) -> values.put(key + "." + part, text(entry)));
        } else {
          values.put(key, text(field.getValue()));
        }
      }
    }
    return values;
  }

  private static String text(JsonElement value) {
    return value instanceof JsonArray list
        ? joined(list, ", ")
        : value.isJsonPrimitive() ? value.getAsString() : "";
  }

  private static String joined(JsonArray list, String between) {
    return list.asList().stream()
        .filter(JsonElement::isJsonPrimitive)
        .map(JsonElement::getAsString)
        .collect(Collectors.joining(between));
  }

  private JsonObject object(JsonElement json) {
    if (json instanceof JsonObject object) {
      return object;
    }
    throw malformed("something else stands where an object belongs");
  }

  private JsonArray array(@Nullable JsonElement json) {
    if (json instanceof JsonArray array) {
      return array;
    }
    throw malformed("a list of features or coordinates is missing");
  }

  private BadInputException malformed(String cause) {
    return BadInputException.of(
        "%s is not GeoJSON at feature %d: %s. Export it again as a GeoJSON feature collection.",
        features.name(), features.size() + 1, cause);
  }
}
