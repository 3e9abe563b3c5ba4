package hyperj.io.labels;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Region;
import hyperj.cube.Scene;
import hyperj.cube.SeriesCubes;
import hyperj.io.LabelRasters;
import hyperj.io.envi.EnviLibrary;
import hyperj.io.format.FileNames;
import hyperj.io.format.InputFile;
import hyperj.io.format.Text;
import hyperj.io.picture.PaintedLabels;
import hyperj.io.tiff.RgbTiff;
import hyperj.labels.LabelList;
import hyperj.task.BadInputException;
import hyperj.task.Extensions;
import hyperj.task.Relay;
import hyperj.task.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads the labels of a cube from a file in any format, which it tells from the contents.
 *
 * <pre>{@code
 * Scene scene = LabelFiles.read(Path.of("fields.geojson"), cube, "crop", task);
 * }</pre>
 */
public final class LabelFiles {
  private static final int HEAD_BYTES = 512;

  private final InputFile file;
  private final byte[] head;
  private final SeriesCubes series;
  private final Cube cube;
  private final Task task;

  private LabelFiles(InputFile file, SeriesCubes series, Task task) {
    this.file = file;
    this.series = series;
    this.cube = series.cube();
    this.task = task;
    head = file.start(HEAD_BYTES);
  }

  /**
   * The cube with its labels or, from a spectral library, a scene of the library's own spectra that
   * is not {@link Scene#spatial}. Training resamples those to the cube's wavelengths.
   *
   * @param field the property or column that holds the class, or the array of a file with several;
   *     null takes the plausible one
   */
  public static Scene read(Path path, Cube cube, @Nullable String field, Task task) {
    return read(path, SeriesCubes.of(cube), field, task).get(0);
  }

  /** As {@link #read} for each plane of a series. A spectral library is still one scene. */
  public static List<Scene> read(Path path, SeriesCubes series, @Nullable String field, Task task) {
    String chosen = field == null || field.isBlank() ? null : field.strip();
    return open(path, series, task, reader -> reader.scenes(chosen));
  }

  /** As {@link #read}, where the labels must lie on the cube. A spectral library is refused. */
  public static Labels labels(Path path, Cube cube, @Nullable String field, Task task) {
    return onCube(read(path, cube, field, task), path, cube);
  }

  /** The labels of what {@link #read} gave, unless that is a spectral library. */
  public static Labels onCube(Scene scene, Path path, Cube cube) {
    if (!scene.spatial()) {
      throw BadInputException.of(
          "%s is a spectral library, which marks no pixels of %s. Give a raster, ROIs, polygons or a table of points here.",
          path, cube.name());
    }
    return scene.labels();
  }

  /**
   * An image that is 0 where the file marks nothing, whatever its classes. The caller closes it.
   */
  public static Cube mask(Path path, Cube cube, Task task) {
    return open(path, SeriesCubes.of(cube), task, LabelFiles::marked);
  }

  private interface Reading<T> {
    T from(LabelFiles reader) throws IOException;
  }

  private static <T> T open(Path path, SeriesCubes series, Task task, Reading<T> reading) {
    if (Files.isDirectory(path) && FileNames.extension(path).equals("gdb")) {
      throw UnreadLabels.GEODATABASE.refusal(path.toString());
    }
    try (InputFile file = InputFile.open(path)) {
      return reading.from(new LabelFiles(file, series, task));
    } catch (IOException e) {
      throw BadInputException.cannot("read", path, e);
    } catch (OutOfMemoryError e) {
      throw LabelList.needsMemory(path);
    }
  }

  private List<Scene> scenes(@Nullable String field) throws IOException {
    Optional<LabelFormat> plugin = plugin();
    Optional<Layers> layers = layers(plugin.isPresent());
    if (layers.isPresent()) {
      return layers.get().scenes(series, field, task);
    }
    if (plugin.isPresent()) {
      return SeriesLabels.scenes(series, plugin.get().read(file.path(), series, task), List.of());
    }
    if (TextFile.recognises(file, head)) {
      Table table = TableParser.parse(file.name(), text(), task);
      return OrangeTable.of(table)
          .map(orange -> table(orange.table(), field == null ? orange.classColumn() : field))
          .orElseGet(() -> table(table, field));
    }
    Optional<EnviLibrary> library = EnviLibrary.open(file.path(), task);
    if (library.isPresent()) {
      return List.of(SpectralLibrary.of(library.get(), field, task));
    }
    Region plane = PlaneAxis.of(series).isEmpty() ? null : cube.bounds();
    try (SeriesCubes stored = LabelRasters.openPlanes(file.path(), field, plane, task);
        SeriesCubes rasters = LabelPlanes.of(file, stored, series, task)) {
      Task once = Relay.sayingEachOnce(task);
      Function<Cube, Labels> reader =
          numbers -> LabelRasters.of(RasterPlacement.onto(cube, numbers, once));
      return SeriesLabels.scenes(
          series, SeriesLabels.of(rasters, series, reader, task), rasters.cube().files());
    }
  }

