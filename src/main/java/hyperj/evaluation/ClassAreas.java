package hyperj.evaluation;

import hyperj.cube.Cube;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Metadata;
import hyperj.cube.PixelSize;
import hyperj.cube.Region;
import hyperj.io.crs.GroundAreas;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The pixels and the area of each class of a map, counted tile by tile. */
public final class ClassAreas {
  private static final double WEIGHT_UNITS = 1 << 28;

  private final Legend legend;
  private final @Nullable PixelSize pixelSize;
  private final @Nullable GroundAreas ground;
  private final double squareMetresPerWeight;
  private final long[] pixels;

  /** Areas on the ground as sums of whole numbers, which do not depend on the order of tiles. */
  private final long[] weights;

  /** Takes the metadata and the bounds of the cube, for the size of its pixels. */
  public ClassAreas(Legend legend, Metadata place, Region image) {
    this(
        legend,
        place.pixelSize(),
        Optional.ofNullable(place.georeference())
            .flatMap(grid -> GroundAreas.of(grid, image))
            .orElse(null));
  }

  private ClassAreas(Legend legend, @Nullable PixelSize pixelSize, @Nullable GroundAreas ground) {
    this.legend = legend;
    this.pixelSize = pixelSize;
    this.ground = ground;
    squareMetresPerWeight = ground == null ? 0 : ground.largest() / WEIGHT_UNITS;
    pixels = new long[legend.size()];
    weights = new long[legend.size()];
  }

  /** An empty count that shares this one's areas on the ground, which are costly to find. */
  public ClassAreas forAnotherPlane() {
    return new ClassAreas(legend, pixelSize, ground);
  }

  /** For a cube that lies on a map, whose user expects square metres. */
  public void warnIfInPixels(Cube cube, Task task) {
    if (ground == null && pixelSize == null && cube.metadata().georeference() != null) {
      task.warn(
          "The areas of %s are in pixels, since the unit of its map coordinates is not known. For square metres, assign its coordinate system or reproject it with QGIS or GDAL.",
          cube.name());
    }
  }

  /** Takes the class numbers of a region, row by row. */
  public void add(Region region, int[] numbers) {
    for (int row = 0; row < region.height(); row++) {
      for (int column = 0; column < region.width(); column++) {
        int index = legend.indexOf(numbers[row * region.width() + column]);
        if (index >= 0) {
          pixels[index]++;
          if (ground != null) {
            weights[index] +=
                Math.round(
                    ground.at(region.x() + column, region.y() + row) / squareMetresPerWeight);
          }
        }
      }
    }
  }

  /** One for each class of the legend, under the name of the map's cube. */
  public List<ClassArea> of(String cube) {
    double classified = (double) Math.max(1, Arrays.stream(pixels).sum());
    List<ClassArea> areas = new ArrayList<>();
    for (int i = 0; i < legend.size(); i++) {
      MapClass kind = legend.get(i);
      double share = pixels[i] / classified;
      areas.add(new ClassArea(cube, kind.number(), kind.name(), pixels[i], share, area(i), unit()));
    }
    return areas;
  }

  private double area(int index) {
    return ground == null
        ? pixels[index] * (pixelSize == null ? 1 : pixelSize.area())
        : weights[index] * squareMetresPerWeight;
  }

  /** Such as "m^2" or "um^2"; "pixel" for a cube that is not calibrated. */
  private String unit() {
    if (ground != null) {
      return "m^2";
    }
    return pixelSize == null ? "pixel" : pixelSize.unit().replaceAll("[µμ]", "u") + "^2";
  }
}
