package hyperj.io.labels;

import hyperj.cube.Crs;
import hyperj.cube.Cube;
import hyperj.cube.Georeference;
import hyperj.cube.PixelSize;
import hyperj.io.format.Text;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One way to read a file's coordinates as places on a cube.
 *
 * @param description for messages, such as "longitude and latitude"
 * @param northUp whether y rises towards the top of the image
 * @param move changes one x, y pair to pixels in place
 * @param turn for a cube in degrees, whose longitudes may be counted another way round the globe
 * @param doubt why the places may be wrong and what to do, in whole sentences
 */
record Placement(
    String description,
    boolean northUp,
    Consumer<double[]> move,
    @Nullable FullTurn turn,
    @Nullable String doubt) {
  private static final String PIXELS = "pixels";
  private static final String DEGREES = "longitude and latitude";

  Placement(String description, boolean northUp, Consumer<double[]> move) {
    this(description, northUp, move, null, null);
  }

  static Placement pixels() {
    return new Placement(PIXELS, false, point -> {});
  }

  /** In pixels, where whole numbers are their centres, as in an array. */
  static Placement pixelCentres() {
    return new Placement(
        PIXELS,
        false,
        point -> {
          point[0] += 0.5;
          point[1] += 0.5;
        });
  }

  /** In the cube's unit of length, from its top left corner, as ImageJ measures. */
  static Placement calibrated(PixelSize size) {
    return new Placement(
        size.unit(),
        false,
        point -> {
          point[0] /= size.width();
          point[1] /= size.height();
        });
  }

  /** In the cube's own map coordinates; empty if it has none. */
  static Optional<Placement> map(Cube cube) {
    return Optional.ofNullable(cube.metadata().georeference())
        .map(
            place ->
                new Placement(
                    "the cube's map coordinates",
                    place.xPerColumn() * place.yPerRow() < place.xPerRow() * place.yPerColumn(),
                    point -> {
                      double column = place.column(point[0], point[1]);
                      point[1] = place.row(point[0], point[1]);
                      point[0] = column;
                    },
                    FullTurn.of(place, cube.bounds()),
                    null));
  }

  /**
   * In WGS 84; empty if the cube names no coordinate system. If that cannot be computed, no point
   * has a place.
   */
  static Optional<Placement> longitudeLatitude(Cube cube) {
    return converted(
        Crs.ofEpsg(4326, 0),
        DEGREES,
        cube,
        cube.metadata().georeference(),
        point -> Arrays.fill(point, Double.NaN));
  }

  /**
   * In a coordinate system; empty if the cube names none. If one of the two cannot be computed,
   * they are taken for the same, with a doubt.
   */
  static Optional<Placement> system(Crs crs, Cube cube) {
    return converted(crs, crs.name(), cube, cube.metadata().georeference(), point -> {});
  }

  /** In the pixels of another grid, onto a raster that has a georeference. */
  static Placement pixelsOf(Georeference grid, Cube raster) {
    Placement onMap =
        Optional.ofNullable(grid.crs())
            .flatMap(crs -> converted(crs, crs.name(), raster, grid, point -> {}))
            .or(() -> map(raster))
            .orElseThrow();
    Consumer<double[]> toMap =
        point -> {
          double x = grid.mapX(point[0], point[1]);
          point[1] = grid.mapY(point[0], point[1]);
          point[0] = x;
        };
    return onMap.after(toMap, onMap.description, onMap.doubt);
  }

  /**
   * From another system.
   *
   * @param judged the grid whose pixels tell how much error matters
   * @param otherwise stands in for a conversion that cannot be made
   */
  private static Optional<Placement> converted(
      Crs from,
      String description,
      Cube cube,
      @Nullable Georeference judged,
      Consumer<double[]> otherwise) {
    Georeference place = cube.metadata().georeference();
    Crs to = place == null ? null : place.crs();
    if (to == null || judged == null) {
      return Optional.empty();
    }
    return map(cube)
        .map(
            map ->
                Reprojection.between(from, to)
                    .map(step -> map.after(step.move(), description, step.doubt(judged)))
                    .orElseGet(
                        () ->
                            map.after(otherwise, description, Reprojection.impossible(from, to))));
  }

  private Placement after(Consumer<double[]> step, String whole, @Nullable String reason) {
    return new Placement(whole, northUp, step.andThen(move), turn, reason);
  }

  boolean isPixels() {
    return description.equals(PIXELS);
  }

  boolean isDegrees() {
    return description.equals(DEGREES);
  }

  /** Tells the user that the file of this name is placed so, where it could be meant otherwise. */
  void noteChoice(String name, Task task) {
    task.note("The coordinates in %s were taken as %s.", name, description);
  }

  /** Passes the {@link #doubt} on, once the file of this name is placed so. */
  void warnIfDoubtful(String name, Cube cube, Task task) {
    if (doubt != null) {
      task.warn("%s may be misplaced on %s. %s", name, cube.name(), doubt);
    }
  }

  /** Where an image lies, as the rest of a sentence about it. */
  static String extent(Cube cube) {
    Georeference place = cube.metadata().georeference();
    if (place == null) {
      return "has " + cube.width() + " x " + cube.height() + " pixels and no georeference";
    }
    return "reaches from %s to %s in %s"
        .formatted(
            point(place.originX(), place.originY()),
            point(place.mapX(cube.width(), cube.height()), place.mapY(cube.width(), cube.height())),
            place.crs() == null ? "a system that its file does not name" : place.crs().name());
  }

  static String point(double x, double y) {
    return Text.of(x) + ", " + Text.of(y);
  }

  /** A moved copy of any number of x, y pairs. */
  double[] toPixels(double[] points) {
    double[] moved = new double[points.length];
    double[] point = new double[2];
    for (int i = 0; i < points.length; i += 2) {
      System.arraycopy(points, i, point, 0, 2);
      move.accept(point);
      System.arraycopy(point, 0, moved, i, 2);
    }
    if (turn != null) {
      turn.bringNear(moved);
    }
    return moved;
  }
}
