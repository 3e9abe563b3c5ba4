package hyperj.io.crs;

import hyperj.cube.Crs;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.proj.Projection;

/**
 * A coordinate system that Proj4J can compute with, on one thread at a time. Longitude always comes
 * before latitude.
 */
public final class GeodeticSystem {
  /** No map reaches so far, and some projections never finish with what is not a number. */
  private static final double FARTHEST = 1e10;

  private static final double DEGREES_PER_GRAD = 0.9;

  private final Projection projection;
  private final DatumShift shift;

  /** What one unit is to Proj4J: 1, except for grads. */
  private final double unit;

  private GeodeticSystem(Projection projection, DatumShift shift, double unit) {
    this.projection = projection;
    this.shift = shift;
    this.unit = unit;
  }

  /** Empty if too little is known of the system, or its projection cannot be computed. */
  public static Optional<GeodeticSystem> of(Crs crs) {
    Optional<String> text =
        crs.proj().isEmpty() ? Epsg.find(crs.epsg()).map(Epsg::proj) : Optional.of(crs.proj());
    try {
      return text.map(ProjString::parse)
          // A bare PROJ string leaves the unit open; the registry counts from Paris in grads.
          .filter(proj -> crs.proj().isEmpty() || !proj.mayBeInGrads())
          .map(
              proj ->
                  new GeodeticSystem(
                      Projections.of(proj, crs.metresPerUnit()),
                      DatumShift.of(proj),
                      proj.mayBeInGrads() ? DEGREES_PER_GRAD : 1));
    } catch (Proj4jException | IllegalArgumentException | IllegalStateException unsupported) {
      return Optional.empty();
    }
  }

  /** Whether its coordinates are longitude and latitude, in degrees. */
  public boolean geographic() {
    return projection.isGeographic() && unit == 1;
  }

  Ellipsoid ellipsoid() {
    return shift.datum().getEllipsoid();
  }

  /** Longitude and latitude on the same datum. */
  GeodeticSystem unprojected() {
    return new GeodeticSystem(Projections.of(ProjString.parse("+proj=longlat"), 0), shift, 1);
  }

  /** How many metres {@link #to} may be off because of the datums. */
  public double uncertaintyTo(GeodeticSystem other) {
    return shift.uncertaintyTo(other.shift);
  }

  /**
   * What changes an x, y pair to the other system in place, or to NaN if it has no place there.
   * Longitudes run on past 180 degrees, so that no shape is torn apart.
   */
  public Consumer<double[]> to(GeodeticSystem other) {
    CoordinateTransform transform = new BasicCoordinateTransform(proj4j(), other.proj4j());
    boolean angles = projection.isGeographic();
    return point -> {
      point[0] *= unit;
      point[1] *= unit;
      double near = angles ? point[0] : projection.getProjectionLongitudeDegrees();
      if (!(Math.abs(point[0]) <= (angles ? 540 : FARTHEST)
          && Math.abs(point[1]) <= (angles ? 90 : FARTHEST))) {
        Arrays.fill(point, Double.NaN);
        return;
      }
      point[0] = angles ? Math.IEEEremainder(point[0], 360) : point[0];
      move(transform, point);
      if (other.projection.isGeographic()) {
        point[0] = near + Math.IEEEremainder(point[0] - near, 360);
      }
      point[0] /= other.unit;
      point[1] /= other.unit;
    };
  }

  private CoordinateReferenceSystem proj4j() {
    return new CoordinateReferenceSystem("", new String[0], shift.datum(), projection);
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
