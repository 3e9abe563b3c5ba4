package hyperj.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import hyperj.RealData;
import hyperj.cube.Cube;
import hyperj.task.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CubeFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "lzw-predictor-strips.tif,",
    "deflate-float-predictor-tiles.tif,",
    "zstd-planar-bigtiff.tif,",
    "lzma.tif,",
    "packbits.tif,",
    "twelve-bits.tif,",
    "imagej-one-directory.tif,",
    "two-slices.ome.tif,z2",
    "rows-as-pages.tif,",
    "two-arrays.tif,image2",
    "south-up.nc,",
    "erdas.lan,",
    "fortran.npy,",
    "two.npz,leaf",
    "bands-first.h5,",
    "five-axes.h5,",
    "lzf-checksum.h5,",
    "nexus.h5,",
    "four-axes.mat,",
    "unlimited-columns.h5,",
    "room-to-grow.h5,",
    "no-place.nc,",
    "no-system.nc,",
    "pixels-by-bands.npz,",
    "struct.mat,",
    "struct.mat,scan.cube",
    "bands-by-pixels.mat,",
    "version-73.mat,"
  })
  void readsWhatOtherProgramsWroteWhateverItIsCalled(String name, String variable)
      throws IOException {
    try (Cube cube =
        CubeFiles.open(Files.write(folder.resolve("cube"), Fixtures.bytes(name)), variable)) {
      Fixtures.assertIsTheCube(cube);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"imagej-one-directory.tif", "bands-first.h5", "five-axes.h5", "nexus.h5"})
  void findsWavelengthsInSliceLabelsAndBesideTheArray(String name) throws IOException {
    try (Cube cube = CubeFiles.open(Fixtures.copy(name, folder))) {
      assertThat(cube.metadata().wavelengths().values()).containsExactly(450, 550, 650);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "two.npz||dark (18 x 20 x 3), leaf (18 x 20 x 3). Name one with --variable",
        "two.npz|laef|Did you mean 'leaf'?",
        "two-slices.ome.tif||z1, z2. Name one with --variable",
        "complex.npz||the NumPy type <c8",
        "gap-in-unlimited.h5||gaps between its chunks",
        "external.h5||h5repack",
        "lerc.tif||LERC compression",
        "volume.tif||ImageDepth",
        "truncated.tif||truncate=True"
      })
  void saysWhatToDoWithAFileThatItCannotTakeAsItIs(String name, String variable, String advice)
      throws IOException {
    Path file = Fixtures.copy(name, folder);
    assertThatThrownBy(() -> CubeFiles.open(file, variable))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(name, advice);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "packbits.tif",
        "imagej-one-directory.tif",
        "erdas.lan",
        "fortran.npy",
        "bands-first.h5",
        "struct.mat"
      })
  void refusesACutFileOnOpening(String name) throws IOException {
    byte[] whole = Fixtures.bytes(name);
    Path file = Files.write(folder.resolve(name), Arrays.copyOf(whole, whole.length - 20));
    assertThatThrownBy(() -> CubeFiles.open(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(name, "incomplete");
  }

  @Test
  void anArrayOfOneRowIsALineScanAsACubeAndOneBandAsLabels() throws IOException {
    String header = "{'descr': '|u1', 'fortran_order': False, 'shape': (1, 2, 3)}";
    String text = "\u0093NUMPY\1\0" + (char) header.length() + "\0" + header + "\1\2\3\4\5\6";
    Path file = Files.writeString(folder.resolve("line.npy"), text, StandardCharsets.ISO_8859_1);
    try (Cube cube = CubeFiles.open(file)) {
      assertThat(cube.raster().spectrum(1, 0)).containsExactly(4, 5, 6);
    }
    assertThat(LabelRasters.read(file).width()).isEqualTo(3);
  }

  @Test
  void anInterruptedReaderLeavesTheCubeUsable() throws IOException {
    try (Cube cube = CubeFiles.open(Fixtures.copy("fortran.npy", folder))) {
      Thread.currentThread().interrupt();
      assertThatThrownBy(() -> cube.read(cube.bounds())).isInstanceOf(CancellationException.class);
      assertThat(Thread.interrupted()).isTrue();
      Fixtures.assertIsTheCube(cube);
    }
  }

  @Test
  void realFilesHoldWhatIndependentReadersFound() throws IOException {
    for (JsonElement entry :
        JsonParser.parseString(Files.readString(RealData.file("formats/expected.json")))
            .getAsJsonArray()) {
      JsonObject expected = entry.getAsJsonObject();
      try (Cube cube =
          CubeFiles.open(RealData.file("formats/" + expected.get("file").getAsString()))) {
        assertThat(List.of(cube.width(), cube.height(), cube.bands()))
            .as(cube.name())
            .isEqualTo(
                Stream.of("width", "height", "bands")
                    .map(key -> expected.get(key).getAsInt())
                    .toList());
        double[] spectrum =
            cube.raster()
                .spectrum(
                    expected.getAsJsonArray("pixel").get(0).getAsInt(),
                    expected.getAsJsonArray("pixel").get(1).getAsInt());
        expected
            .getAsJsonObject("values")
            .asMap()
            .forEach(
                (band, value) ->
                    assertThat(spectrum[Integer.parseInt(band)])
                        .as(cube.name())
                        .isEqualTo(value.getAsDouble()));
        if (expected.has("first_and_last_wavelength")) {
          List<JsonElement> ends = expected.getAsJsonArray("first_and_last_wavelength").asList();
          assertThat(cube.metadata().wavelengths().values())
              .as(cube.name())
              .startsWith(ends.get(0).getAsDouble())
              .endsWith(ends.get(1).getAsDouble());
        }
      }
    }
  }

  @Test
  void aLambdaStackHasTheMiddleOfEachDetectorRange() {
    try (Cube cube = CubeFiles.open(RealData.file("scenes/five-dyes/golgi.lsm"))) {
      assertThat(cube.metadata().wavelengths().values())
          .hasSize(28)
          .startsWith(423.013295)
          .endsWith(693.013295);
    }
  }
}
