package hyperj.io.crs;

import hyperj.cube.Crs;
import hyperj.io.format.Text;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Builds coordinate systems from the parts that files give, and finds their EPSG codes. */
public final class CoordinateSystems {
  public static final String UNKNOWN = "unknown";

  private CoordinateSystems() {}

  /**
   * A system from its parts. UTM zones and latitude and longitude on a common datum get their code.
   *
   * @param projection PROJ's parameters for the projection alone
   * @param shape PROJ's parameters for the ellipsoid, which count if the datum is not a common one
   * @param metresPerUnit 0 for degrees
   */
  public static Crs of(String projection, String datumName, String shape, double metresPerUnit) {
    Optional<Datum> datum = Datum.named(datumName);
    String unit =
        metresPerUnit == 0 || metresPerUnit == 1 ? "" : " +to_meter=" + Text.of(metresPerUnit);
    String text = projection + " " + datum.map(known -> known.proj).orElse(shape) + unit;
    ProjString proj = ProjString.parse(text);
    int epsg =
        datum
            .map(known -> proj.geographic() ? known.epsg : known.utmCode(proj.utmZone()))
            .orElse(0);
    String name =
        datum.map(known -> known.title).orElse(datumName)
            + (proj.geographic() ? "" : " / " + proj.text("proj"));
    return new Crs(name, epsg, text, "", metresPerUnit, null);
  }

  /** A projection on the datum of the geographic system with this EPSG code, if that is known. */
  public static Optional<Crs> onEpsgDatum(
      String projection, int geographicCode, double metresPerUnit) {
    return Epsg.find(geographicCode)
        .map(
            base ->
                of(
                    projection,
                    base.name(),
                    base.proj().replaceAll("\\+(proj|no_defs|type)\\S*", "").strip(),
                    metresPerUnit));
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
    WktNode base = WktNode.parse(crs.wkt()).child("GEOGCS");
    String datum = base.exists() ? base.text(0) : crs.name().split(" / ", 2)[0];
    return Epsg.identify(
        Datum.named(datum).map(known -> known.title).orElse(datum), ProjString.parse(crs.proj()));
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

  /**
   * A UTM zone on a common datum.
   *
   * @param number negative in the south, and 0 for latitude and longitude
   */
  public record Zone(Datum datum, int number) {}
}
