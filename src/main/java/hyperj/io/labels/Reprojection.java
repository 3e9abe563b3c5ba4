package hyperj.io.labels;

import hyperj.cube.Crs;
import hyperj.cube.Georeference;
import hyperj.io.crs.GeodeticSystem;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Moves points from one coordinate system to another.
 *
 * @param move changes an x, y pair in place, to NaN if it cannot be projected
 * @param uncertainty how many metres that may be off
 */
record Reprojection(Crs from, Crs to, Consumer<double[]> move, double uncertainty) {
  private static final double METRES_PER_DEGREE = 111_000;

  /** Empty if the systems differ, and one of them cannot be computed. */
  static Optional<Reprojection> between(Crs from, Crs to) {
    if (from.isSameAs(to)) {
      return Optional.of(new Reprojection(from, to, point -> {}, 0));
    }
    GeodeticSystem source = GeodeticSystem.of(from).orElse(null);
    GeodeticSystem target = GeodeticSystem.of(to).orElse(null);
    return source == null || target == null
        ? Optional.empty()
        : Optional.of(new Reprojection(from, to, source.to(target), source.uncertaintyTo(target)));
  }

  /** What to tell the user where {@link #between} is empty. */
  static String impossible(Crs from, Crs to) {
    return "HyperJ cannot convert between the coordinate systems %s and %s. If they differ, reproject one file to the other's with QGIS or GDAL."
        .formatted(from.name(), to.name());
  }

  /** What to tell the user if points may be off by more than a pixel of this grid; else null. */
  @Nullable String doubt(Georeference grid) {
    Crs crs = grid.crs();
    double unit = crs == null || crs.metresPerUnit() == 0 ? METRES_PER_DEGREE : crs.metresPerUnit();
    return uncertainty <= unit * Math.hypot(grid.xPerRow(), grid.yPerRow())
        ? null
        : String.format(
            Locale.ROOT,
            "The coordinate systems %s and %s have different datums, which HyperJ relates only to within %,.0f m. For exact places, reproject one file to the other's system with QGIS or GDAL.",
            from.name(),
            to.name(),
            uncertainty);
  }
}
