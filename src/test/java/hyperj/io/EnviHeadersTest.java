package hyperj.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.cube.Cube;
import hyperj.cube.Region;
import hyperj.task.BadInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EnviHeadersTest {
  private static final String SIZE =
      "ENVI\nsamples = 2\nlines = 1\nbands = 3\ndata type = 1\ninterleave = bip\n";
  private static final byte[] DATA = {1, 2, 3, 4, 5, 6};

  @TempDir Path folder;

  private Path write(String header) throws IOException {
    Files.write(folder.resolve("a.img"), DATA);
    return Files.writeString(folder.resolve("a.hdr"), header);
  }

  private static void assertReads(Path file, float... values) {
    try (Cube cube = CubeFiles.open(file)) {
      assertThat(Arrays.toString(cube.read(cube.bounds()))).isEqualTo(Arrays.toString(values));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "wavelength = {400, 500, 600}",
        "wavelength = (400,\n 500, 600)",
        "wavelength = {400,0, 500,0, 600,0}",
        "wavelength = {400, # blue\n500, 600}\nfile type = TIFF",
        "WAVELENGTH={\n,400\n,500\n,600\n}",
        "wavelength = {400, 500, 600,}\nbbl = {}\nbyte order =\nheader offset = ",
        "wavelength = [400, 500,\n 600]",
        "wavelength =\n{4e2 500 600}",
        "; bands = {9\nwavelength = {400,\n; a note }\n500, 600}\nbands = 3 ; three",
        "description = {scan {2}\nsamples = 7\nwavelength = {1, 2, 3}\n}\nwavelength = {400, 500, 600}",
        "description = {an open { brace\nlines = 7}\nwavelength = {400, 500, 600}",
        "band names = {Band 1 (400 nm), Band 2 (500 nm), Band 3 (600 nm)}\nmajor frame offsets = {0, 0}"
      })
  void anUntidyHeaderGivesTheSameCube(String rest) throws IOException {
    Path header = write(SIZE + rest);
    assertReads(header, 1, 2, 3, 4, 5, 6);
    try (Cube cube = CubeFiles.open(header)) {
      assertThat(cube.metadata().wavelengths().values()).containsExactly(400, 500, 600);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void anyEncodingAndLineEndWillDo(String charset) throws IOException {
    String text = (SIZE + "wavelength units = µm\nwavelength = {1, 2, 3}").replace('\n', '\r');
    try (Cube cube =
        CubeFiles.open(Files.write(write(""), text.getBytes(Charset.forName(charset))))) {
      assertThat(cube.metadata().wavelengths().nanometres().orElseThrow())
          .containsExactly(1000, 2000, 3000);
    }
  }

  @ParameterizedTest
  @CsvSource({"a.hdr,a", "a.hdr,a.xyz", "a.img.hdr,a.img", "a.HDR,a.RAW", "a.1.hdr,a.1.dat"})
  void eitherFileFindsTheOtherBesideAPreview(String header, String data) throws IOException {
    Files.write(folder.resolve("a.jpg"), new byte[999]);
    Files.writeString(folder.resolve(header), SIZE);
    assertReads(Files.write(folder.resolve(data), DATA), 1, 2, 3, 4, 5, 6);
    assertReads(folder.resolve(header), 1, 2, 3, 4, 5, 6);
    assertThatThrownBy(() -> CubeFiles.open(folder.resolve("a.jpg")))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void measurementsHonourGainsScaleBadBandsAndNoDataWhileTheSpectrumIsAsStored()
      throws IOException {
    Path header =
        write(
            SIZE
                + "data gain values = {2, 1, 4}\ndata offset values = {8, 0, 6}\nreflectance scale factor = 10\nbbl = {1, 0, 1}\ndata ignore value = 4");
    assertReads(header, 1, Float.NaN, 1.8f, Float.NaN, Float.NaN, 3);
    try (Cube cube = CubeFiles.open(header)) {
      assertThat(cube.raster().spectrum(1, 0)).containsExactly(4, 5, 6);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bil|major frame offsets = {2, 1}|0 0 1 3 2 4 0 0 0 5 7 6 8 0",
        "bip|minor frame offsets = {0, 1}|1 2 0 3 4 0 5 6 0 7 8 0",
        "bsq|minor frame offsets = {1, 0}|0 1 3 0 5 7 0 2 4 0 6 8"
      })
  void theBytesAroundFramesAreSkipped(String interleave, String key, String stored)
      throws IOException {
    Path header = write(SIZE + "lines = 2\nbands = 2\ninterleave = " + interleave + "\n" + key);
    Files.write(folder.resolve("a.img"), HexFormat.of().parseHex("0" + stored.replace(' ', '0')));
    assertReads(header, 1, 2, 3, 4, 5, 6, 7, 8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"<unspecified>", "\"um\"", "Micrometers (um)", "[µm]"})
  void aUnitMayBeDecoratedOrAWordForNone(String unit) throws IOException {
    try (Cube cube =
        CubeFiles.open(write(SIZE + "wavelength = {0.5, 1, 2}\nwavelength units = " + unit))) {
      assertThat(cube.metadata().wavelengths().nanometres().orElseThrow())
          .containsExactly(500, 1000, 2000);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,", "1\n"})
  void aHeaderOfMillionsOfItemsIsRefusedBeforeTheyFillTheMemory(String item) throws IOException {
    Path header = write(SIZE + "band names = {" + item.repeat(1_000_001) + "}");
    assertThatThrownBy(() -> CubeFiles.open(header)).hasMessageContaining("limit of 1,000,000");
  }

  @Test
  void aGzippedFileHasItsOffsetInUnpackedBytesAndIsRefusedIfCut() throws IOException {
    Path header = write(SIZE + "file compression = 1\nheader offset = 2");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("a.img")))) {
      out.write(new byte[] {9, 9, 1, 2, 3, 4, 5, 6});
    }
    assertReads(header, 1, 2, 3, 4, 5, 6);
    Files.write(
        folder.resolve("a.img"), Arrays.copyOf(Files.readAllBytes(folder.resolve("a.img")), 14));
    assertThatThrownBy(() -> CubeFiles.open(header)).hasMessageContaining("ends too early");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "minor frame offsets = {4, 0}|minor frame offsets",
        "major frame offsets = {4}|two numbers of bytes",
        "data type = 6|complex",
        "interleave = bpi|bsq, bil or bip",
        "lines = 2|has 6 bytes, but a.hdr describes 12",
        "samples = 4294967298|past the limit",
        "bands = -1|whole number",
        "lines = 1,000|describes 6,000",
        "bbl = {1, 0}|each of the 3 bands",
        "wavelength = {400, 5|no closing"
      })
  void refusesByNameWhatItCannotHonour(String line, String cause) throws IOException {
    Path header = write(SIZE + line);
    assertThatThrownBy(() -> CubeFiles.open(header))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("a.hdr", cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bsq", "bil", "bip"})
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "The file would not be sparse")
  void readsTheLastOfMoreThanTwoToThe31Values(String interleave) throws IOException {
    Path header =
        write(
            "samples = 5000\nlines = 5000\nbands = 200\ndata type = 2\nbyte order = 1\ninterleave = "
                + interleave);
    try (RandomAccessFile data = new RandomAccessFile(folder.resolve("a.img").toFile(), "rw")) {
      data.seek(10_000_000_000L - 2);
      data.writeShort(-1234);
    }
    try (Cube cube = CubeFiles.open(header)) {
      assertThat(cube.read(new Region(4998, 4998, 2, 2)))
          .endsWith(0, -1234)
          .containsOnlyOnce(-1234);
    }
  }
}
