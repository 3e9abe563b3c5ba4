package hyperj.io;

import static hyperj.io.VrtTest.band;
import static hyperj.io.VrtTest.source;
import static org.assertj.core.api.Assertions.assertThat;

import hyperj.cube.Cube;
import hyperj.cube.Metadata;
import hyperj.cube.Region;
import hyperj.task.BadInputException;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With a few bytes changed, a cube of several files is read or is refused by name. */
class DamagedCubesTest {
  private static final int TRIES = 150;
  private static final String TYPED = "0123456789-.e9 \n<>/'";

  @TempDir Path folder;

  @Test
  void aVrt() throws IOException {
    SmallFiles.bands(folder.resolve("c.hdr"), 0, 3, Metadata.none());
    String placed =
        VrtTest.rectangles(
            "2.0000", "1.0000", "9.0000", "8.0000", "1.0000", "3.0000", "12.000", "11.000");
    String scaled = "<NODATA>103</NODATA><ScaleRatio>0.5000</ScaleRatio>";
    String bands =
        "<SRS>EPSG:32633</SRS><GeoTransform>1, 2, 0, 4, 0, -2</GeoTransform>"
            + band("Byte", "<NoDataValue>7</NoDataValue>" + source("c.img", 1, placed + scaled))
            + band("Int16", source("c.img", 3, placed));
    Path file = Files.writeString(folder.resolve("a.vrt"), VrtTest.dataset(20, 18, bands));
    mutate(file, file, true);
  }

  @Test
  void anEsriHeader() throws IOException {
    Files.write(folder.resolve("a.bil"), new byte[2530]);
    String header =
        "BYTEORDER I\nLAYOUT BIL\nNROWS 18\nNCOLS 20\nNBANDS 3\nNBITS 16\nSKIPBYTES 010\nBANDROWBYTES 0044\nTOTALROWBYTES 0140\nULXMAP 5\nYDIM 10\nNODATA 0\nWAVELENGTHS\n1\n2\n3\nWAVELENGTHS_END\n";
    Path file = Files.writeString(folder.resolve("a.hdr"), header);
    mutate(file, file, true);
  }

  @Test
  void enmapMetadata() throws IOException {
    Path image = SmallFiles.bands(folder.resolve("a-SPECTRAL_IMAGE.TIF"), 0, 2, Metadata.none());
    mutate(Files.writeString(folder.resolve("a-METADATA.XML"), ProductsTest.enmap(2)), image, true);
  }

  @Test
  void aTivitaCube() throws IOException {
    Path file = Files.write(folder.resolve("SpecCube.dat"), ProductsTest.tivita(1));
    mutate(file, file, false);
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "bmp", "jpg"})
  void aBandImage(String kind) throws IOException {
    BufferedImage image = SmallFiles.grey(BufferedImage.TYPE_BYTE_GRAY, (x, y) -> x * y % 251);
    SmallFiles.picture(folder.resolve("1." + kind), image);
    mutate(SmallFiles.picture(folder.resolve("2." + kind), image), folder, false);
  }

  private void mutate(Path file, Path cube, boolean text) throws IOException {
    byte[] whole = Files.readAllBytes(file);
    Random random = new Random(5);
    int refused = 0;
    for (int i = 0; i < TRIES; i++) {
      byte[] bytes = whole.clone();
      for (int left = 1 + random.nextInt(2); left > 0; left--) {
        int at = random.nextInt(text || random.nextBoolean() ? bytes.length : 60);
        bytes[at] =
            (byte) (text ? TYPED.charAt(random.nextInt(TYPED.length())) : random.nextInt(256));
      }
      Files.write(file, bytes);
      try (Cube opened = CubeFiles.open(cube)) {
        Region corner = Region.of(Fixtures.WIDTH, Fixtures.HEIGHT).intersect(opened.bounds());
        opened.read(corner);
        opened.raster().spectrum(corner.width() / 2, corner.height() / 2);
      } catch (BadInputException e) {
        assertThat(e).hasMessageContaining(folder.toString());
        refused++;
      }
    }
    assertThat(refused).isBetween(1, TRIES - 1);
  }
}
