package hyperj.imagej.convert;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.Cubes;
import hyperj.HyperJ;
import hyperj.cli.Run;
import hyperj.cube.AxisChoice;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.io.CubeFiles;
import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileSaver;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A hyperstack gives the same cube from its window and from its file. */
class BandAxisTest {
  private final Cubes.Heard heard = new Cubes.Heard();

  @TempDir Path folder;

  /**
   * Its values are 100 x channel + 10 x frame + slice, from 0, and 1000 more in the right column.
   */
  private ImagePlus hyperstack(int channels, int slices, int frames, String spectral) {
    ImageStack planes = new ImageStack(2, 1);
    for (int plane = 0; plane < channels * slices * frames; plane++) {
      int channel = plane % channels;
      int slice = plane / channels % slices;
      int value = 100 * channel + 10 * (plane / channels / slices) + slice;
      String label =
          spectral.isEmpty() ? null : (400 + 10 * (spectral.equals("c") ? channel : slice)) + " nm";
      planes.addSlice(label, new float[] {value, 1000 + value * 7 % 13});
    }
    ImagePlus image = new ImagePlus("stack.tif", planes);
    image.setDimensions(channels, slices, frames);
    image.setOpenAsHyperStack(true);
    new FileSaver(image).saveAsTiff(file().toString());
    return image;
  }

  private Path file() {
    return folder.resolve("stack.tif");
  }

  private float[] fromFile(@Nullable String variable, AxisChoice choice) {
    try (Cube cube = CubeFiles.open(file(), variable, choice)) {
      return Cubes.spectrum(cube, 0, 0);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "4, 10, 1, '', '', 0, '', 10, 1, true",
    "4, 10, 1, '', '', 10, '', 10, 1, false",
    "4, 10, 1, '', '', 4, z1, 4, 100, false",
    "4, 10, 1, '', '', 7, '', 10, 1, true",
    "4, 10, 1, '', channels, 10, z1, 4, 100, false",
    "4, 10, 1, '', zbyx, 0, z1, 4, 100, false",
    "4, 10, 1, '', tzbyx, 0, z1, 4, 100, false",
    "4, 10, 1, '', btyx, 0, t1, 10, 1, false",
    "4, 10, 1, c, '', 0, z1, 4, 100, false",
    "6, 10, 1, '', '', 0, z1, 6, 100, true",
    "6, 10, 1, z, '', 0, '', 10, 1, false",
    "6, 5, 1, c, '', 5, z1, 6, 100, false",
    "2, 1, 9, '', '', 0, '', 9, 10, true",
    "3, 2, 9, '', slices, 0, c1t1, 2, 1, false"
  })
  void bothTakeTheSameAxisAndSayIfItIsAGuess(
      int channels,
      int slices,
      int frames,
      String spectral,
      String typed,
      int modelBands,
      String variable,
      int bands,
      int step,
      boolean guess) {
    ImagePlus window = hyperstack(channels, slices, frames, spectral);
    AxisChoice.Fit model =
        (count, withWavelengths) -> modelBands == 0 || count == modelBands || withWavelengths;
    AxisChoice choice = new AxisChoice(typed, model, heard.task());
    float[] expected = new float[bands];
    IntStream.range(0, bands).forEach(band -> expected[band] = band * step);

    assertThat(Cubes.spectrum(new ImageToCube(window, choice).series().cube(), 0, 0))
        .isEqualTo(expected);
    assertThat(fromFile(variable, choice)).isEqualTo(expected);
    assertThat(heard.warnings)
        .as("of a guess, and of channels that are left out")
        .hasSize(variable.isEmpty() ? 2 : guess || variable.startsWith("c") ? 1 : 0)
        .allMatch(warning -> warning.contains("--axes") == guess);
  }

  @Test
  void aVariableNamesThePlaneAndSoTheAxis() {
    hyperstack(4, 10, 1, "");
    AxisChoice open = AxisChoice.open(heard.task());
    assertThat(fromFile("z2", open)).containsExactly(1, 101, 201, 301);
    assertThat(fromFile("C3", open)).hasSize(10).startsWith(200, 201);
    assertThat(heard.warnings).isEmpty();
  }

  @Test
  void aModelOfTheWindowClassifiesItsFileAloneAndInABatch() {
    Cube cube =
        new ImageToCube(hyperstack(4, 10, 1, ""), AxisChoice.open(heard.task())).series().cube();
    Path model = folder.resolve("m.hyperj");
    HyperJ.save(
        HyperJ.train(
            cube, Labels.of("labels", 2, 1, new int[] {1, 2}, Legend.empty()), "sam", Map.of()),
        model);
    Run run =
        Run.of(
            "classify",
            "--cube",
            file(),
            "--model",
            model,
            "--map",
            folder.resolve("maps/one.tif"));
    assertThat(run.succeeded().err()).contains("the slices are the bands");
    Run.of("batch", "--input", folder, "--model", model, "--output", folder.resolve("maps"))
        .succeeded();
    assertThat(List.of("one.tif", "stack.tif"))
        .allSatisfy(
            map -> assertThat(Run.values(folder.resolve("maps/" + map))).containsExactly(1, 2));
  }

  @Test
  void pagesOfSeveralSamplesHaveThemAsTheirChannels() {
    ImageStack pictures = new ImageStack(1, 1);
    IntStream.range(0, 5)
        .forEach(z -> pictures.addSlice(null, new int[] {0x102030 + 0x010101 * z}));
    new FileSaver(new ImagePlus("rgb", pictures)).saveAsTiff(file().toString());
    assertThat(fromFile("z2", AxisChoice.open(heard.task()))).containsExactly(0x11, 0x21, 0x31);
    assertThat(fromFile("t2", new AxisChoice("byxt", AxisChoice.Fit.ANY, heard.task())))
        .containsExactly(0x20, 0x21, 0x22, 0x23, 0x24);
  }

  @ParameterizedTest
  @CsvSource({
    "frames, 4 channels and 10 slices",
    "byx, does not fit",
    "yxzb, does not fit",
    "bbyx, axes must be",
    "depth, axes must be"
  })
  void aChoiceThatDoesNotFitIsRefused(String typed, String cause) {
    hyperstack(4, 10, 1, "");
    Run run = Run.of("info", "--cube", file(), "--axes", typed);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }

  @Test
  void lettersAreRefusedWhereTheyWouldBeIgnored() {
    assertThat(Run.of("info", "--cube", Run.CUBE, "--axes", "xyb").err())
        .contains("fixes the order of its axes");
  }
}
