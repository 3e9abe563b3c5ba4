package hyperj.io.envi;

import hyperj.cube.Crs;
import hyperj.cube.Cube;
import hyperj.cube.Georeference;
import hyperj.cube.Metadata;
import hyperj.cube.Raster;
import hyperj.cube.Wavelengths;
import hyperj.io.crs.CoordinateSystems;
import hyperj.io.format.InputFile;
import hyperj.io.format.Text;
import hyperj.io.gdal.Sidecars;
import hyperj.task.Task;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An ESRI BIL, BIP, BSQ or FLT file with its header, its {@code .prj} and its world file. */
final class EsriCube {
  private EsriCube() {}

  static Cube open(String name, EnviHeader header, InputFile data, Task task) {
    Raster raster = new EsriLayout(header, data).raster(task);
    Optional<Path> projection = Sidecars.projectionOf(data.path());
    Crs crs = projection.map(prj -> CoordinateSystems.read(Text.read(prj), prj, task)).orElse(null);
    double[] centres = header.numbers("wavelength", raster.bands());
    Metadata metadata =
        Metadata.none()
            .withWavelengths(centres.length == raster.bands() ? new Wavelengths(centres, "") : null)
            .withNoData(EsriLayout.noData(header))
            .withGeoreference(place(header, raster.height(), crs));
    // A world file would have the .prj read, and warned of, again.
    Task told = projection.isPresent() && crs == null ? Task.silent() : task;
    return Sidecars.addTo(
            new Cube(name, List.of(header.path(), data.path()), raster, metadata), crs, told)
        .withFiles(projection.stream().toList());
  }

  /** Null for a header that has only the defaults, which leaves it to a world file. */
  private static @Nullable Georeference place(EnviHeader header, int rows, @Nullable Crs crs) {
    double cell = number(header, "cellsize", 1);
    double width = number(header, "xdim", cell);
    double height = number(header, "ydim", cell);
    double left = number(header, "ulxmap", number(header, "xllcenter", 0.5)) - width / 2;
    double top = number(header, "ulymap", 0.5) + height / 2;
    if (Stream.of("yllcorner", "yllcenter").anyMatch(header::has)) {
      double bottom = number(header, "yllcorner", number(header, "yllcenter", 0) - height / 2);
      top = bottom + rows * height;
    }
    left = number(header, "xllcorner", left);
    if (width == 0 || height == 0) {
      throw header.invalid(width == 0 ? "xdim" : "ydim", "more than 0");
    }
    return left == 0 && top == 1 && width == 1 && height == 1
        ? null
        : Georeference.northUp(left, top, width, height, crs);
  }

  private static double number(EnviHeader header, String key, double otherwise) {
    if (!header.has(key)) {
      return otherwise;
    }
    return Text.number(header.word(key)).stream()
        .filter(Double::isFinite)
        .findFirst()
        .orElseThrow(() -> header.invalid(key, "a number"));
  }
}
