package hyperj.io.crs;

import hyperj.cube.Crs;
import hyperj.cube.Georeference;
import hyperj.cube.Region;
import hyperj.io.format.Text;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds coordinate systems from the parts that files give, and finds their EPSG codes. */
public final class CoordinateSystems {
  /** The name of a datum that a file does not name. */
  public static final String UNKNOWN = "unknown";

  /** For a datum of which a file gives only the name: WGS 84 stands in, and counts as unsure. */
  public static final String NO_SHAPE = "+ellps=WGS84 +datum=unknown";

  /** So far from its meridian, in metres, UTM's areas are within 1% of the ground's. */
  private static final double UTM_REACH = 600_000;

  private CoordinateSystems() {}

  /**
   * A system from its parts. UTM zones and latitude and longitude on a common datum get their code.
   *
   * @param projection PROJ's parameters for the projection alone
   * @param shape PROJ's parameters for the ellipsoid, which count if the datum is not a common one
   * @param metresPerUnit 0 for degrees
   */
  public static Crs of(String projection, String datumName, String shape, double metresPerUnit) {
    return of(projection, List.of(datumName), shape, metresPerUnit);
  }

  /** Where the datum goes by several names, of which the first counts most. */
  static Crs of(String projection, List<String> datumNames, String shape, double metresPerUnit) {
    ProjString stated = ProjString.parse(shape);
    // Files put spheres, and other meridians, under the names of common datums too.
    Optional<Datum> common =
        common(datumNames).filter(datum -> stated.primeMeridian() == 0 && fits(shape, datum.proj));
    Optional<Epsg> base =
        common.isPresent()
            ? Optional.empty()
            : Epsg.geographic(datumNames).filter(entry -> fits(shape, entry.proj()));
    String datum =
        common
            .map(known -> known.proj)
            .or(() -> base.map(entry -> completed(shape, entry)))
            .orElse(shape);
    String text = projection + " " + datum + unit(metresPerUnit);
    ProjString proj = ProjString.parse(text);
    int epsg =
        common
            .map(known -> proj.geographic() ? known.epsg : known.utmCode(proj.utmZone()))
            .orElse(0);
    String otherwise = common(datumNames).isPresent() ? UNKNOWN : datumNames.get(0);
    String name =
        common.map(known -> known.title).or(() -> base.map(Epsg::name)).orElse(otherwise)
            + (proj.geographic() ? "" : " / " + proj.text("proj"));
    return new Crs(name, epsg, epsg > 0 ? "" : text, "", metresPerUnit, null);
  }

  private static Optional<Datum> common(List<String> names) {
    return names.stream().flatMap(name -> Datum.named(name).stream()).findFirst();
  }

  private static boolean fits(String shape, String known) {
    return shape.equals(NO_SHAPE)
        || ProjString.parse(shape).hasEllipsoidOf(ProjString.parse(known));
  }

  /** With the registry's shift to WGS 84, which Esri's text and version 2 leave out. */
  private static String completed(String shape, Epsg base) {
    if (shape.equals(NO_SHAPE)) {
      return base.shape();
    }
    String shift = base.proj().replaceFirst(".*( \\+(towgs84|datum)=\\S+).*|.*", "$1");
    return shift.isEmpty() ? shape : shape.replaceAll(" ?\\+(towgs84|datum)=\\S+", "") + shift;
  }

  private static String unit(double metres) {
    return metres == 0 || metres == 1 ? "" : " +to_meter=" + Text.of(metres);
  }

  /** Mercator's projection of the latitudes of WGS 84, as if they were on a sphere. */
  static Crs webMercator(String projection, double metresPerUnit) {
    String text = projection + " +a=6378137 +b=6378137 +nadgrids=@null" + unit(metresPerUnit);
    return Epsg.identify(Datum.WGS84.title, ProjString.parse(text)) == 3857
        ? Crs.ofEpsg(3857, 1)
        : new Crs("", 0, text, "", metresPerUnit, null);
  }

