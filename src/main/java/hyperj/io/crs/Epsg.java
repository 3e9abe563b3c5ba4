package hyperj.io.crs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** An entry of the EPSG registry that Proj4J ships. Its own reader would drop the name. */
record Epsg(int code, String name, String proj) {
  private static final Pattern ENTRY = Pattern.compile("#(.*+)\n<(\\d++)>([^<]*+)");

  private static final String ISRAEL =
      " +towgs84=23.772,17.49,17.859,-0.3132,-1.85274,1.67299,-5.4262";

  /** Parameters that the copy lacks or has wrong. */
  private static final Map<Integer, String> ERRATA =
      Map.of(
          2065,
          " +axis=swu",
          5513,
          " +axis=swu",
          8044,
          " +axis=swu",
          8045,
          " +axis=swu",
          3167,
          " +x_0=804670.24",
          6983,
          ISRAEL,
          6984,
          ISRAEL,
          6990,
          ISRAEL,
          6991,
          ISRAEL);

  /** Read at its first use, which most cubes never make. */
  private static final class Registry {
    static final String TEXT = text("/proj4/nad/epsg");
  }

  /**
   * The names of geographic systems with heights, from Proj4J's older list of well-known texts. It
   * is read only for a code that the registry lacks.
   */
  private static final class WithHeights {
    static final Map<Integer, String> NAMES = names();

    private static Map<Integer, String> names() {
      // Newer ones in wide use: WGS 84 with heights above three geoids, and GDA2020.
      Map<Integer, String> names =
          new HashMap<>(Map.of(9518, "WGS 84", 9705, "WGS 84", 9707, "WGS 84", 7843, "GDA2020"));
      Pattern.compile("(?m)^(\\d{4})=GEOGCS\\[\"([^\"]+)\".*\"Ellipsoidal height\"")
          .matcher(text("/proj4/wkt/epsg.properties"))
          .results()
          .forEach(match -> names.put(Integer.parseInt(match.group(1)), match.group(2)));
      return Map.copyOf(names);
    }
  }

  /**
   * The entry with this code. A geographic system with heights, which the copy lacks, gets that of
   * its horizontal part.
   */
  static Optional<Epsg> find(int code) {
    return listed(code)
        .or(
            () ->
                Optional.ofNullable(WithHeights.NAMES.get(code))
                    .flatMap(name -> geographic(List.of(name)))
                    .map(flat -> new Epsg(code, flat.name, flat.proj)));
  }

  private static Optional<Epsg> listed(int code) {
    String text = Registry.TEXT;
    int start = text.indexOf("\n<" + code + ">");
    return start < 0
        ? Optional.empty()
        : entries(text.substring(text.lastIndexOf('\n', start - 1) + 1, text.indexOf("<>", start)))
            .findFirst();
  }

  /** The geographic system that has one of these names, or whose datum has, at EPSG or Esri. */
  static Optional<Epsg> geographic(List<String> names) {
    List<String> wanted =
        names.stream().map(Datum::letters).filter(name -> !name.matches("|unknown.*")).toList();
    if (wanted.isEmpty()) {
      return Optional.empty();
    }
    return all()
        .filter(entry -> entry.proj.startsWith("+proj=longlat") && !entry.proj.contains("vunits"))
        .filter(entry -> wanted.contains(Datum.letters(entry.name)))
        .min(Comparator.comparing(entry -> wanted.indexOf(Datum.letters(entry.name))))
        .or(() -> onDatum(wanted));
  }

  private static Optional<Epsg> onDatum(List<String> wanted) {
    return rows("/proj4/gdal_datum.csv")
        .filter(
            row ->
                Stream.of(row.get(1), row.get(row.size() - 1))
                    .map(Datum::letters)
                    .anyMatch(wanted::contains))
        .flatMap(datum -> rows("/proj4/gcs.csv").filter(row -> row.get(2).equals(datum.get(0))))
        .flatMap(system -> listed(Integer.parseInt(system.get(0))).stream())
        .findFirst();
  }

  /** The only code for this projection on the datum of this name, or 0. */
  static int identify(String datum, ProjString projection) {
    return only(
        projectedOn(datum).filter(entry -> ProjString.parse(entry.proj).projectsLike(projection)));
  }

  /** The only code on this geographic system for a projection that ends such a name, or 0. */
  int projectedCode(String title) {
    String wanted = Datum.letters(title);
    return only(
        projectedOn(name)
            .filter(entry -> wanted.endsWith(Datum.letters(entry.name.split(" / ", 2)[1]))));
  }

  private static Stream<Epsg> projectedOn(String datum) {
    String wanted = Datum.letters(datum);
    return all()
        .filter(entry -> entry.proj.contains("+proj=") && entry.name.contains(" / "))
        .filter(entry -> !entry.name.contains(" + ") && !entry.name.contains("deprecated"))
        .filter(entry -> Datum.letters(Datum.nameIn(entry.name)).equals(wanted));
  }

  private static int only(Stream<Epsg> entries) {
    List<Epsg> found = entries.toList();
    return found.size() == 1 ? found.get(0).code : 0;
  }

  /** PROJ's parameters for the datum and its ellipsoid. */
  String shape() {
    return proj.replaceAll("\\+(proj|no_defs|type)\\S*", "").strip();
  }

  /** PROJ strings do not say this, and GDAL drops a code whose axes the text contradicts. */
  static boolean isNorthingFirst(int code) {
    return text("/META-INF/hyperj/northing-first.txt")
        .lines()
        .filter(line -> !line.startsWith("#"))
        .flatMap(line -> Arrays.stream(line.split(" ", -1)))
        .map(range -> range.split("-", -1))
        .anyMatch(
            ends ->
                code >= Integer.parseInt(ends[0])
                    && code <= Integer.parseInt(ends[ends.length - 1]));
  }

  private static Stream<Epsg> all() {
    return entries(Registry.TEXT);
  }

  /** Each is a comment with its name, and then {@code <code> parameters <>}. */
  private static Stream<Epsg> entries(String text) {
    return ENTRY
        .matcher(text)
        .results()
        .map(
            match -> {
              int code = Integer.parseInt(match.group(2));
              String proj = match.group(3).strip() + ERRATA.getOrDefault(code, "");
              return new Epsg(code, match.group(1).strip(), proj);
            });
  }

  private static Stream<CSVRecord> rows(String resource) {
    try (CSVParser parser = CSVParser.parse(text(resource), CSVFormat.DEFAULT)) {
      return parser.getRecords().stream().skip(1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String text(String resource) {
    try (InputStream in = Objects.requireNonNull(Epsg.class.getResourceAsStream(resource))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
