package hyperj.measure;

import hyperj.cube.Cube;
import hyperj.cube.Metadata;
import hyperj.cube.PixelSize;
import hyperj.cube.Region;
import hyperj.io.crs.GroundAreas;
import hyperj.task.Task;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The calibrated area of an image's pixels. Where that varies over the ground, it is summed as
 * whole numbers, the <em>weights</em>, so that it does not depend on the order of tiles.
 */
public final class PixelAreas {
  private static final double WEIGHT_UNITS = 1 << 28;

  private final @Nullable PixelSize pixelSize;
  private final @Nullable GroundAreas ground;
  private final double squareMetresPerWeight;

  /** Takes the metadata and the bounds of the image. */
  public PixelAreas(Metadata place, Region image) {
    pixelSize = place.pixelSize();
    ground =
        Optional.ofNullable(place.georeference())
            .flatMap(grid -> GroundAreas.of(grid, image))
            .orElse(null);
    squareMetresPerWeight = ground == null ? 0 : ground.largest() / WEIGHT_UNITS;
  }

  /** For a cube that lies on a map, whose user expects square metres. */
  public void warnIfInPixels(Cube cube, Task task) {
    if (ground == null && pixelSize == null && cube.metadata().georeference() != null) {
      task.warn(
          "The areas of %s are in pixels, since the unit of its map coordinates is not known. For square metres, assign its coordinate system or reproject it with QGIS or GDAL.",
          cube.name());
    }
  }

  /** 0 where all pixels have one area, which their number then gives. */
  public long weight(int x, int y) {
    return ground == null ? 0 : Math.round(ground.at(x, y) / squareMetresPerWeight);
  }

  /** Of so many pixels, with the sum of their weights. */
  public double area(long pixels, long weights) {
    return ground == null
        ? pixels * (pixelSize == null ? 1 : pixelSize.area())
        : weights * squareMetresPerWeight;
  }

  /** Such as "m^2" or "um^2"; "pixel" for an image that is not calibrated. */
  public String unit() {
    if (ground != null) {
      return "m^2";
    }
    return pixelSize == null ? "pixel" : pixelSize.unit().replaceAll("[µμ]", "u") + "^2";
  }
}