  /** A projection on the datum of the geographic system with this EPSG code, if that is known. */
  public static Optional<Crs> onEpsgDatum(
      String projection, int geographicCode, double metresPerUnit) {
    return Epsg.find(geographicCode)
        .map(base -> of(projection, base.name(), base.shape(), metresPerUnit));
  }

  /** Whether Proj4J's copy of the registry has this code. It ends in 2018. */
  public static boolean isRegistered(int code) {
    return code == Datum.WGS84.epsg || Epsg.find(code).isPresent();
  }

  /** From well-known text, an EPSG code or a PROJ string; null if it is none of these. */
  public static @Nullable Crs parse(String text) {
    String bare = text.strip();
    if (bare.matches("(?i)EPSG:\\d{1,9}")) {
      return ofEpsg(Integer.parseInt(bare.substring("EPSG:".length())));
    }
    return bare.matches("(?is)\\+proj=.*")
        ? new Crs(bare, 0, bare, "", ProjString.parse(bare).metresPerUnit(), null)
        : WktReader.read(bare);
  }

  /** As {@link #parse}, with a warning if the file states a system that is not understood. */
  public static @Nullable Crs read(String text, Object file, Task task) {
    Crs crs = parse(text);
    if (crs == null && !text.isBlank()) {
      warnOfUnread(file, task);
    }
    return crs;
  }

  /** For a file whose coordinate system is not understood. */
  public static void warnOfUnread(Object file, Task task) {
    task.warn(
        "The coordinate system that %s states is not understood, and was not used. If labels and cube are in different systems, rewrite it with gdalsrsinfo -o wkt1, or reproject with QGIS or GDAL.",
        file);
  }

  /** The system with this code, with its unit from the registry. */
  public static Crs ofEpsg(int code) {
    return Crs.ofEpsg(
        code,
        Epsg.find(code).map(entry -> ProjString.parse(entry.proj()).metresPerUnit()).orElse(0.0));
  }

  /** The system's EPSG code, looked up by its datum and parameters if it states none; or 0. */
  public static int identify(Crs crs) {
    if (crs.epsg() > 0 || crs.proj().isEmpty()) {
      return crs.epsg();
    }
    List<String> names =
        crs.wkt().isEmpty() ? List.of(Datum.nameIn(crs.name())) : WktReader.datumNames(crs.wkt());
    return common(names)
        .map(known -> known.title)
        .or(() -> Epsg.geographic(names).map(Epsg::name))
        .map(datum -> Epsg.identify(datum, ProjString.parse(crs.proj())))
        .orElse(0);
  }

  /** PROJ's parameters for a UTM zone, which is negative in the south. */
  public static String utm(int zone) {
    return "+proj=utm +zone=" + Math.abs(zone) + (zone < 0 ? " +south" : "");
  }

  /** The datum and the zone, negative in the south, if the system is a UTM zone with a code. */
  public static Optional<Zone> zoneOf(Crs crs) {
    return Arrays.stream(Datum.values())
        .flatMap(datum -> IntStream.rangeClosed(-60, 60).mapToObj(zone -> new Zone(datum, zone)))
        .filter(
            zone ->
                crs.epsg() > 0
                    && (zone.number == 0 ? zone.datum.epsg : zone.datum.utmCode(zone.number))
                        == crs.epsg())
        .findFirst();
  }

  /** Tells the commonest grids, whose areas need no correction, without the time to load Proj4J. */
  static boolean isNearItsUtmZone(Georeference grid, Region image) {
    Crs crs = grid.crs();
    double reach =
        Math.abs(grid.xPerColumn()) * image.width() + Math.abs(grid.xPerRow()) * image.height();
    return crs != null
        && crs.metresPerUnit() == 1
        && zoneOf(crs).isPresent()
        && Math.abs(grid.originX() - 500_000) + reach < UTM_REACH;
  }

  /**
   * A UTM zone on a common datum.
   *
   * @param number negative in the south, and 0 for latitude and longitude
   */
  public record Zone(Datum datum, int number) {}
}
