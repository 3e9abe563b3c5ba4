package hyperj.io.labels;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** Moves points between coordinate systems with Proj4J. Longitude always comes before latitude. */
final class Reprojection {
  static final String WGS84 = "EPSG:4326";

  private Reprojection() {}

  /**
   * What changes an x, y pair in place, to NaN if it cannot be projected; empty if a system is
   * unknown. Each is "EPSG:32633" or a PROJ string.
   */
  static Optional<Consumer<double[]>> between(String from, String to) {
    if (from.equals(to)) {
      return Optional.of(point -> {});
    }
    try {
      CoordinateReferenceSystem source = parse(from);
      boolean degrees = source.isGeographic();
      CoordinateTransform transform =
          new CoordinateTransformFactory().createTransform(source, parse(to));
      return Optional.of(
          point -> {
            if (degrees && (Math.abs(point[0]) > 360 || Math.abs(point[1]) > 90)) {
              Arrays.fill(point, Double.NaN);
            } else {
              // Some files count longitude from 0 to 360.
              point[0] = degrees ? Math.IEEEremainder(point[0], 360) : point[0];
              move(transform, point);
            }
          });
    } catch (Proj4jException | IllegalArgumentException | IllegalStateException unknown) {
      return Optional.empty();
    }
  }

  private static CoordinateReferenceSystem parse(String definition) {
    CRSFactory factory = new CRSFactory();
    return definition.startsWith("+")
        ? factory.createFromParameters(null, definition)
        : factory.createFromName(definition);
  }

  private static void move(CoordinateTransform transform, double[] point) {
    try {
      ProjCoordinate moved =
          transform.transform(new ProjCoordinate(point[0], point[1]), new ProjCoordinate());
      point[0] = moved.x;
      point[1] = moved.y;
    } catch (Proj4jException | IllegalStateException outOfRange) {
      Arrays.fill(point, Double.NaN);
    }
  }
}
