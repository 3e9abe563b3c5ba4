package hyperj.evaluation;

import hyperj.cube.Crs;
import hyperj.cube.Georeference;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Metadata;
import hyperj.cube.PixelSize;
import hyperj.cube.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The pixels and the area of each class of a map, counted tile by tile. */
public final class ClassAreas {
  private static final double WGS84_MAJOR_AXIS = 6_378_137;
  private static final double WGS84_ECCENTRICITY_SQUARED = 0.00669437999014;
  private static final double WEIGHT_UNITS = 1 << 28;

  private final Legend legend;
  private final @Nullable PixelSize pixelSize;
  private final @Nullable Georeference degrees;
  private final long[] pixels;

  /** For a grid in degrees: sums of whole numbers, which do not depend on the order of tiles. */
  private final long[] weights;

  /** Takes the metadata of the cube, for the size of its pixels. */
  public ClassAreas(Legend legend, Metadata place) {
    this.legend = legend;
    Georeference grid = place.georeference();
    degrees = grid != null && inDegrees(grid.crs()) ? grid : null;
    pixelSize = place.pixelSize();
    pixels = new long[legend.size()];
    weights = new long[legend.size()];
  }

  private static boolean inDegrees(@Nullable Crs crs) {
    return crs != null
        && crs.metresPerUnit() == 0
        && (crs.epsg() / 1000 == 4
            || crs.proj().contains("longlat")
            || crs.wkt().startsWith("GEOG"));
  }

  /** Takes the class numbers of a region, row by row. */
  public void add(Region region, int[] numbers) {
    for (int row = 0; row < region.height(); row++) {
      for (int column = 0; column < region.width(); column++) {
        int index = legend.indexOf(numbers[row * region.width() + column]);
        if (index >= 0) {
          pixels[index]++;
          weights[index] +=
              degrees == null
                  ? 0
                  : weight(degrees.mapY(region.x() + column + 0.5, region.y() + row + 0.5));
        }
      }
    }
  }

  /**
   * The ellipsoid's area element over the square of its major axis: (1 - e²) cos / (1 - e² sin²)².
   */
  private static long weight(double latitude) {
    double cos = Math.cos(Math.toRadians(latitude));
    double flattened = 1 - WGS84_ECCENTRICITY_SQUARED * (1 - cos * cos);
    return Math.round(
        WEIGHT_UNITS * (1 - WGS84_ECCENTRICITY_SQUARED) * cos / (flattened * flattened));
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
    if (degrees == null) {
      return pixels[index] * (pixelSize == null ? 1 : pixelSize.area());
    }
    double squareDegrees =
        Math.abs(
            degrees.xPerColumn() * degrees.yPerRow() - degrees.xPerRow() * degrees.yPerColumn());
    return weights[index]
        / WEIGHT_UNITS
        * squareDegrees
        * Math.pow(Math.toRadians(WGS84_MAJOR_AXIS), 2);
  }

  /** Such as "m^2" or "um^2"; "pixel" for a cube that is not calibrated. */
  private String unit() {
    if (degrees != null) {
      return "m^2";
    }
    return pixelSize == null ? "pixel" : pixelSize.unit().replaceAll("[µμ]", "u") + "^2";
  }
}
