package hyperj.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.UnixOperatingSystemMXBean;
import hyperj.Cubes;
import hyperj.cube.Cube;
import hyperj.cube.Metadata;
import hyperj.cube.SampleType;
import hyperj.cube.Series;
import hyperj.io.format.Request;
import hyperj.task.BadInputException;
import hyperj.task.Outputs;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageIO;

/** Files of the size of the {@link Fixtures}, which tests put together into cubes. */
final class SmallFiles {
  private SmallFiles() {}

  /** So many bands of their cube, from the first given, as 16-bit GeoTIFF or ENVI. */
  static Path bands(Path file, int first, int count, Metadata metadata) {
    Cube cube =
        Cubes.of(
            "",
            Fixtures.WIDTH,
            Fixtures.HEIGHT,
            count,
            (x, y, b) -> Fixtures.value(x, y, first + b));
    Outputs.protecting(List.of())
        .writeAll(
            out -> RasterWriter.write(file, out, cube.withMetadata(metadata), SampleType.UINT16));
    return file;
  }

  /** One band of that cube, as TIFF or as a 16-bit PNG. */
  static Path band(Path file, int band) throws IOException {
    return file.toString().endsWith("png")
        ? picture(file, grey(BufferedImage.TYPE_USHORT_GRAY, (x, y) -> Fixtures.value(x, y, band)))
        : bands(file, band, 1, Metadata.none());
  }

  /** With the same sample in each of the type's bands. */
  static BufferedImage grey(int type, IntBinaryOperator sample) {
    return filled(new BufferedImage(Fixtures.WIDTH, Fixtures.HEIGHT, type), sample);
  }

  static BufferedImage filled(BufferedImage image, IntBinaryOperator sample) {
    for (int i = 0; i < image.getWidth() * image.getHeight(); i++) {
      for (int band = 0; band < image.getRaster().getNumBands(); band++) {
        int x = i % image.getWidth();
        int y = i / image.getWidth();
        image.getRaster().setSample(x, y, band, sample.applyAsInt(x, y));
      }
    }
    return image;
  }

  static Path picture(Path file, BufferedImage image) throws IOException {
    Files.createDirectories(file.getParent());
    String kind = file.toString().replaceFirst(".*\\.", "");
    assertThat(ImageIO.write(image, kind, file.toFile())).isTrue();
    return file;
  }

  static Series labelSeries(Path file) {
    return CubeFiles.readSeries(file, new Request(null, true));
  }

  static void assertRefused(Path cube, String... words) {
    assertThatThrownBy(() -> CubeFiles.open(cube).close())
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(words);
  }

  /** In this process; 0 where the system does not tell. */
  static long openFiles() {
    return ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean unix
        ? unix.getOpenFileDescriptorCount()
        : 0;
  }
}
