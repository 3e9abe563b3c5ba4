package hyperj.io.hdf5;

import hyperj.cube.Crs;
import hyperj.cube.Cube;
import hyperj.cube.Georeference;
import hyperj.io.array.Axes;
import hyperj.io.array.Variable;
import hyperj.io.array.Variables;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where the coordinate variables of a NetCDF file put an array.
 *
 * @param byGdal whether GDAL wrote the file
 */
record CoordinateVariables(Variables variables, boolean byGdal) {
  /**
   * The cube in its place. As in GDAL, one that is stored from south to north is turned north up.
   *
   * @param mapping the system that the array's grid mapping names
   */
  Cube place(Cube cube, Variable array, Axes axes, @Nullable Crs mapping) {
    if (array.dimensions().isEmpty() || axes.x() < 0 || axes.y() < 0) {
      return cube;
    }
    boolean latitude = array.dimensions().get(axes.y()).matches("(?i)lat(itude)?");
    if (mapping == null && !latitude && !byGdal) {
      return cube;
    }
    double[] x = grid(array, axes.x());
    double[] y = grid(array, axes.y());
    if (x.length == 0 || y.length == 0) {
      // Without coordinates, GDAL writes the bottom row first.
      return byGdal && y.length == 0 ? flipped(cube) : cube;
    }
    // GDAL also calls the rows of a map without a coordinate system latitudes.
    Crs crs = mapping == null && latitude && Math.abs(y[0]) <= 90 ? Crs.ofEpsg(4326, 0) : mapping;
    return northUp(cube, x, y, crs);
  }

  private static Cube northUp(Cube cube, double[] x, double[] y, @Nullable Crs crs) {
    boolean bottomUp = y[1] > 0;
    double top = bottomUp ? y[0] + (cube.height() - 1) * y[1] : y[0];
    Georeference place =
        Georeference.northUp(x[0], top, x[1], Math.abs(y[1]), crs).startingAt(-0.5, -0.5);
    return (bottomUp ? flipped(cube) : cube).withMetadata(cube.metadata().withGeoreference(place));
  }

  private static Cube flipped(Cube cube) {
    return new Cube(cube.name(), cube.files(), new FlippedRaster(cube.raster()), cube.metadata());
  }

  /** The first pixel's centre and the step, or nothing if they are not evenly spaced. */
  private double[] grid(Variable array, int dimension) {
    double[] centres =
        variables.vector(array.dimensions().get(dimension), array.shape()[dimension]);
    double step =
        centres.length < 2 ? 0 : (centres[centres.length - 1] - centres[0]) / (centres.length - 1);
    boolean even =
        step != 0
            && IntStream.range(0, centres.length)
                .allMatch(i -> Math.abs(centres[i] - centres[0] - i * step) < 0.1 * Math.abs(step));
    return even ? new double[] {centres[0], step} : new double[0];
  }
}
