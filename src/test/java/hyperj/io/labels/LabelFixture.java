package hyperj.io.labels;

import hyperj.Cubes;
import hyperj.cube.Crs;
import hyperj.cube.Cube;
import hyperj.cube.Georeference;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Metadata;
import hyperj.cube.Scene;
import hyperj.io.format.FileNames;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;

/** A cube of 8 x 6 pixels, and labels for it read from text. */
abstract class LabelFixture {
  static final Cube PLAIN = Cubes.of("cube.hdr", 8, 6, 1, (x, y, band) -> 1);

  /** Pixels of 200 m near Potsdam. */
  static final Cube MAPPED =
      PLAIN.withMetadata(
          Metadata.none()
              .withGeoreference(
                  Georeference.northUp(364_400, 5_807_800, 200, 200, Crs.ofEpsg(32633, 1))));

  final Cubes.Heard heard = new Cubes.Heard();

  @TempDir Path folder;

  Path write(String name, byte[] bytes) {
    try {
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A file that this package's README describes. */
  static byte[] resource(String name) {
    try (InputStream in = Objects.requireNonNull(LabelFixture.class.getResourceAsStream(name))) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The files of one of the shapefiles, by their extensions. */
  static Map<String, byte[]> shapefile(String layer) throws IOException {
    Map<String, byte[]> parts = new TreeMap<>();
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(resource("shapefiles.zip")))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (FileNames.stem(entry.getName()).equals("survey/" + layer)) {
          parts.put(FileNames.extension(entry.getName()), zip.readAllBytes());
        }
      }
    }
    return parts;
  }

  Labels labels(Path file, Cube cube, @Nullable String field) {
    return LabelFiles.labels(file, cube, field, heard.task());
  }

  static List<String> names(Labels labels) {
    return labels.legend().names();
  }

  Scene read(String text, Cube cube, @Nullable String field) {
    return LabelFiles.read(
        write("labels.txt", text.getBytes(StandardCharsets.UTF_8)), cube, field, heard.task());
  }

  /** Rows of class numbers with spaces between them, and a dot for no label. */
  static String picture(Labels labels) {
    char[] cells = ".".repeat(labels.width() * labels.height()).toCharArray();
    for (int i = 0; i < labels.size(); i++) {
      cells[(int) labels.pixels()[i]] = Character.forDigit(labels.numbers()[i], 36);
    }
    return new String(cells).replaceAll(".{" + labels.width() + "}", "$0 ").strip();
  }

  /** Such as "water 1,2" for each label. */
  static List<String> points(Labels labels) {
    Legend legend = labels.legend();
    return IntStream.range(0, labels.size())
        .mapToObj(
            i -> legend.classOf(labels.numbers()[i]).name() + " " + labels.x(i) + "," + labels.y(i))
        .toList();
  }
}
