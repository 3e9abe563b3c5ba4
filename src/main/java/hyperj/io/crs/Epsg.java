package hyperj.io.crs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An entry of the EPSG registry that Proj4J ships. Its own reader would drop the name. */
record Epsg(int code, String name, String proj) {
  static Optional<Epsg> find(int code) {
    return all().filter(entry -> entry.code == code).findFirst();
  }

  /** The only code for this projection on the datum of this name, or 0. */
  static int identify(String datum, ProjString projection) {
    String wanted = Datum.letters(datum);
    List<Epsg> found =
        all()
            .filter(entry -> entry.proj.contains("+proj=") && !entry.name.contains(" + "))
            .filter(entry -> !entry.name.contains("deprecated"))
            .filter(entry -> Datum.letters(entry.name.split(" / ", 2)[0]).equals(wanted))
            .filter(entry -> ProjString.parse(entry.proj).projectsLike(projection))
            .toList();
    return found.size() == 1 ? found.get(0).code : 0;
  }

  /** PROJ strings do not say this, and GDAL drops a code whose axes the text contradicts. */
  static boolean isNorthingFirst(int code) {
    return lines("/META-INF/hyperj/northing-first.txt").stream()
        .filter(line -> !line.startsWith("#"))
        .flatMap(line -> Arrays.stream(line.split(" ", -1)))
        .map(range -> range.split("-", -1))
        .anyMatch(
            ends ->
                code >= Integer.parseInt(ends[0])
                    && code <= Integer.parseInt(ends[ends.length - 1]));
  }

  /** Each is a comment with its name, and then {@code <code> parameters <>}. */
  private static Stream<Epsg> all() {
    List<String> lines = lines("/proj4/nad/epsg");
    return IntStream.range(1, lines.size())
        .filter(i -> lines.get(i).startsWith("<") && Character.isDigit(lines.get(i).charAt(1)))
        .mapToObj(
            i -> {
              String line = lines.get(i);
              int end = line.indexOf('>');
              return new Epsg(
                  Integer.parseInt(line.substring(1, end)),
                  lines.get(i - 1).replace("#", "").strip(),
                  line.substring(end + 1).replace("<>", "").strip());
            });
  }

  private static List<String> lines(String resource) {
    try (InputStream in = Objects.requireNonNull(Epsg.class.getResourceAsStream(resource))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
