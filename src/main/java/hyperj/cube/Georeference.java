package hyperj.cube;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where pixels lie on a map: GDAL's affine transform, in its order. Column and row count from the
 * outer corner of the top left pixel, whose centre is (0.5, 0.5).
 *
 * @param crs the system of the map coordinates, if the file names one
 */
public record Georeference(
    double originX,
    double xPerColumn,
    double xPerRow,
    double originY,
    double yPerColumn,
    double yPerRow,
    @Nullable Crs crs) {
  /** A grid with north at the top. */
  public static Georeference northUp(
      double left, double top, double pixelWidth, double pixelHeight, @Nullable Crs crs) {
    return new Georeference(left, pixelWidth, 0, top, 0, -pixelHeight, crs);
  }

  /** From the six numbers of GDAL's geotransform. */
  public static Georeference of(double[] t, @Nullable Crs crs) {
    return new Georeference(t[0], t[1], t[2], t[3], t[4], t[5], crs);
  }

  /** With {@link #mapY}, the place of a point of the image on the map. */
  public double mapX(double column, double row) {
    return originX + column * xPerColumn + row * xPerRow;
  }

  public double mapY(double column, double row) {
    return originY + column * yPerColumn + row * yPerRow;
  }

  /**
   * With {@link #row}, the inverse of {@link #mapX}. It is not finite if the pixels have no area.
   */
  public double column(double mapX, double mapY) {
    return ((mapX - originX) * yPerRow - (mapY - originY) * xPerRow) / determinant();
  }

  public double row(double mapX, double mapY) {
    return ((mapY - originY) * xPerColumn - (mapX - originX) * yPerColumn) / determinant();
  }

  private double determinant() {
    return xPerColumn * yPerRow - xPerRow * yPerColumn;
  }

  public Georeference withCrs(@Nullable Crs other) {
    return new Georeference(originX, xPerColumn, xPerRow, originY, yPerColumn, yPerRow, other);
  }

  /** The same grid, with its origin at this column and row. */
  public Georeference startingAt(double column, double row) {
    return new Georeference(
        mapX(column, row), xPerColumn, xPerRow, mapY(column, row), yPerColumn, yPerRow, crs);
  }

  /** In metres, and of the pixel's true area; empty for degrees and for unknown units. */
  public Optional<PixelSize> pixelSize() {
    double width = Math.hypot(xPerColumn, yPerColumn);
    if (crs == null || !(crs.metresPerUnit() > 0 && width > 0)) {
      return Optional.empty();
    }
    double height = Math.abs(determinant()) / width;
    return Optional.of(
        new PixelSize(width * crs.metresPerUnit(), height * crs.metresPerUnit(), "m"));
  }
}
