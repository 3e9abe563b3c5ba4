package hyperj.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.cube.AxisChoice;
import hyperj.cube.Cube;
import hyperj.cube.PixelSize;
import hyperj.cube.Planes;
import hyperj.cube.Series;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArraySeriesTest {
  @TempDir Path folder;

  private static AxisChoice axes(String typed) {
    return new AxisChoice(typed, AxisChoice.Fit.ANY, Task.silent());
  }

  @Test
  void coordinateVariablesMakeACalibratedSeries() throws IOException {
    Path file = Fixtures.copy("series.nc", folder);
    try (Series series = CubeFiles.openSeries(file, null, AxisChoice.open(Task.silent()))) {
      assertThat(series.planes()).isEqualTo(new Planes(2, 3, 1.5, 120));
      for (int index : new int[] {5, 0, 1, 4, 2, 3}) {
        try (Cube cube = series.open(index)) {
          float[] expected = Fixtures.values();
          for (int i = 0; i < expected.length; i++) {
            expected[i] += 5000 * index;
          }
          assertThat(cube.read(cube.bounds())).isEqualTo(expected);
          assertThat(cube.metadata().wavelengths().values()).containsExactly(450, 550, 650);
          assertThat(cube.metadata().pixelSize()).isEqualTo(new PixelSize(0.5, 0.25, "um"));
        }
      }
    }
  }

  /** The array is 3 x 2 x 2 x 4 x 5, so that a step along each axis adds 80, 40, 20, 5 or 1. */
  @ParameterizedTest
  @CsvSource({
    "a.npy, tzbyx, 2, 3, 208, 228",
    "a.npz, tzbyx, 2, 3, 208, 228",
    "a.npy, yxbzt, 4, 5, 180, 200",
    "a.npz, yxbzt, 4, 5, 180, 200"
  })
  void lettersMakeASeriesOfABareArray(
      String name, String letters, int slices, int frames, double first, double second)
      throws IOException {
    Path file = NumpyFiles.counting(folder.resolve(name), 3, 2, 2, 4, 5);
    try (Series series = CubeFiles.openSeries(file, null, axes(letters));
        Cube last = series.open(slices * frames - 1)) {
      assertThat(series.planes()).isEqualTo(new Planes(slices, frames, 0, 0));
      series.open(0).close();
      double[] spectrum =
          letters.startsWith("t") ? last.raster().spectrum(2, 1) : last.raster().spectrum(0, 2);
      assertThat(spectrum).containsExactly(first, second);
    }
  }

  @ParameterizedTest
  @CsvSource({"z2t1,5000", "cube:z1t3,20000", "/cube:Z2T3,25000"})
  void aNamePicksOnePlane(String variable, double first) throws IOException {
    try (Cube cube = CubeFiles.open(Fixtures.copy("series.nc", folder), variable)) {
      assertThat(cube.raster().spectrum(0, 0)).startsWith(first);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "|z1t1 to z2t3. Name one, as in --variable z1t1",
        "cube|--variable cube:z1t1",
        "z2|no plane z2. Name one from z1t1 to z2t3",
        "z1t4|no plane z1t4"
      })
  void aCubeMustBeOnePlane(String variable, String advice) throws IOException {
    Path file = Fixtures.copy("series.nc", folder);
    assertThatThrownBy(() -> CubeFiles.open(file, variable))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("series.nc", advice);
  }

  @Test
  void fourBareAxesAreNotGuessedNorPassedOverForASmallerArray() {
    Path file =
        new Hdf5Writer(folder.resolve("a.h5"))
            .with("scans", new short[][][][] {Hdf5Writer.cube("yxb"), Hdf5Writer.cube("yxb")})
            .with("white", new short[2][20][3])
            .save();
    assertThatThrownBy(() -> CubeFiles.open(file)).hasMessageContainingAll("scans", "--variable");
    assertThatThrownBy(() -> CubeFiles.open(file, "scans")).hasMessageContaining("--axes zbyx");
    try (Cube cube = CubeFiles.open(file, "t2", axes("tyxb"))) {
      Fixtures.assertIsTheCube(cube);
    }
  }

  @Test
  void aVariableForEachBandMayHaveFrames() {
    Path file =
        new Hdf5Writer(folder.resolve("a.nc"))
            .with("B03", Hdf5Writer.cube("byx"), "dims", "time y x")
            .with("B02", new short[3][18][20], "dims", "time y x")
            .save();
    try (Cube cube = CubeFiles.open(file, "t3")) {
      assertThat(cube.raster().spectrum(1, 1)).containsExactly(0, 2103);
    }
  }

  @Test
  void theFramesOfLabelsAreNoBands() throws IOException {
    Path file =
        new Hdf5Writer(folder.resolve("a.nc"))
            .with("classes", Hdf5Writer.cube("byx"), "dims", "time y x")
            .save();
    try (Series series = SmallFiles.labelSeries(file)) {
      assertThat(series.planes()).isEqualTo(new Planes(1, 3, 0, 0));
    }
  }
}
