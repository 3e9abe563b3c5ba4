package hyperj.io.labels;

import hyperj.Cubes;
import hyperj.cube.Crs;
import hyperj.cube.Cube;
import hyperj.cube.Georeference;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Metadata;
import hyperj.cube.Scene;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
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
            i ->
                legend.get(legend.indexOf(labels.numbers()[i])).name()
                    + " "
                    + labels.x(i)
                    + ","
                    + labels.y(i))
        .toList();
  }
}
