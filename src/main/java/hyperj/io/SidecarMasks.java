package hyperj.io;

import hyperj.cube.Cube;
import hyperj.cube.Raster;
import hyperj.cube.Series;
import hyperj.io.format.FileNames;
import hyperj.io.gdal.MaskItems;
import hyperj.io.gdal.MaskedRaster;
import hyperj.task.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The masks that GDAL keeps beside a raster of any format: {@code a.tif.msk}, and NODATA_VALUES.
 */
final class SidecarMasks {
  private SidecarMasks() {}

  static Series addTo(Series series, Path given) {
    return new Series(
        series.planes(),
        index -> addTo(series.open(index), given),
        series.release(),
        series.layout());
  }

  /** Closes the cube if that fails. */
  static Cube addTo(Cube cube, Path given) {
    Path data =
        FileNames.isHeader(given)
            ? cube.files().stream()
                .filter(file -> !FileNames.isHeader(file))
                .findFirst()
                .orElse(given)
            : given;
    Optional<Path> file =
        Stream.of(".msk", ".MSK")
            .map(ending -> data.resolveSibling(data.getFileName() + ending))
            .filter(Files::isRegularFile)
            .findFirst();
    try {
      Raster listed = MaskItems.beside(data).applyTo(cube.raster());
      Raster raster = file.isEmpty() ? listed : new MaskedRaster(listed, mask(file.get(), cube));
      return cube.withRaster(raster).withFiles(file.map(List::of).orElse(List.of()));
    } catch (RuntimeException e) {
      cube.close();
      throw e;
    }
  }

  private static Raster mask(Path file, Cube cube) {
    Cube mask = CubeFiles.open(file);
    if (mask.bounds().equals(cube.bounds())
        && (mask.bands() == 1 || mask.bands() >= cube.bands())) {
      return mask.raster();
    }
    mask.close();
    throw BadInputException.of(
        "The mask %s is %d x %d x %d, but %s is %d x %d x %d. If it is left from an earlier file, delete it.",
        file,
        mask.width(),
        mask.height(),
        mask.bands(),
        cube.name(),
        cube.width(),
        cube.height(),
        cube.bands());
  }
}
