package hyperj.cube;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The size of an image, and its place if its file gives one.
 *
 * @param corner its top left corner, in pixels from the origin of the map
 */
public record PixelFrame(int width, int height, @Nullable Corner corner) {
  /**
   * A column and a row.
   *
   * @param system the map's EPSG code, if it has one: tiles in two UTM zones can share a corner
   */
  public record Corner(double x, double y, @Nullable String system) {}

  public PixelFrame {
    if (width < 1 || height < 1) {
      throw new IllegalArgumentException("An image without pixels");
    }
  }

  public static PixelFrame of(Cube cube) {
    Georeference place = cube.metadata().georeference();
    Crs crs = place == null ? null : place.crs();
    String system = crs == null || crs.epsg() == 0 ? null : "EPSG:" + crs.epsg();
    Corner corner =
        place == null ? null : new Corner(-place.column(0, 0), -place.row(0, 0), system);
    boolean known = corner != null && Double.isFinite(corner.x + corner.y);
    return new PixelFrame(cube.width(), cube.height(), known ? corner : null);
  }

  boolean hasSizeOf(PixelFrame other) {
    return width == other.width && height == other.height;
  }

  /** Whether both have a place, and it is not the same. */
  boolean liesApartFrom(PixelFrame other) {
    if (corner == null || other.corner == null) {
      return false;
    }
    return Math.hypot(corner.x - other.corner.x, corner.y - other.corner.y) > 0.5
        || (corner.system != null
            && other.corner.system != null
            && !corner.system.equals(other.corner.system));
  }

  /** The column at which {@code part} begins, if it is as wide or was cropped from this width. */
  OptionalInt firstColumnOf(PixelFrame part) {
    if (width == part.width) {
      return OptionalInt.of(0);
    }
    double first = corner == null || part.corner == null ? -1 : Math.rint(part.corner.x - corner.x);
    return first >= 0 && first + part.width <= width
        ? OptionalInt.of((int) first)
        : OptionalInt.empty();
  }
}
