package hyperj.io.labels;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Scene;
import hyperj.cube.Series;
import hyperj.cube.SeriesCubes;
import hyperj.io.LabelRasters;
import hyperj.io.envi.EnviLibrary;
import hyperj.io.format.InputFile;
import hyperj.io.format.Text;
import hyperj.io.picture.PaintedLabels;
import hyperj.io.picture.PictureClasses;
import hyperj.io.tiff.RgbTiff;
import hyperj.labels.LabelList;
import hyperj.task.BadInputException;
import hyperj.task.Extensions;
import hyperj.task.Task;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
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
  private final Cube cube;
  private final Task task;

  private LabelFiles(InputFile file, Cube cube, Task task) {
    this.file = file;
    this.cube = cube;
    this.task = task;
    head = file.read(0, Math.min(HEAD_BYTES, file.size()), ByteOrder.BIG_ENDIAN).array();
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
    return open(path, series.cube(), task, reader -> reader.scenes(series, chosen));
  }

  /** As {@link #read}, where the labels must lie on the cube. A spectral library is refused. */
  public static Labels labels(Path path, Cube cube, @Nullable String field, Task task) {
    return onCube(read(path, cube, field, task), path, cube);
  }

  /** The labels of what {@link #read} gave, unless that is a spectral library. */
  public static Labels onCube(Scene scene, Path path, Cube cube) {
    if (!scene.spatial()) {
      throw BadInputException.of(
          "%s is a spectral library, which marks no pixels of %s. Give a raster, ROIs, GeoJSON or a table of points here.",
          path, cube.name());
    }
    return scene.labels();
  }

  /**
   * An image that is 0 where the file marks nothing, whatever its classes. The caller closes it.
   */
  public static Cube mask(Path path, Cube cube, Task task) {
    return open(path, cube, task, LabelFiles::marked);
  }

  private interface Reading<T> {
    T from(LabelFiles reader) throws IOException;
  }

  private static <T> T open(Path path, Cube cube, Task task, Reading<T> reading) {
    try (InputFile file = InputFile.open(path)) {
      return reading.from(new LabelFiles(file, cube, task));
    } catch (IOException e) {
      throw BadInputException.cannot("read", path, e);
    } catch (OutOfMemoryError e) {
      throw LabelList.needsMemory(path);
    }
  }

  private List<Scene> scenes(SeriesCubes series, @Nullable String field) throws IOException {
    Optional<LabelFormat> plugin = plugin();
    if (plugin.isPresent()) {
      return onPlanes(series, plugin.get().read(file.path(), series, task), List.of());
    }
    if (TextFile.recognises(file, head)) {
      String text = TextFile.read(file.path(), task);
      Scene scene =
          TextFile.isJson(file, text)
              ? new Scene(cube, GeoJson.parse(file.name(), text, task).labels(cube, field, task))
              : table(TableParser.parse(file.name(), text, task), field);
      return scene.spatial()
          ? onPlanes(series, SeriesLabels.onCurrent(scene.labels(), series, task), List.of())
          : List.of(scene);
    }
    Optional<EnviLibrary> library = EnviLibrary.open(file.path());
    if (library.isPresent()) {
      return List.of(SpectralLibrary.of(library.get(), field, task));
    }
    Supplier<Series> open = () -> LabelRasters.openSeries(file.path(), field);
    try (SeriesCubes rasters = SeriesCubes.of(open.get(), 0, open)) {
      return onPlanes(
          series, SeriesLabels.of(rasters, series, LabelRasters::of, task), rasters.cube().files());
    }
  }

  private static List<Scene> onPlanes(SeriesCubes series, List<Labels> labels, List<Path> files) {
    return IntStream.range(0, labels.size())
        .mapToObj(i -> new Scene(series.cubes().get(i).withFiles(files), labels.get(i)))
        .toList();
  }

  private Cube marked() throws IOException {
    Optional<LabelFormat> plugin = plugin();
    if (plugin.isEmpty() && !TextFile.recognises(file, head)) {
      return raster(null, false);
    }
    Labels marked =
        plugin.isPresent()
            ? plugin.get().readMask(file.path(), cube, task)
            : TextFile.isJson(file, Text.decode(head))
                ? GeoJson.parse(file.name(), TextFile.read(file.path(), task), task)
                    .mask(cube, task)
                : labels(file.path(), cube, null, task);
    return Cube.of(file.name(), marked.asImage().raster()).withFiles(List.of(file.path()));
  }

  private Optional<LabelFormat> plugin() {
    return Extensions.of(LabelFormat.class, "label format", Function.identity()).all().stream()
        .filter(format -> format.recognises(file.path(), head))
        .findFirst();
  }

  /** {@code classes}: the values count, and not only which are 0. */
  private Cube raster(@Nullable String variable, boolean classes) {
    if (file.has(0, "\0\0'\n") || file.has(0, "SQLite format")) {
      throw file.unsupported(
          "the shapefile or GeoPackage format", "Save it as GeoJSON, from QGIS or with ogr2ogr.");
    }
    Cube stored = LabelRasters.open(file.path(), variable);
    Cube numbers = RgbTiff.recognises(file, stored) ? PaintedLabels.ofColours(stored) : stored;
    return classes ? PictureClasses.of(numbers, task) : numbers;
  }

  private Scene table(Table table, @Nullable String field) {
    return table
        .asImageOf(cube)
        .map(LabelRasters::of)
        .or(() -> PointTable.read(table, cube, field, task))
        .map(labels -> new Scene(cube, labels))
        .or(() -> SpectrumTable.read(table, field, task))
        .orElseThrow(
            () ->
                BadInputException.of(
                    "%s is neither a table of points nor one of spectra. Points need the headings x and y (or column and row, or lon and lat) and a class; spectra need wavelengths along the first row or down the first column.",
                    file.path()));
  }
}