  private Cube marked() throws IOException {
    Optional<LabelFormat> plugin = plugin();
    Optional<Layers> layers = layers(plugin.isPresent());
    if (layers.isPresent()) {
      return layers.get().mask(cube, task).withFiles(List.of(file.path()));
    }
    if (plugin.isEmpty() && !TextFile.recognises(file, head)) {
      return RasterPlacement.onto(cube, coloursAsNumbers(onlyPlane()), task);
    }
    Labels marked =
        plugin.isPresent()
            ? plugin.get().readMask(file.path(), cube, task)
            : labels(file.path(), cube, null, task);
    return marked.asImage().withName(file.name()).withFiles(List.of(file.path()));
  }

  private Cube onlyPlane() {
    SeriesCubes planes = LabelRasters.openPlanes(file.path(), null, cube.bounds(), task);
    if (planes.cubes().size() > 1) {
      planes.close();
      throw BadInputException.of(
          "The mask %s has %d planes, but a mask is one image, which holds for every slice and frame. Save one plane of it, or their maximum (Image > Stacks > Z Project).",
          file.path(), planes.cubes().size());
    }
    return planes.cube();
  }

  /** The shapes, if the file is in a vector format that no plugin takes. */
  private Optional<Layers> layers(boolean hasPlugin) throws IOException {
    Optional<Layers> zipped = new ShapefileParts(file, task).zipped();
    // The reader of ImageJ's ROIs takes every other zip.
    if (zipped.isPresent() || (hasPlugin && !file.has(0, "PK"))) {
      return zipped;
    }
    if (file.has(0, "SQLite format 3")) {
      return Optional.of(GeoPackage.open(file, task));
    }
    if (ShapefileParts.recognises(file)) {
      return Optional.of(new ShapefileParts(file, task).beside());
    }
    boolean text = TextFile.recognises(file, head);
    Optional<UnreadLabels> unread = UnreadLabels.of(file.path(), file.text(0, head.length), text);
    if (unread.isPresent()) {
      throw unread.get().refusal(file.path().toString());
    }
    return text ? shapesInText().map(Layers::of) : Optional.empty();
  }

  private Optional<Features> shapesInText() {
    String start = Text.decode(head);
    if (TextFile.isJson(file, start)) {
      return Optional.of(JsonLabels.parse(file.name(), text(), series, task));
    } else if (EnviRoiXml.recognises(start)) {
      return Optional.of(EnviRoiXml.parse(file.name(), text(), cube, task));
    }
    return EnviRoiText.recognises(start)
        ? Optional.of(EnviRoiText.parse(file.name(), text(), cube, task))
        : Optional.empty();
  }

  private String text() {
    return TextFile.read(file.path(), task);
  }

  private Optional<LabelFormat> plugin() {
    return Extensions.of(LabelFormat.class, "label format", Function.identity()).all().stream()
        .filter(format -> format.recognises(file.path(), head))
        .findFirst();
  }

  /** Closes a colour picture, whose classes are then in memory. Any other raster stays as it is. */
  private Cube coloursAsNumbers(Cube stored) {
    if (!RgbTiff.recognises(file, SeriesCubes.of(stored), 1)) {
      return stored;
    }
    try (stored) {
      return PaintedLabels.ofColours(List.of(stored));
    }
  }

  private List<Scene> table(Table table, @Nullable String field) {
    return table
        .asImageOf(cube)
        .map(image -> SeriesLabels.onCurrent(LabelRasters.of(image), series, task))
        .or(() -> PointTable.read(table, series, field, task))
        .map(labels -> SeriesLabels.scenes(series, labels, List.of()))
        .or(() -> SpectrumTable.read(table, field, task).map(List::of))
        .orElseThrow(
            () ->
                BadInputException.of(
                    "%s is neither a table of points nor one of spectra. Points need the headings x and y (or column and row, or lon and lat) and a class; spectra need wavelengths along the first row or down the first column.",
                    file.path()));
  }
}
