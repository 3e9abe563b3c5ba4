package hyperj.io.labels;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonStreamParser;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.io.format.Text;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads polygons, lines and points from GeoJSON (RFC 7946), as GIS programs and QuPath write it.
 */
final class GeoJson {
  private static final Pattern EPSG =
      Pattern.compile("(?i).*EPSG\\D+(?:[\\d.]*[:/])?(\\d{1,7})\\W*");
  private static final int MAX_DEPTH = 8;

  private final String name;
  private final List<Map<String, String>> properties = new ArrayList<>();
  private final List<Geometry> shapes = new ArrayList<>();
  private @Nullable String crs;

  private GeoJson(String name) {
    this.name = name;
  }

  /** The text is a collection, a feature, a list of features, or one of them after the other. */
  static GeoJson parse(String name, String text, Task task) {
    GeoJson file = new GeoJson(name);
    try {
      JsonStreamParser parser =
          new JsonStreamParser(text.replace('\u001e', ' ').replace('\u001a', ' '));
      while (parser.hasNext()) {
        task.checkCancelled();
        file.add(parser.next(), 0);
      }
    } catch (JsonParseException | NoSuchElementException e) {
      Matcher where =
          Pattern.compile("line \\d+ column \\d+").matcher(String.valueOf(e.getMessage()));
      throw new BadInputException(
          name
              + " is not valid JSON"
              + (where.find() ? " at " + where.group() : "")
              + ". The copy may be incomplete; export it again.",
          e);
    }
    return file;
  }

  Labels labels(Cube cube, @Nullable String field, Task task) {
    FeatureClasses classes =
        shapes.isEmpty()
            ? FeatureClasses.NONE
            : new FeatureFields(name, properties).classes(field, task);
    return new GeometryPainter(name, shapes, classes).on(cube, placements(cube), task);
  }

  /** All shapes as one class. */
  Labels mask(Cube cube, Task task) {
    FeatureClasses one =
        FeatureClasses.of(
            Collections.nCopies(properties.size(), new FeatureClasses.Entry("", "1", "")));
    return new GeometryPainter(name, shapes, one).on(cube, placements(cube), task);
  }

  private List<Placement> placements(Cube cube) {
    Matcher epsg = EPSG.matcher(crs == null ? "" : crs);
    String code = epsg.matches() ? "EPSG:" + epsg.group(1) : Reprojection.WGS84;
    if (code.equals(Reprojection.WGS84)) {
      // Many programs write this system, or none, whatever the coordinates are.
      return Stream.of(
              Placement.longitudeLatitude(cube),
              Placement.map(cube),
              Optional.of(Placement.pixels()))
          .flatMap(Optional::stream)
          .toList();
    }
    return List.of(
        Placement.system(code, code, cube)
            .or(() -> Placement.map(cube))
            .orElseThrow(
                () ->
                    BadInputException.of(
                        "%s is in %s, but %s has no georeference. Give the georeferenced cube, or labels in pixel coordinates.",
                        name, code, cube.name())));
  }

  private void add(JsonElement json, int depth) {
    if (json instanceof JsonArray features && depth < MAX_DEPTH) {
      features.forEach(feature -> add(feature, depth + 1));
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
      addGeometry(object.get("geometry"), depth);
      properties.add(flatten(object.get("properties")));
    } else {
      throw malformed("it has neither \"features\" nor a \"geometry\"");
    }
  }

  private void addGeometry(@Nullable JsonElement json, int depth) {
    if (json == null || json.isJsonNull()) {
      return;
    }
    JsonObject geometry = object(json);
    String type = geometry.get("type") instanceof JsonPrimitive word ? word.getAsString() : "";
    if (type.equalsIgnoreCase("GeometryCollection") && depth < MAX_DEPTH) {
      array(geometry.get("geometries")).forEach(part -> addGeometry(part, depth + 1));
      return;
    }
    JsonArray coordinates = array(geometry.get("coordinates"));
    if (coordinates.isEmpty()) {
      return;
    }
    switch (type.toLowerCase(Locale.ROOT)) {
      case "point" -> addShape(Geometry.Kind.POINTS, List.of(position(coordinates)));
      case "multipoint" -> addShape(Geometry.Kind.POINTS, each(coordinates, this::position));
      case "linestring" -> addShape(Geometry.Kind.LINES, List.of(path(coordinates)));
      case "multilinestring" -> addShape(Geometry.Kind.LINES, each(coordinates, this::path));
      case "polygon" -> addShape(Geometry.Kind.POLYGON, each(coordinates, this::path));
      case "multipolygon" ->
          coordinates.forEach(
              rings -> addShape(Geometry.Kind.POLYGON, each(array(rings), this::path)));
      default -> throw malformed("'" + type + "' is no type of geometry");
    }
  }

  private void addShape(Geometry.Kind kind, List<double[]> parts) {
    if (!parts.isEmpty() && parts.get(0).length > 0) {
      shapes.add(new Geometry(properties.size(), kind, parts));
    }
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
        ? list.asList().stream()
            .filter(JsonElement::isJsonPrimitive)
            .map(JsonElement::getAsString)
            .collect(Collectors.joining(", "))
        : value.isJsonPrimitive() ? value.getAsString() : "";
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
        name, properties.size() + 1, cause);
  }
}
