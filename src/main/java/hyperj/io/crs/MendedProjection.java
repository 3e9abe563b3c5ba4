package hyperj.io.crs;

import java.util.Optional;
import java.util.Set;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.ProjectionException;
import org.locationtech.proj4j.proj.Projection;
import org.locationtech.proj4j.util.ProjectionMath;

/**
 * The projections in which Proj4J is kilometres off, since it leaves out the ellipsoid or the
 * standard parallel. Equations are those of Snyder 1987, in radians and in semi-major axes.
 */
final class MendedProjection extends Projection {
  private static final long serialVersionUID = 1;
  private static final double STEP = 1e-7;

  static Optional<Projection> named(String name) {
    Projection projection = new MendedProjection();
    projection.setName(name);
    return Optional.of(projection).filter(any -> Set.of("eqc", "sinu", "poly").contains(name));
  }

  @Override
  protected ProjCoordinate project(double longitude, double latitude, ProjCoordinate out) {
    double sin = Math.sin(latitude);
    double parallelRadius = ProjectionMath.msfn(sin, Math.cos(latitude), es);
    if (name.equals("eqc")) {
      out.x = longitude * Math.cos(trueScaleLatitude);
      out.y = latitude - projectionLatitude;
    } else if (name.equals("sinu") || Math.abs(latitude) < EPS10) {
      // On the equator, the polyconic is the same.
      out.x = longitude * parallelRadius;
      out.y = meridianArc(latitude) - meridianArc(projectionLatitude);
    } else {
      double coneRadius = parallelRadius / sin;
      double rise = 2 * coneRadius * Math.pow(Math.sin(longitude * sin / 2), 2);
      out.x = coneRadius * Math.sin(longitude * sin);
      out.y = meridianArc(latitude) - meridianArc(projectionLatitude) + rise;
    }
    return out;
  }

  private double meridianArc(double latitude) {
    return ProjectionMath.mlfn(
        latitude, Math.sin(latitude), Math.cos(latitude), ProjectionMath.enfn(es));
  }

  /** By Newton's method. */
  @Override
  protected ProjCoordinate projectInverse(double x, double y, ProjCoordinate out) {
    double longitude = 0;
    double latitude = y + projectionLatitude;
    for (int round = 0; round < 30; round++) {
      ProjCoordinate at = project(longitude, latitude, new ProjCoordinate());
      if (Math.hypot(x - at.x, y - at.y) < 1e-13) {
        out.x = longitude;
        out.y = latitude;
        return out;
      }
      ProjCoordinate east = project(longitude + STEP, latitude, new ProjCoordinate());
      ProjCoordinate north = project(longitude, latitude + STEP, new ProjCoordinate());
      double determinant = (east.x - at.x) * (north.y - at.y) - (north.x - at.x) * (east.y - at.y);
      longitude +=
          STEP * ((x - at.x) * (north.y - at.y) - (y - at.y) * (north.x - at.x)) / determinant;
      latitude +=
          STEP * ((y - at.y) * (east.x - at.x) - (x - at.x) * (east.y - at.y)) / determinant;
    }
    throw new ProjectionException("The point is off the map");
  }
}
