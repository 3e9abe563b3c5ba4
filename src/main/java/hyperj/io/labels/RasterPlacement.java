package hyperj.io.labels;

import hyperj.cube.Cube;
import hyperj.cube.Georeference;
import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import org.jspecify.annotations.Nullable;

/** The rule by which a raster of labels, a mask or a split lies on a cube or on a map. */
public final class RasterPlacement {
  /** Grids that agree so well are one; text formats round their numbers. */
  private static final double SAME_PIXELS = 0.01;

  private RasterPlacement() {}

  /**
   * The raster on the cube's pixels, with no data where it does not reach. Unless both have a
   * georeference, and the cube's corrections do not ask for pixel for pixel, it stays as it is.
   * Closing the result closes the raster, and so does a refusal.
   */
  public static Cube onto(Cube cube, Cube raster, Task task) {
    Georeference grid = placeOf(cube);
    if (grid == null || placeOf(raster) == null || cube.corrections().pixelForPixel()) {
      return raster;
    }
    try {
      return place(raster, cube, grid, task);
    } catch (RuntimeException refused) {
      raster.close();
      throw refused;
    }
  }

  private static Cube place(Cube raster, Cube cube, Georeference grid, Task task) {
    Placement toRaster = Placement.pixelsOf(grid, raster);
    if (raster.bounds().equals(cube.bounds()) && movesNothing(toRaster, cube.bounds())) {
      toRaster.warnIfDoubtful(raster.name(), cube, task);
      return raster;
    }
    PlacedRaster placed = new PlacedRaster(raster.raster(), cube.width(), cube.height(), toRaster);
    if (Regions.planeStrips(cube.bounds()).stream()
        .noneMatch(strip -> covers(placed, strip, task))) {
      throw BadInputException.of(
          "%s does not overlap %s. It %s, and %s %s.%s Check that the two belong together. If it was made on the same pixels and its georeference is wrong, give --pixel-for-pixel.",
          raster.name(),
          cube.name(),
          Placement.extent(raster),
          cube.name(),
          Placement.extent(cube),
          toRaster.doubt() == null ? "" : " " + toRaster.doubt());
    }
    toRaster.warnIfDoubtful(raster.name(), cube, task);
    task.note("%s was placed on %s by its georeference.", raster.name(), cube.name());
    return new Cube(
        raster.name(), raster.files(), placed, raster.metadata().withGeoreference(grid));
  }

  private static boolean covers(PlacedRaster placed, Region strip, Task task) {
    task.checkCancelled();
    return placed.covers(strip);
  }

  /** Programs give a picture without a place pixels of 1 x 1, from 0, 0 in no known system. */
  private static @Nullable Georeference placeOf(Cube image) {
    Georeference place = image.metadata().georeference();
    boolean standIn =
        place != null
            && (place.crs() == null || place.crs().definition().isEmpty())
            && place.xPerColumn() == 1
            && Math.abs(place.yPerRow()) == 1
            && Math.abs(place.originX()) <= 1
            && (Math.abs(place.originY()) <= 1 || place.originY() == image.height());
    return standIn ? null : place;
  }

  private static boolean movesNothing(Placement placement, Region image) {
    for (int i = 0; i < 9; i++) {
      double[] point = {i % 3 * 0.5 * image.width(), Math.floorDiv(i, 3) * 0.5 * image.height()};
      double[] moved = placement.toPixels(point);
      if (!(Math.hypot(moved[0] - point[0], moved[1] - point[1]) < SAME_PIXELS)) {
        return false;
      }
    }
    return true;
  }
}
