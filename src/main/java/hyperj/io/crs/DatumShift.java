package hyperj.io.crs;

import java.util.Arrays;
import org.locationtech.proj4j.Registry;
import org.locationtech.proj4j.datum.Datum;
import org.locationtech.proj4j.datum.Ellipsoid;

/**
 * How a datum lies to WGS 84.
 *
 * @param uncertainty how many metres it may differ from PROJ, which has a grid or a shift for each
 *     region
 */
record DatumShift(Datum datum, double uncertainty) {
  /** Seven numbers are fitted to one country, and three often to a continent or a part of it. */
  private static final double SEVEN_PARAMETER_METRES = 15;

  private static final double THREE_PARAMETER_METRES = 250;
  private static final double NO_SHIFT_METRES = 1000;

  /** The mean for the United States, EPSG's transformation 1173. Proj4J lacks their grid. */
  private static final String NAD27 = "-8,160,176";

  static DatumShift of(ProjString proj) {
    Ellipsoid shape = proj.ellipsoid();
    if (shape.getEccentricitySquared() == 0 && Math.abs(shape.getA() - 6_375_000) < 10_000) {
      // Web Mercator and MODIS put the latitudes of WGS 84 on a sphere as they are.
      return new DatumShift(Datum.WGS84, 0);
    }
    String name = proj.text("datum");
    String stated = name.equals("NAD27") ? NAD27 : proj.text("towgs84");
    Datum named = new Registry().getDatum(name);
    if (stated.isEmpty() && named != null) {
      return named.hasTransformToWGS84() ? shifted(named) : new DatumShift(named, 0);
    }
    double[] shift =
        stated.isEmpty()
            ? null
            : Arrays.stream(stated.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
    // Datums from satellites have this ellipsoid, and agree to a metre or two.
    boolean modern = Math.abs(shape.getA() - Ellipsoid.WGS84.getA()) < 1.5 && name.isEmpty();
    if (modern && (shift == null || Arrays.stream(shift).allMatch(part -> Math.abs(part) < 2))) {
      return new DatumShift(Datum.WGS84, 0);
    }
    return shift == null
        ? new DatumShift(new Datum("", null, null, shape, ""), NO_SHIFT_METRES)
        : shifted(new Datum("", Arrays.copyOf(shift, 7), null, shape, ""));
  }

  private static DatumShift shifted(Datum datum) {
    double[] shift = datum.getTransformToWGS84();
    boolean turned = shift.length == 7 && shift[3] != 0;
    return new DatumShift(datum, turned ? SEVEN_PARAMETER_METRES : THREE_PARAMETER_METRES);
  }

  /** 0 for the same datum, whose shifts cancel. */
  double uncertaintyTo(DatumShift other) {
    boolean same =
        Math.abs(datum.getEllipsoid().getA() - other.datum.getEllipsoid().getA()) < 0.1
            && Arrays.equals(datum.getTransformToWGS84(), other.datum.getTransformToWGS84());
    return same ? 0 : Math.max(uncertainty, other.uncertainty);
  }
}
