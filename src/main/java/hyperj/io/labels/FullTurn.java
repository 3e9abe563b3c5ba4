package hyperj.io.labels;

import hyperj.cube.Crs;
import hyperj.cube.Georeference;
import hyperj.cube.Region;
import hyperj.io.crs.GeodeticSystem;
import org.jspecify.annotations.Nullable;

/** 360 degrees of longitude, in the columns and rows of an image: 250 east is 110 west. */
record FullTurn(double columns, double rows, Region image) {
  /** Null unless the grid is in degrees. */
  static @Nullable FullTurn of(Georeference grid, Region image) {
    Crs crs = grid.crs();
    if (crs == null
        || crs.metresPerUnit() > 0
        || GeodeticSystem.of(crs).filter(GeodeticSystem::geographic).isEmpty()) {
      return null;
    }
    double x = grid.originX() + 360;
    return new FullTurn(grid.column(x, grid.originY()), grid.row(x, grid.originY()), image);
  }

  /** Moves the x, y pairs of one shape together, by the whole turns that bring it to the image. */
  void bringNear(double[] points) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < points.length; i += 2) {
      double along =
          (image.width() / 2.0 - points[i]) * columns
              + (image.height() / 2.0 - points[i + 1]) * rows;
      least = Math.min(least, along);
      most = Math.max(most, along);
    }
    double turns = Math.rint((least + most) / 2 / (columns * columns + rows * rows));
    for (int i = 0; i < points.length; i += 2) {
      points[i] += turns * columns;
      points[i + 1] += turns * rows;
    }
  }
}
