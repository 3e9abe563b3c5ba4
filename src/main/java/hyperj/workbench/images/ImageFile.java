package hyperj.workbench.images;

import hyperj.cube.AxisChoice;
import hyperj.cube.SeriesCubes;
import hyperj.io.CubeFiles;
import hyperj.task.Task;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What opens an image again.
 *
 * @param path null for an image that no file holds
 * @param variable as {@code --variable} takes it, or empty; so are the axes
 */
public record ImageFile(@Nullable Path path, String variable, String axes) {
  public static final ImageFile NONE = new ImageFile(null, "", "");

  /** With nothing to choose in it. */
  public static ImageFile at(Path path) {
    return new ImageFile(path, "", "");
  }

  public ImageFile movedTo(@Nullable Path other) {
    return new ImageFile(other, variable, axes);
  }

  /** Those that were made, by their flags. */
  public Map<String, String> choices() {
    Map<String, String> made = new TreeMap<>(Map.of("variable", variable, "axes", axes));
    made.values().removeIf(String::isEmpty);
    return made;
  }

  SeriesCubes open(Task task) {
    return CubeFiles.openPlanes(
        Objects.requireNonNull(path), variable, new AxisChoice(axes, AxisChoice.Fit.ANY, task));
  }
}
