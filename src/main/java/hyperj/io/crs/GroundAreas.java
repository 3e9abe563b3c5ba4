package hyperj.io.crs;

import hyperj.cube.Crs;
import hyperj.cube.Georeference;
import hyperj.cube.PixelSize;
import hyperj.cube.Region;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.locationtech.proj4j.datum.Ellipsoid;

/** The area on the ellipsoid of each pixel of a grid, interpolated between those of a lattice. */
public final class GroundAreas {
  /**
   * Map areas this near the ground's are kept, as other programs report them. UTM is within 0.2%.
   */
  private static final double TOLERANCE = 0.01;

  /** On a map of the whole world, interpolating between so many is right to about 0.1%. */
  private static final int NODES = 129;

  private final int columns;
  private final int rows;
  private final double columnStep;
  private final double rowStep;
  private final double[] nodes;

  private GroundAreas(Region image, int most, DoubleBinaryOperator area) {
    columns = Math.min(most, image.width());
    rows = Math.min(most, image.height());
    columnStep = Math.max(1, image.width() - 1.0) / Math.max(1, columns - 1);
    rowStep = Math.max(1, image.height() - 1.0) / Math.max(1, rows - 1);
    double[] found =
        IntStream.range(0, columns * rows)
            .mapToDouble(
                i ->
                    area.applyAsDouble(
                        i % columns * columnStep + 0.5, Math.floorDiv(i, columns) * rowStep + 0.5))
            .toArray();
    // The corners of a map of the world may lie off it.
    double usual = Arrays.stream(found).filter(value -> value > 0).average().orElse(Double.NaN);
    nodes = Arrays.stream(found).map(value -> value > 0 ? value : usual).toArray();
  }

  /** Empty where a pixel's area on the map is that on the ground, or the system is unknown. */
  public static Optional<GroundAreas> of(Georeference grid, Region image) {
    Crs crs = grid.crs();
    if (crs == null || CoordinateSystems.isNearItsUtmZone(grid, image)) {
      return Optional.empty();
    }
    double onMap = grid.pixelSize().map(PixelSize::area).orElse(Double.NaN);
    return GeodeticSystem.of(crs)
        .map(system -> pixelArea(grid, system))
        .filter(area -> !new GroundAreas(image, 9, area).areAllNear(onMap))
        .map(area -> new GroundAreas(image, NODES, area))
        .filter(areas -> areas.largest() > 0);
  }

  private boolean areAllNear(double area) {
    return Arrays.stream(nodes).allMatch(node -> Math.abs(area / node - 1) < TOLERANCE);
  }

  /** From a small cross at the pixel's centre, whose arms are straight on the ellipsoid too. */
  private static DoubleBinaryOperator pixelArea(Georeference grid, GeodeticSystem system) {
    Consumer<double[]> toDegrees = system.to(system.unprojected());
    double arm = 0.25;
    return (column, row) -> {
      double[][] ends = {
        {column - arm, row}, {column + arm, row}, {column, row - arm}, {column, row + arm}
      };
      for (int i = 0; i < ends.length; i++) {
        double[] point = {grid.mapX(ends[i][0], ends[i][1]), grid.mapY(ends[i][0], ends[i][1])};
        toDegrees.accept(point);
        ends[i] = inSpace(point, system.ellipsoid());
      }
      double[] u = IntStream.range(0, 3).mapToDouble(i -> ends[1][i] - ends[0][i]).toArray();
      double[] v = IntStream.range(0, 3).mapToDouble(i -> ends[3][i] - ends[2][i]).toArray();
      double across = Math.hypot(u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2]);
      return Math.hypot(across, u[0] * v[1] - u[1] * v[0]) / (4 * arm * arm);
    };
  }

  /** In metres from the ellipsoid's centre. */
  private static double[] inSpace(double[] degrees, Ellipsoid shape) {
    double longitude = Math.toRadians(degrees[0]);
    double sin = Math.sin(Math.toRadians(degrees[1]));
    double normal = shape.getA() / Math.sqrt(1 - shape.getEccentricitySquared() * sin * sin);
    double radius = normal * Math.cos(Math.toRadians(degrees[1]));
    return new double[] {
      radius * Math.cos(longitude),
      radius * Math.sin(longitude),
      normal * (1 - shape.getEccentricitySquared()) * sin
    };
  }

  /** In square metres. */
  public double at(int x, int y) {
    double column = x / columnStep;
    double row = y / rowStep;
    int top = (int) row;
    double above = alongRow(top, column);
    return above + (row - top) * (alongRow(Math.min(top + 1, rows - 1), column) - above);
  }

  private double alongRow(int row, double column) {
    int left = (int) column;
    double first = nodes[row * columns + left];
    double second = nodes[row * columns + Math.min(left + 1, columns - 1)];
    return first + (column - left) * (second - first);
  }

  /** The area of the largest pixel. */
  public double largest() {
    return Arrays.stream(nodes).max().orElseThrow();
  }
}
