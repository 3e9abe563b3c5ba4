package hyperj.model.input;

import static hyperj.Cubes.spectrum;
import static org.assertj.core.api.Assertions.assertThat;

import hyperj.Cubes;
import hyperj.cube.Corrections;
import hyperj.cube.Cube;
import hyperj.cube.MapClass;
import hyperj.cube.ScanCorrections;
import hyperj.task.Task;
import java.util.List;
import org.junit.jupiter.api.Test;

class CorrectionsTest {
  private final Cubes.Heard heard = new Cubes.Heard();
  private final Task task = heard.task();

  /** A grey of 0.25 in band 0 and 0.5 in band 1, under a light that grows along the line. */
  private static Cube raw(int height, double lamp) {
    return Cubes.of("raw", 4, height, 2, (x, y, b) -> 10 + x + lamp * (x + 1) * 0.25 * (b + 1));
  }

  private static Cube calibrated(Cube cube, double lamp) {
    return Cubes.corrected(
        cube,
        Cubes.of("dark", 4, 2, 2, (x, y, b) -> 10 + x + (y == 0 ? -1 : 1)),
        Cubes.of("white", 4, 1, 2, (x, y, b) -> 10 + x + lamp * (x + 1)),
        null);
  }

  @Test
  void lineScanReferencesAreAveragedPerColumnAndServeAScanOfAnyHeight() {
    ModelInput input = ModelInput.of(calibrated(raw(5, 100), 100));
    Cube next = input.admit(raw(9, 100), "m", task);
    assertThat(spectrum(next, 0, 0)).containsExactly(0.25f, 0.5f);
    assertThat(spectrum(next, 3, 8)).containsExactly(0.25f, 0.5f);
    assertThat(heard.notes).hasSize(2).allMatch(note -> note.contains("stored in m"));
  }

  @Test
  void aScanMayBringItsOwnReferencesOrNeedNone() {
    ModelInput input = ModelInput.of(calibrated(raw(5, 100), 100));
    assertThat(spectrum(input.admit(calibrated(raw(3, 40), 40), "m"), 2, 1))
        .containsExactly(0.25f, 0.5f);
    assertThat(
            spectrum(
                input.admit(
                    raw(3, 40).withCorrections(new ScanCorrections(Corrections.NONE, false, true)),
                    "m"),
                0,
                0))
        .containsExactly(20, 30);
  }

  @Test
  void aReferenceOfTheCubesSizeIsUsedPixelByPixel() {
    Cube cube =
        Cubes.corrected(
            Cubes.of("c", 2, 2, 1, (x, y, b) -> 12),
            null,
            Cubes.of("w", 2, 2, 1, (x, y, b) -> x + 2 * y),
            null);
    assertThat(ModelInput.of(cube).admit(cube, "m").read(cube.bounds()))
        .containsExactly(Float.NaN, 12, 6, 4);
  }

  @Test
  void aReferenceOfAnotherWidthGivesItsMeanSpectrumWithAWarning() {
    Cube cube =
        Cubes.corrected(raw(2, 100), null, Cubes.of("panel", 3, 3, 2, (x, y, b) -> 4 + x), null);
    assertThat(spectrum(ModelInput.of(cube).admit(cube, "m", task), 0, 0)).containsExactly(7, 12);
    assertThat(heard.warnings).singleElement().asString().contains("panel is 3 pixels wide");
  }

  @Test
  void aStoredMaskAppliesToScansThatItFitsAndIsReplacedByTheirOwn() {
    Cube ones = Cubes.of("c", 4, 1, 1, (x, y, b) -> 1);
    ModelInput input =
        ModelInput.of(
            Cubes.corrected(ones, null, null, Cubes.of("tray", 4, 1, 1, (x, y, b) -> x % 3)));
    assertThat(input.admit(ones, "m").read(ones.bounds()))
        .containsExactly(Float.NaN, 1, 1, Float.NaN);
    Cube own = Cubes.corrected(ones, null, null, Cubes.of("own", 4, 1, 1, (x, y, b) -> x / 3));
    assertThat(input.admit(own, "m").read(ones.bounds()))
        .containsExactly(Float.NaN, Float.NaN, Float.NaN, 1);
    Cube narrow = Cubes.of("narrow", 3, 1, 1, (x, y, b) -> 1);
    assertThat(input.admit(narrow, "m", task).read(narrow.bounds())).containsOnly(1);
    assertThat(heard.warnings).singleElement().asString().contains("tray", "was not applied");
  }

  @Test
  void theAutomaticThresholdLiesBetweenDimAndBrightDespiteAHotPixel() {
    Cube cube =
        Cubes.of(
            "c", 100, 100, 2, (x, y, b) -> x + y == 0 ? 60000 : x < 80 ? 3 + y % 3 : 50 + y % 9);
    double threshold = Intensity.threshold(List.of(cube), task);
    assertThat(threshold).isBetween(6.0, 49.0);
    assertThat(Intensity.above(threshold, cube, MapClass.numbered(2), 5000, task).size())
        .isEqualTo(2001);
    assertThat(Intensity.above(threshold, cube, MapClass.numbered(2), 300, task).pixels())
        .hasSize(300)
        .isSorted();
  }
}
