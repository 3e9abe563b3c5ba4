package hyperj.io.labels;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.task.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Seeded changes to binary files, each of which must be read or refused by name. */
class DamagedLayersTest extends LabelFixture {
  private static final List<String> LAYERS = List.of("areas", "lines", "points", "clusters");

  private final Random random = new Random(1);
  private int refused;

  private byte[] changed(byte[] original, int from, int length) {
    byte[] bytes = original.clone();
    for (int left = random.nextInt(3); left >= 0; left--) {
      int value = random.nextBoolean() ? random.nextInt(256) : random.nextInt(4) - 1;
      bytes[from + random.nextInt(Math.min(length, bytes.length - from))] = (byte) value;
    }
    return random.nextInt(10) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
  }

  private void check(Path file, String field) {
    try {
      assertThat(labels(file, MAPPED, field).pixels()).isSorted().doesNotHaveDuplicates();
    } catch (BadInputException refusal) {
      assertThat(refusal).hasMessageContaining(file.getFileName().toString());
      refused++;
    }
  }

  @Test
  void aChangedShapefileIsReadOrRefusedByName() throws IOException {
    for (String layer : LAYERS) {
      Map<String, byte[]> parts = shapefile(layer);
      // Looking a system up takes most of the time.
      parts.keySet().removeIf(extension -> extension.equals("prj") && !layer.equals("areas"));
      List<String> extensions = List.copyOf(parts.keySet());
      for (int i = 0; i < 100; i++) {
        String chosen = extensions.get(random.nextInt(extensions.size()));
        parts.forEach(
            (extension, bytes) ->
                write(
                    layer + "." + extension,
                    extension.equals(chosen) ? changed(bytes, 0, bytes.length) : bytes));
        check(folder.resolve(layer + ".shp"), "class");
      }
    }
    assertThat(refused).isBetween(1, 399);
  }

  @Test
  void aChangedZipIsReadOrRefusedByName() {
    byte[] zip = resource("shapefiles.zip");
    for (int i = 0; i < 100; i++) {
      check(write("all.zip", changed(zip, 0, zip.length)), "areas");
    }
    assertThat(refused).isBetween(1, 99);
  }

  @Test
  void aChangedGeoPackageIsReadOrRefusedByName() {
    byte[] database = resource("layers.gpkg");
    String text = new String(database, StandardCharsets.ISO_8859_1);
    for (int i = 0; i < 200; i++) {
      // Most of the file describes the layers, so every other change is aimed at a geometry.
      int geometry = text.indexOf("GP\0", random.nextInt(text.lastIndexOf("GP\0")));
      byte[] bytes = i % 2 == 0 ? changed(database, geometry, 100) : changed(database, 0, 1 << 20);
      check(
          write("layers.gpkg", bytes),
          i % 3 == 0 ? "curves" : LAYERS.get(random.nextInt(LAYERS.size())));
    }
    assertThat(refused).isBetween(1, 199);
  }
}
