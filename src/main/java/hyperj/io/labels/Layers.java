package hyperj.io.labels;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Scene;
import hyperj.cube.SeriesCubes;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import hyperj.task.Wording;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The layers of a vector file, of which one holds the labels. They are never joined unasked: one
 * may be for training and another for testing.
 *
 * @param byName what reads each
 */
record Layers(String file, Map<String, Supplier<Features>> byName) {
  private static final int MAX_LAYERS = 1000;

  Layers {
    requireFew(file, byName.size());
  }

  static Layers of(Features only) {
    return new Layers(only.name(), Map.of(only.layer(), () -> only));
  }

  static void requireFew(String file, int layers) {
    if (layers > MAX_LAYERS) {
      throw BadInputException.of(
          "%s has more than the limit of %,d layers. Save the layer of labels by itself.",
          file, MAX_LAYERS);
    }
  }

  /**
   * Each plane with its labels from one layer.
   *
   * @param field a field, a layer, "layer.field" or {@link Features#LAYER_NAME}; null takes the
   *     plausible ones
   */
  List<Scene> scenes(SeriesCubes series, @Nullable String field, Task task) {
    Optional<String> named = field == null ? Optional.empty() : layerIn(field);
    List<Features> layers = read(named.map(List::of).orElse(List.copyOf(byName.keySet())));
    String chosen = field;
    if (field != null && named.isPresent() && !layers.get(0).fields().has(field)) {
      chosen =
          field.equalsIgnoreCase(named.get()) ? null : field.substring(named.get().length() + 1);
    }
    List<Labels> labels = labels(layers, series, chosen, task);
    List<Path> files = layers.stream().flatMap(layer -> layer.files().stream()).toList();
    return SeriesLabels.scenes(series, labels, files);
  }

  /** An image that is 1 under the shapes of the only layer. */
  Cube mask(Cube cube, Task task) {
    List<Features> layers = read(List.copyOf(byName.keySet()));
    if (layers.size() > 1) {
      throw BadInputException.of(
          "%s has several layers: %s. Save the one that is the mask by itself: ogr2ogr mask.gpkg %s LAYER",
          file, names(layers), file);
    }
    return layers.get(0).mask(cube, task).asImage().withFiles(layers.get(0).files());
  }

  private Optional<String> layerIn(String field) {
    return byName.keySet().stream()
        .filter(layer -> (field + ".").regionMatches(true, 0, layer + ".", 0, layer.length() + 1))
        .max(Comparator.comparingInt(String::length));
  }

  /** Those that have shapes, of which there must be one. */
  private List<Features> read(List<String> names) {
    List<Features> layers =
        byName.entrySet().stream()
            .filter(layer -> names.contains(layer.getKey()))
            .map(layer -> layer.getValue().get())
            .filter(Features::hasShapes)
            .toList();
    if (layers.isEmpty()) {
      throw GeometryPainter.noShapes(file);
    }
    return layers;
  }

  private List<Labels> labels(
      List<Features> layers, SeriesCubes series, @Nullable String field, Task task) {
    if (layers.stream().allMatch(layer -> layer.fields().isLayerName(field))) {
      return Features.classedByLayer(file, layers).labels(series, null, task);
    }
    if (layers.size() == 1) {
      return layers.get(0).labels(series, field, task);
    }
    List<Features> classed =
        layers.stream()
            .filter(
                layer ->
                    field == null ? layer.fields().usual().isPresent() : layer.fields().has(field))
            .toList();
    if (classed.size() != 1) {
      throw BadInputException.of(
          "%s has several layers: %s. Choose one with --label-field LAYER or LAYER.FIELD (label_field in a macro), or make each a class with --label-field '%s'.",
          file, names(layers), Features.LAYER_NAME);
    }
    task.note(
        "The labels in %s were taken from the layer '%s'. Its layers are: %s.",
        file, classed.get(0).layer(), names(layers));
    return classed.get(0).labels(series, field, task);
  }

  private static String names(List<Features> layers) {
    return Wording.some(layers.stream().map(Features::layer).toList(), 20);
  }
}
