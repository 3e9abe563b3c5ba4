package hyperj.io;

import static hyperj.io.SmallFiles.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import hyperj.cube.Cube;
import hyperj.cube.Metadata;
import hyperj.cube.Region;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TIVITA and EnMAP. */
class ProductsTest {
  @TempDir Path folder;

  static byte[] tivita(int bands) {
    ByteBuffer bytes = ByteBuffer.allocate(12 + 4 * 20 * 18 * bands);
    bytes.putInt(20).putInt(18).putInt(bands);
    for (int x = 0; x < 20; x++) {
      for (int y = 17; y >= 0; y--) {
        for (int band = 0; band < bands; band++) {
          bytes.putFloat(Fixtures.value(x, y, band));
        }
      }
    }
    return bytes.array();
  }

  /** Band n lies at 400 + 10 n nm, with a gain of n / 2 and an offset of n. */
  static String enmap(int bands) {
    String band =
        "<bandID number=\"%d\"><wavelengthCenterOfBand>%d</wavelengthCenterOfBand><GainOfBand>%s</GainOfBand><OffsetOfBand>%1$d</OffsetOfBand></bandID>\n";
    return IntStream.rangeClosed(1, bands)
        .mapToObj(n -> band.formatted(n, 400 + 10 * n, n / 2.0))
        .collect(
            Collectors.joining(
                "",
                "<?xml version=\"1.0\"?>\n<level_X><specific><backgroundValue>0</backgroundValue><bandCharacterisation>",
                "</bandCharacterisation></specific></level_X>"));
  }

  @Test
  void aTivitaCubeIsUprightUnderAnyName() throws IOException {
    try (Cube cube = CubeFiles.open(Files.write(folder.resolve("liver.dat"), tivita(3)))) {
      Fixtures.assertIsTheCube(cube);
      assertThat(cube.metadata().wavelengths()).isNull();
    }
  }

  @Test
  void aTivitaRecordingHasTheCamerasWavelengths() throws IOException {
    Path file = Files.write(folder.resolve("2024_01_01_SpecCube.dat"), tivita(100));
    SmallFiles.band(folder.resolve("2024_01_01_Oxygenation.png"), 0);
    SmallFiles.band(folder.resolve("2024_01_01_THI.png"), 0);
    for (Path given : List.of(file, folder)) {
      try (Cube cube = CubeFiles.open(given)) {
        assertThat(cube.metadata().wavelengths().values())
            .hasSize(100)
            .startsWith(500, 505)
            .endsWith(995);
      }
    }
    Files.write(file, Arrays.copyOf(tivita(100), 5000));
    assertRefused(file, "SpecCube.dat has 5,000 bytes", "144,012");
  }

  @Test
  void aHeaderBesideATivitaCubeStillDescribesIt() throws IOException {
    Files.writeString(
        folder.resolve("SpecCube.hdr"),
        "ENVI\nsamples=18\nlines=20\nbands=3\ndata type=4\nbyte order=1\ninterleave=bip\nheader offset=12");
    try (Cube cube = CubeFiles.open(Files.write(folder.resolve("SpecCube.dat"), tivita(3)))) {
      assertThat(cube.raster().spectrum(0, 1)).containsExactly(1703, 2703, 3703);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "SPECTRAL_IMAGE.TIF, 2, 410, 1002",
    "SPECTRAL_IMAGE_COG.tiff, 2, 410, 1002",
    "SPECTRAL_IMAGE.BSQ.hdr, 2, 410, 1002",
    "SPECTRAL_IMAGE_VNIR.TIF, 5, 410, 1002",
    "SPECTRAL_IMAGE_SWIR.TIF, 5, 440, 2505"
  })
  void anEnmapImageHasTheWavelengthsGainsAndNoDataOfItsProduct(
      String name, int listed, int first, float measurement) throws IOException {
    Path image = SmallFiles.bands(folder.resolve("ENMAP01-L2A-" + name), 0, 2, Metadata.none());
    Path xml = Files.writeString(folder.resolve("ENMAP01-L2A-METADATA.XML"), enmap(listed));
    for (Path given : List.of(image, folder)) {
      try (Cube cube = CubeFiles.open(given)) {
        assertThat(cube.metadata().wavelengths().nanometres().orElseThrow())
            .containsExactly(first, first + 10);
        assertThat(cube.read(Region.of(1, 1))).containsExactly(Float.NaN, measurement);
        assertThat(cube.files()).contains(xml);
      }
    }
  }

  @Test
  void enmapMetadataThatDoNotFitAreRefused() throws IOException {
    Path image = SmallFiles.bands(folder.resolve("a-SPECTRAL_IMAGE.TIF"), 0, 2, Metadata.none());
    Path xml = Files.writeString(folder.resolve("a-METADATA.XML"), enmap(3));
    assertRefused(image, "a-METADATA.XML describes 3 bands, but a-SPECTRAL_IMAGE.TIF has 2");
    Files.writeString(xml, enmap(2).replace(">420<", "><"));
    assertRefused(image, "a-METADATA.XML has no wavelengthCenterOfBand for band 2");
    Files.writeString(xml, enmap(2).substring(0, 200));
    assertRefused(image, "a-METADATA.XML", "cut short");
  }
}
