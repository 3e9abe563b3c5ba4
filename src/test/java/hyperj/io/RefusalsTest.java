package hyperj.io;

import static hyperj.io.SmallFiles.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.cli.Run;
import hyperj.io.envi.EnviLibrary;
import hyperj.task.Task;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that are not what HyperJ reads, or not what their header says. */
class RefusalsTest {
  private static final String HEADER =
      "ENVI\nsamples = 30\nlines = 20\nbands = 12\ndata type = 12\n";

  @TempDir Path folder;

  private Path signed(String name, int position, String signature) throws IOException {
    byte[] mark =
        signature.startsWith("0x")
            ? HexFormat.of().parseHex(signature.substring(2))
            : signature.getBytes(StandardCharsets.US_ASCII);
    byte[] bytes = new byte[20_000];
    System.arraycopy(mark, 0, bytes, position, mark.length);
    return Files.write(folder.resolve(name), bytes);
  }

  @ParameterizedTest
  @CsvSource({
    "a.img, 0, EHFA_HEADER_TAG, ERDAS Imagine, gdal_translate",
    "a.jp2, 0, 0x0000000c6a5020200d0a870a, JPEG 2000, gdal_translate",
    "a.j2k, 0, 0xff4fff51, JPEG 2000, gdal_translate",
    "a.pix, 0, PCIDSK  SDK, PCIDSK, gdal_translate",
    "a.ntf, 0, NITF02.10, NITF, gdal_translate",
    "a.fit, 0, SIMPLE  = T, FITS, gdal_translate",
    "a.hdf, 0, 0x0e031301, HDF4, gdal_translate",
    "a.ecw, 0, e, ECW, gdal_translate",
    "IM0001, 128, DICM, DICOM, bfconvert",
    "a.nii, 344, n+1, NIfTI, bfconvert",
    "a.hdr, 0, 0x5c010000, Analyze, bfconvert",
    "a.hdr, 0, #?RADIANCE, Radiance, no ENVI header",
    "a.jpg, 0, 0xffd8ffe0, JPEG, folder of all bands"
  })
  void aKnownFormatIsNamedWithTheWayOut(
      String name, int position, String signature, String format, String wayOut)
      throws IOException {
    assertRefused(signed(name, position, signature), name + " is ", format, wayOut);
  }

  @Test
  void aZarrStoreIsNamed() throws IOException {
    Files.writeString(folder.resolve(".zgroup"), "{}");
    assertRefused(folder, "Zarr", "gdal_translate");
  }

  @Test
  void aHeaderDoesNotMakeAnotherFormatRawValues() throws IOException {
    Path imagine = signed("a.img", 0, "EHFA_HEADER_TAG");
    assertRefused(Files.writeString(folder.resolve("a.hdr"), HEADER), "a.img is an ERDAS Imagine");
    assertRefused(imagine, "a.img is an ERDAS Imagine");
    signed("a.hdr", 0, "0x0000015c");
    assertRefused(imagine, "a.hdr is an Analyze header");
  }

  @ParameterizedTest
  @ValueSource(ints = {7200, 17 << 20})
  void binaryValuesNamedHdrAreNoHeader(int length) throws IOException {
    byte[] values = new byte[length];
    new Random(1).nextBytes(values);
    assertRefused(
        Files.write(folder.resolve("a.hdr"), values), "a.hdr is no ENVI header", "binary");
  }

  @ParameterizedTest
  @CsvSource({"28800, 2, '28,800'", "57600, 2, '57,600'", "15600, 0, '15,600'", "14464, 0, "})
  void aLongerDataFileIsRefusedOrWarnedOfUnlessItIsPadded(int bytes, int exitCode, String said)
      throws IOException {
    Files.write(folder.resolve("a.img"), new byte[bytes]);
    Run run = Run.of("info", "--cube", Files.writeString(folder.resolve("a.hdr"), HEADER));
    assertThat(run.exitCode()).isEqualTo(exitCode);
    assertThat(run.err())
        .matches(said == null ? "" : "(?s).*a.img has " + said + " bytes.*14,400.*");
  }

  @Test
  void gzipDoesNotHideAWrongType() throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("a.img")))) {
      out.write(new byte[28_800]);
    }
    Path header = Files.writeString(folder.resolve("a.hdr"), HEADER + "file compression = 1");
    assertRefused(header, "28,800 bytes when unpacked", "14,400");
  }

  @Test
  void aLibraryThatIsRefusedIsNotLeftOpen() throws IOException {
    Path header =
        Files.writeString(
            folder.resolve("a.hdr"), HEADER + "file type = ENVI Spectral Library\nbyte order = 2");
    long before = SmallFiles.openFiles();
    for (int i = 0; i < 100; i++) {
      assertThatThrownBy(() -> EnviLibrary.open(header, Task.silent()))
          .hasMessageContainingAll("a.hdr", "byte order");
    }
    assertThat(SmallFiles.openFiles() - before).isLessThan(20);
  }
}
