package hyperj.cube;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A coordinate reference system, in each of the forms that are known of it. The file's own form is
 * kept, so that a result in the same format loses nothing.
 *
 * @param epsg its EPSG code, or 0
 * @param proj its PROJ string, such as "+proj=utm +zone=33 +ellps=WGS84"; empty if that is unknown,
 *     or the code is enough
 * @param wkt its well-known text, or empty
 * @param metresPerUnit the length of one unit of its coordinates; 0 for degrees or if unknown
 * @param geoKeys its GeoTIFF keys, if it came from such a file
 */
public record Crs(
    String name, int epsg, String proj, String wkt, double metresPerUnit, @Nullable Keys geoKeys) {
  /** The contents of GeoTIFF's three key tags. */
  public record Keys(int[] directory, double[] doubles, String text) {}

  /** A system that is known by its EPSG code. */
  public static Crs ofEpsg(int code, double metresPerUnit) {
    return new Crs("EPSG:" + code, code, "", "", metresPerUnit, null);
  }

  /** What a projection library takes: "EPSG:32633" or a PROJ string. Empty if neither is known. */
  public Optional<String> definition() {
    return proj.isEmpty()
        ? Optional.of("EPSG:" + epsg).filter(code -> epsg > 0)
        : Optional.of(proj);
  }

  /** Whether both are plainly one system. Two that are spelt differently may be so as well. */
  public boolean isSameAs(Crs other) {
    boolean sameUnit =
        metresPerUnit * other.metresPerUnit == 0
            || Math.abs(metresPerUnit - other.metresPerUnit) < 1e-9;
    if (epsg > 0 && other.epsg > 0) {
      return sameUnit && epsg == other.epsg;
    }
    return sameUnit
        && definition().equals(other.definition())
        && (definition().isPresent() || name.equals(other.name));
  }
}
