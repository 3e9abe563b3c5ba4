package hyperj.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.cli.Run;
import hyperj.cube.AxisChoice;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.task.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AxisOrderTest {
  @TempDir Path folder;

  private static Cube open(Path file, String axes) {
    return CubeFiles.open(file, null, new AxisChoice(axes, AxisChoice.Fit.ANY, Task.silent()));
  }

  private Path bare(String order) {
    return new Hdf5Writer(folder.resolve(order + ".h5"))
        .with("cube", Hdf5Writer.cube(order))
        .save();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bxy|Dimension_Labels|Wavelength, Sample, Line",
        "xby|axes|sample_x:energy:sample_y",
        "byx|axes|cyx",
        "byx|dims|time y x",
        "ybx|DimensionNames|frame,number_of_bands,position",
        "bxy|DimensionNames|nbands,Longitude,Latitude",
        "xyb|axistags|{\"axes\": [{\"key\": \"x\"}, {\"key\": \"y\"}, {\"key\": \"c\"}]}"
      })
  void theOrderThatAFileStatesIsFollowed(String order, String attribute, String names) {
    Hdf5Writer file = new Hdf5Writer(folder.resolve("a.h5"));
    try (Cube cube =
        CubeFiles.open(file.with("a", Hdf5Writer.cube(order), attribute, names).save())) {
      Fixtures.assertIsTheCube(cube);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"yxb", "byx", "ybx", "xyb", "bxy", "xby"})
  void lettersGiveAnyOrder(String order) {
    try (Cube cube = open(bare(order), order)) {
      Fixtures.assertIsTheCube(cube);
    }
  }

  @ParameterizedTest
  @CsvSource({"fortran.npy,xyb", "struct.mat,xyb", "version-73.mat,xybt", "four-axes.mat,xyb"})
  void lettersFollowTheShapeThatTheUsersProgramPrints(String name, String axes) throws IOException {
    try (Cube cube = open(Fixtures.copy(name, folder), axes)) {
      assertThat(cube.raster().spectrum(17, 19)).containsExactly(1757, 2757, 3757);
    }
  }

  @Test
  void lettersThatDoNotFitAreRefused() {
    assertThatThrownBy(() -> open(bare("byx"), "zbyx"))
        .hasMessageContainingAll("byx.h5", "3 x 18 x 20", "'zbyx' does not fit");
  }

  @ParameterizedTest
  @CsvSource({
    "3 18 20,byx",
    "200 45 45,byx",
    "45 200 45,ybx",
    "18 20 3,",
    "45 45 200,",
    "25 35 300,"
  })
  void aGuessThatMakesAnOddImageIsToldOnlyUntilAxesAreGiven(String shape, String likelier)
      throws IOException {
    int[] sizes = Arrays.stream(shape.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
    Path file = NumpyFiles.counting(folder.resolve("a.npy"), sizes);
    assertThat(Run.of("info", "--cube", file).succeeded().err())
        .matches(likelier == null ? "" : "(?s).*give --axes " + likelier + ".*");
    assertThat(Run.of("info", "--cube", file, "--axes", "yxb").succeeded().err()).isEmpty();
  }

  private Run train(Object... more) {
    int[] halves = IntStream.range(0, 360).map(i -> i < 180 ? 1 : 2).toArray();
    Path labels =
        Run.write(folder.resolve("l.tif"), Labels.of("l", 20, 18, halves, Legend.empty()));
    Object[] words = {
      "train", "--labels", labels, "--method", "sam", "--model", folder.resolve("m.hyperj")
    };
    return Run.of(Stream.concat(Arrays.stream(words), Arrays.stream(more)).toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"byx", "ybx", "xyb"})
  void labelsThatFitAnotherOrderNameIt(String order) {
    Run run = train("--cube", bare(order));
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("would fit with --axes " + order);
  }

  @Test
  void aModelThatFitsAnotherOrderNamesIt() {
    train("--cube", bare("yxb")).succeeded();
    Run run =
        Run.of(
            "classify",
            "--cube",
            bare("ybx"),
            "--model",
            folder.resolve("m.hyperj"),
            "--map",
            folder.resolve("map.tif"));
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("would fit with --axes ybx");
  }

  @ParameterizedTest
  @CsvSource({"3,4,20", "4,20,3"})
  void aBareReferenceHasTheOrderOfItsCubeIfThatFits(int first, int second, int third)
      throws IOException {
    Path white = NumpyFiles.counting(folder.resolve("white.npy"), first, second, third);
    Run run = train("--cube", bare("byx"), "--axes", "byx", "--white", white);
    assertThat(run.succeeded().err()).doesNotContain("--axes");
  }

  @ParameterizedTest
  @CsvSource({"bsq,byx,ybx", "bil,ybx,yxb", "bip,yxb,byx"})
  void aFormatWithAFixedOrderTakesOnlyItsOwnLetters(String interleave, String own, String other)
      throws IOException {
    Files.write(folder.resolve("a.img"), new byte[24]);
    Path header =
        Files.writeString(
            folder.resolve("a.hdr"),
            "ENVI\nsamples=4\nlines=3\nbands=2\ndata type=1\ninterleave=" + interleave);
    open(header, own).close();
    assertThatThrownBy(() -> open(header, other)).hasMessageContainingAll("a.hdr", "as " + own);
  }
}
