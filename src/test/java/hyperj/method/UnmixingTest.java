package hyperj.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hyperj.Cubes;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Raster;
import hyperj.cube.Scene;
import hyperj.math.Matrix;
import hyperj.math.Ranking;
import hyperj.model.Model;
import hyperj.model.input.Intensity;
import hyperj.stage.preprocess.Preprocessing;
import hyperj.stage.unmix.Amounts;
import hyperj.stage.unmix.Dyes;
import hyperj.stage.unmix.Materials;
import hyperj.stage.unmix.Noise;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnmixingTest {
  private static final Unmixing CHOOSING = new Unmixing(Preprocessing.NONE, null, null, 1);
  private static final Unmixing INTENSITIES =
      new Unmixing(Preprocessing.NONE, Amounts.INTENSITY, null, 1);
  private static final Cube MIXTURE = Dyes.scan("mixture", Dyes::mixed);

  private final Cubes.Heard heard = new Cubes.Heard();
  private final Random random = new Random(1);

  static float[] amounts(Model model, Cube cube) {
    int materials = model.legend().size();
    Raster values =
        model.unmixLazily(cube, materials, tile -> tile.amounts().data(), Task.silent());
    try (Cube result = Cube.of("amounts", values)) {
      return result.read(result.bounds());
    }
  }

  private Model fromControls(Cube cube, IntFunction<Cubes.Formula> control) {
    List<Materials.ControlScan> scans =
        IntStream.range(0, 3)
            .mapToObj(
                dye ->
                    new Materials.ControlScan(
                        MapClass.named(dye + 1, "dye " + dye),
                        List.of(Dyes.scan("control " + dye, control.apply(dye)))))
            .toList();
    return CHOOSING.ofControls(List.of(Scene.unlabelled(cube)), scans, heard.task());
  }

  /** Each of the first rows is a class. */
  private Model fromRows(Unmixing unmixing, Cube cube, int rows) {
    int[] image = new int[cube.bounds().pixels()];
    Arrays.setAll(image, i -> i / cube.width() < rows ? 1 + i / cube.width() : 0);
    Labels labels = Labels.of("rows", cube.width(), cube.height(), image, Legend.empty());
    return unmixing.ofLabels(List.of(new Scene(cube, labels)), heard.task());
  }

  /** Pure in the first three rows, and otherwise in shares that add up to 1. */
  private static Cube reflectance(DoubleBinaryOperator light) {
    return Dyes.scan(
        "field",
        (x, y, band) -> {
          double all = IntStream.range(0, 3).mapToDouble(dye -> Dyes.amount(dye, x, y)).sum();
          return (all == 0 ? Dyes.light(0, band) : Dyes.mixed(x, y, band) / all)
              * (y < 3 ? 1 : light.applyAsDouble(x, y));
        });
  }

  @Test
  void labelledPixelsGiveTheAmountsThatWereMixed() {
    Model model = fromRows(INTENSITIES, MIXTURE, 3);

    assertThat(Dyes.error(amounts(model, MIXTURE))).isLessThan(0.01);
    assertThat(heard.warnings).isEmpty();
  }

  @Test
  void aControlsSaturatedPixelsAreLeftOut() {
    Model model =
        fromControls(MIXTURE, dye -> (x, y, band) -> Math.min(130, Dyes.alone(dye, x, y, band)));

    assertThat(Dyes.error(amounts(model, MIXTURE))).isLessThan(0.01);
    assertThat(heard.notes)
        .hasSize(3)
        .allMatch(note -> note.contains("130, and were left out as saturated"));
  }

  @Test
  void aControlThatIsSaturatedEverywhereGetsAWarning() {
    fromControls(
        MIXTURE,
        dye -> (x, y, band) -> Math.min(dye == 1 ? 255 : 9999, 4000 * Dyes.light(dye, band)));

    assertThat(heard.warnings)
        .singleElement()
        .asString()
        .startsWith("Every pixel of control 1 reaches 255");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void theControlsBackgroundIsTakenOffTheCubeOnlyIfThatHasItToo(int has) {
    Cube cube = Dyes.scan("cube", (x, y, band) -> Dyes.mixed(x, y, band) + has * (100 + band));
    Model model =
        fromControls(cube, dye -> (x, y, band) -> Dyes.alone(dye, x, y, band) + 100 + band);

    assertThat(Dyes.error(amounts(model, cube))).isLessThan(0.01);
  }

  @Test
  void aBandThatOneMaterialLacksIsLeftOutAndNamed() {
    Model model =
        fromControls(
            MIXTURE,
            dye ->
                (x, y, band) -> dye == 1 && band == 4 ? Double.NaN : Dyes.alone(dye, x, y, band));

    assertThat(model.intake().kept()).hasSize(23).doesNotContain(4);
    assertThat(heard.notes).anyMatch(note -> note.endsWith("has no data in them: 5."));
  }

  @Test
  void aControlThatFillsItsScanEvenlyHasNoBackground() {
    Model model =
        fromControls(
            MIXTURE, dye -> (x, y, band) -> 900 * Dyes.light(dye, band) + random.nextGaussian());

    assertThat(Dyes.error(amounts(model, MIXTURE))).isLessThan(8);
  }

  @Test
  void anUnstainedControlThatIsOnlyTheOthersBackgroundKeepsItsSpectrum() {
    Model model =
        fromControls(
            MIXTURE,
            dye ->
                (x, y, band) ->
                    (dye == 2 ? 0 : Dyes.alone(dye, x, y, band))
                        + 200 * Dyes.light(2, band)
                        + 4 * random.nextGaussian());

    float[] unstained = Unmixing.stageOf(model).spectra().row(2);
    for (int band = 0; band < Dyes.BANDS; band++) {
      assertThat((double) unstained[band]).isCloseTo(200 * Dyes.light(2, band), within(0.4));
    }
    assertThat(Unmixing.stageOf(model).background()).containsOnly(0);
  }

  @Test
  void aControlWithoutShapesStillLosesItsOffset() {
    double[] brightness = random.doubles(Dyes.SIDE * Dyes.SIDE).toArray();
    Model model =
        fromControls(
            MIXTURE,
            dye ->
                (x, y, band) -> 500 + 900 * brightness[y * Dyes.SIDE + x] * Dyes.light(dye, band));

    assertThat(Dyes.error(amounts(model, MIXTURE))).isLessThan(0.1);
  }

  @Test
  void noiseDoesNotEnterTheSpectrumOfAFaintControl() {
    Model model =
        fromControls(
            MIXTURE,
            dye ->
                (x, y, band) -> Dyes.alone(dye, x, y, band) / 5 + 100 + 20 * random.nextGaussian());

    // Sorted by their own brightness, pixels would give the dark half of the bands over a tenth.
    float[] spectrum = Unmixing.stageOf(model).spectra().row(0);
    assertThat(Intensity.of(spectrum, 12, 12) / Intensity.of(spectrum, 0, 24) / 2)
        .isCloseTo(0.026f, within(0.07f));
  }

  @Test
  void amountsAreChosenByHowTheBrightnessVaries() {
    Function<Cube, Amounts> chosen =
        cube -> Unmixing.stageOf(fromRows(CHOOSING, cube, 3)).amounts();

    assertThat(chosen.apply(reflectance((x, y) -> 1))).isEqualTo(Amounts.FRACTION);
    assertThat(chosen.apply(reflectance((x, y) -> 0.6 + x / 60.0))).isEqualTo(Amounts.SHAPE);
    assertThat(chosen.apply(reflectance((x, y) -> x / 20.0))).isEqualTo(Amounts.INTENSITY);
  }

  @ParameterizedTest
  @EnumSource(Noise.class)
  void noiseIsChosenByWhetherItGrowsWithTheSignal(Noise noise) {
    Cube cube =
        Dyes.scan(
            "noisy",
            (x, y, band) -> {
              double signal = Dyes.mixed(x, y, band);
              return signal
                  + random.nextGaussian() * (noise == Noise.POISSON ? Math.sqrt(signal) : 4);
            });
    Model model = fromControls(cube, dye -> (x, y, band) -> Dyes.alone(dye, x, y, band));

    assertThat(Unmixing.stageOf(model).noise()).isEqualTo(noise);
  }

  @Test
  void materialsAreFoundWhereSomePixelsArePure() {
    for (Cube cube : List.of(MIXTURE, reflectance((x, y) -> 1))) {
      Matrix found =
          Unmixing.stageOf(CHOOSING.finding(3, List.of(Scene.unlabelled(cube)), heard.task()))
              .spectra();

      found.divideByRowSums();
      int[] byPeak = Ranking.rising(3, found::argmax);
      for (int i = 0; i < 3 * Dyes.BANDS; i++) {
        assertThat((double) found.get(byPeak[i % 3], i / 3))
            .isCloseTo(Dyes.light(i % 3, i / 3), within(1e-4));
      }
    }
  }

  @Test
  void moreMaterialsThanTheCubeHoldsCannotBeFound() {
    assertThatThrownBy(() -> CHOOSING.finding(4, List.of(Scene.unlabelled(MIXTURE)), heard.task()))
        .hasMessageStartingWith(
            "mixture has too few different spectra to find 4 materials: it holds 3.");
  }

  @Test
  void materialsThatAreAlikeOrMixedAreNamed() {
    Cube cube =
        Dyes.scan(
            "cube",
            (x, y, band) ->
                switch (y) {
                  case 3 -> 500 * Dyes.light(2, band + 0.05);
                  case 4 -> 300 * Dyes.light(0, band) + 300 * Dyes.light(1, band);
                  default -> Dyes.mixed(x, y, band);
                });

    fromRows(INTENSITIES, cube, 5);

    assertThat(heard.warnings)
        .satisfiesExactly(
            pair -> assertThat(pair).contains("too alike", ": Class 3 and Class 4. "),
            mixed -> assertThat(mixed).contains("mixture of the others", ": Class 5. "));
  }

  @Test
  void moreMaterialsThanBandsWithDataAreRefused() {
    Cube cube = Dyes.scan("cube", (x, y, band) -> band > 1 ? Double.NaN : Dyes.mixed(x, y, band));

    assertThatThrownBy(() -> fromRows(CHOOSING, cube, 3))
        .hasMessageStartingWith("The 3 materials of rows cannot be parted with 2 bands.");
  }

  @Test
  void aDerivativeLeavesOutABaselineThatDiffersFromPixelToPixel() {
    Cube raised = Dyes.scan("raised", (x, y, band) -> Dyes.mixed(x, y, band) + 3 * x + y);
    Preprocessing derivative = Preprocessing.of(Map.of("derivative", "1"));
    Model model =
        fromRows(new Unmixing(derivative, Amounts.INTENSITY, Noise.GAUSSIAN, 1), raised, 3);

    float[] amounts = amounts(model, raised);

    // The amount of the pure pixels, at the start of the second row, stands for 900.
    float unit = amounts[3 * Dyes.SIDE + 1] / 900;
    assertThat((double) amounts[3 * (20 * Dyes.SIDE + 7) + 1] / unit)
        .isCloseTo(Dyes.amount(1, 7, 20), within(0.01));
  }
}
