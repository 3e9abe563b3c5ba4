package hyperj.io.crs;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;

/** An entry of the EPSG registry that Proj4J ships. Its own reader would drop the name. */
record Epsg(String name, String proj) {
  static Optional<Epsg> find(int code) {
    String start = "<" + code + ">";
    try (InputStream in =
            Objects.requireNonNull(Epsg.class.getResourceAsStream("/proj4/nad/epsg"));
        BufferedReader lines =
            new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8))) {
      String comment = "";
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.startsWith(start)) {
          return Optional.of(
              new Epsg(
                  comment.replaceFirst("^#", "").strip(),
                  line.substring(start.length()).replace("<>", "").strip()));
        }
        comment = line;
      }
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
