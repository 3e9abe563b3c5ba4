package hyperj.io.labels;

import hyperj.cube.Crs;
import hyperj.cube.Cube;
import hyperj.cube.Georeference;
import hyperj.cube.PixelSize;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * One way to read a file's coordinates as places on a cube.
 *
 * @param description for messages, such as "longitude and latitude"
 * @param northUp whether y rises towards the top of the image
 * @param move changes one x, y pair to pixels in place
 */
record Placement(String description, boolean northUp, Consumer<double[]> move) {
  static Placement pixels() {
    return new Placement("pixels", false, point -> {});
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
                    }));
  }

  /** In WGS 84; empty if the cube's coordinate system is unknown. */
  static Optional<Placement> longitudeLatitude(Cube cube) {
    return system(Reprojection.WGS84, "longitude and latitude", cube);
  }

  /** In a system that is given as "EPSG:32633"; empty if it or the cube's is unknown. */
  static Optional<Placement> system(String code, String description, Cube cube) {
    Georeference place = cube.metadata().georeference();
    Crs crs = place == null ? null : place.crs();
    if (crs == null) {
      return Optional.empty();
    }
    Placement map = map(cube).orElseThrow();
    return crs.definition()
        .flatMap(target -> Reprojection.between(code, target))
        .map(step -> new Placement(description, map.northUp, step.andThen(map.move)));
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
    return moved;
  }
}
