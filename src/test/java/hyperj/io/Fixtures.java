package hyperj.io;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.cube.Cube;
import hyperj.cube.Region;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** The small cube that every test file of this package holds, as its README describes. */
final class Fixtures {
  static final int WIDTH = 20;
  static final int HEIGHT = 18;
  static final int BANDS = 3;

  private Fixtures() {}

  static byte[] bytes(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Fixtures.class.getResourceAsStream(name), name)) {
      return in.readAllBytes();
    }
  }

  static Path copy(String name, Path folder) throws IOException {
    return Files.write(folder.resolve(name), bytes(name));
  }

  /** A copy in which some text has been replaced by another of its length. */
  static Path copyReplacing(String name, String text, String instead, Path file)
      throws IOException {
    String bytes = new String(bytes(name), StandardCharsets.ISO_8859_1);
    return Files.writeString(file, bytes.replace(text, instead), StandardCharsets.ISO_8859_1);
  }

  static int value(int x, int y, int band) {
    return 100 * y + 3 * x + 1000 * band;
  }

  static float[] values(Region region, int firstBand, int bandCount) {
    float[] values = new float[region.pixels() * bandCount];
    for (int i = 0; i < values.length; i++) {
      int pixel = i / bandCount;
      values[i] = value(region.xOf(pixel), region.yOf(pixel), firstBand + i % bandCount);
    }
    return values;
  }

  static float[] values() {
    return values(Region.of(WIDTH, HEIGHT), 0, BANDS);
  }

  static void assertIsTheCube(Cube cube) {
    assertThat(List.of(cube.width(), cube.height(), cube.bands()))
        .containsExactly(WIDTH, HEIGHT, BANDS);
    assertThat(cube.read(cube.bounds())).isEqualTo(values());
    Region acrossTiles = new Region(13, 4, 6, 13);
    assertThat(cube.read(acrossTiles, 1, 2)).isEqualTo(values(acrossTiles, 1, 2));
    assertThat(cube.raster().spectrum(19, 17)).containsExactly(1757, 2757, 3757);
  }
}
