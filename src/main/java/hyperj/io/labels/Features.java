package hyperj.io.labels;

import hyperj.cube.Crs;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.SeriesCubes;
import hyperj.cube.StackPosition;
import hyperj.io.format.FileNames;
import hyperj.labels.LabelList;
import hyperj.labels.LabelStack;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Shapes with their fields, which is what every vector format is read into. A reader adds the
 * shapes of a feature and ends it with its fields. After any number of features it says what their
 * coordinates are, with {@link #inPixels} or {@link #inSystem}.
 */
final class Features {
  /** The field that every feature has without saying so: the name of its layer, or of its file. */
  static final String LAYER_NAME = "layer name";

  private static final long MAX_POINTS = 50_000_000;

  /** Two doubles, in the reader's buffer and in the shape. */
  private static final int BYTES_PER_POINT = 32;

  private static final int MAX_SYSTEMS = 1000;

  /** Pixels, or else a system that may be unstated. */
  private record Coordinates(boolean pixels, @Nullable Crs system) {}

  private final String name;
  private final String layer;
  private final List<Map<String, String>> rows = new ArrayList<>();
  private final List<Geometry> latest = new ArrayList<>();
  private final Map<Coordinates, List<Geometry>> shapes = new LinkedHashMap<>();
  private final List<Path> files = new ArrayList<>();
  private long points;

  /** Of a file with one layer. */
  Features(String name) {
    this(name, FileNames.stem(name));
  }

  /** The name is what messages call them. */
  Features(String name, String layer) {
    this.name = name;
    this.layer = layer;
  }

  /** The shapes of all layers, each of which is one feature with its name for a class. */
  static Features classedByLayer(String name, List<Features> layers) {
    Features all = new Features(name);
    for (Features layer : layers) {
      layer.shapes.forEach(
          (coordinates, own) -> {
            own.forEach(shape -> all.add(shape.inFeature(all.size())));
            all.endShapes(coordinates);
          });
      all.endFeature(Map.of("class", layer.layer));
    }
    return all;
  }

  /** The latest shapes count from the image's top left corner, whatever its georeference. */
  Features inPixels() {
    return endShapes(new Coordinates(true, null));
  }

  /** The latest shapes are a GIS's. Null where the file states no coordinate system. */
  Features inSystem(@Nullable Crs stated) {
    return endShapes(new Coordinates(false, stated));
  }

  private Features endShapes(Coordinates coordinates) {
    if (!latest.isEmpty()) {
      shapes.computeIfAbsent(coordinates, key -> new ArrayList<>()).addAll(latest);
      latest.clear();
    }
    if (shapes.size() > MAX_SYSTEMS) {
      throw BadInputException.of(
          "%s has more than the limit of %,d coordinate systems. Save it in one.",
          name, MAX_SYSTEMS);
    }
    return this;
  }

  /** Refuses a cube of another size than the image that the file says it was drawn on. */
  void requireDrawnOn(int width, int height, Cube cube) {
    new Labels(name, width, height, new long[0], new int[0], Legend.empty()).requireSizeOf(cube);
  }

  /** Adds a shape to the feature that is being read, unless it is empty. */
  void add(Geometry.Kind kind, List<double[]> parts) {
    add(kind, parts, StackPosition.NONE);
  }

  void add(Geometry.Kind kind, List<double[]> parts, StackPosition position) {
    add(new Geometry(rows.size(), kind, parts, position));
  }

  /** Puts those of the latest shapes that name no plane on this one. */
  void defaultTo(StackPosition position) {
    latest.replaceAll(
        shape -> shape.position().equals(StackPosition.NONE) ? shape.at(position) : shape);
  }

  void add(Geometry shape) {
    if (!shape.parts().isEmpty() && shape.parts().get(0).length > 0) {
      long more = shape.parts().stream().mapToLong(part -> part.length / 2).sum();
      requireRoom(more);
      points += more;
      latest.add(shape);
    }
  }

  /** Refuses the file if it cannot have so many more points. */
  void requireRoom(long more) {
    if (points + more > MAX_POINTS) {
      throw BadInputException.of(
          "The shapes in %s have more than the limit of %,d points. Keep only those on the cube.",
          name, MAX_POINTS);
    }
    if ((points + more) * BYTES_PER_POINT > Runtime.getRuntime().maxMemory()) {
      throw LabelList.needsMemory(name);
    }
  }

  void endFeature(Map<String, String> fields) {
    rows.add(fields);
  }

  /** The number of features that have been ended. */
  int size() {
    return rows.size();
  }

  boolean hasShapes() {
    return !shapes.isEmpty();
  }

  String name() {
    return name;
  }

  String layer() {
    return layer;
  }

  /** Those that were read besides the one that the user named. A reader adds to the list. */
  List<Path> files() {
    return files;
  }

  FeatureFields fields() {
    return new FeatureFields(name, rows);
  }

  /**
   * For each plane, from features that {@link #hasShapes have shapes}. Null takes the plausible
   * field.
   */
  List<Labels> labels(SeriesCubes series, @Nullable String field, Task task) {
    FeatureFields fields = fields();
    if (field == null && fields.isEmpty()) {
      throw BadInputException.of(
          "%s gives no class for its shapes. Add a field named class, or give one file a class with --label-field '%s'.",
          name, LAYER_NAME);
    }
    return paint(fields.classes(field, task), series, task);
  }

  /** All shapes as one class. */
  Labels mask(Cube cube, Task task) {
    return paint(FeatureClasses.all(rows.size(), ""), SeriesCubes.of(cube), task).get(0);
  }

  private List<Labels> paint(FeatureClasses classes, SeriesCubes series, Task task) {

    List<List<Labels>> painted = new ArrayList<>();
    shapes.forEach(
        (coordinates, own) -> {
          List<Placement> candidates =
              coordinates.pixels
                  ? List.of(Placement.pixels())
                  : new LayerCoordinates(name, own, series.cube())
                      .placements(coordinates.system, task);
          painted.add(new GeometryPainter(name, own, classes).on(series, candidates, task));
        });
    return IntStream.range(0, series.cubes().size())
        .mapToObj(plane -> painted.stream().map(part -> part.get(plane)).toList())
        .map(parts -> LabelStack.flattened(parts, task))
        .toList();
  }
}
