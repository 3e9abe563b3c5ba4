package hyperj.stage.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.Cubes;
import hyperj.SyntheticScene;
import hyperj.cube.ClassMap;
import hyperj.cube.Cube;
import hyperj.cube.Scene;
import hyperj.method.Methods;
import hyperj.model.Model;
import hyperj.model.ModelFile;
import hyperj.model.input.ModelInput;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreprocessingTest {
  private static final int SIDE = 24;
  private static final int BANDS = 60;
  private static final Scene SCENE = SyntheticScene.generate(SIDE, SIDE, BANDS, 1);
  private static final float[] VALUES = SCENE.cube().read(SCENE.cube().bounds());
  private static final Model PLAIN = train(Preprocessing.NONE, SCENE);

  private final Cubes.Heard heard = new Cubes.Heard();

  private static Model train(Preprocessing preprocessing, Scene scene) {
    return Methods.named("auto")
        .with(preprocessing)
        .train(List.of(scene.withLabels(scene.labels().where(i -> i % 7 == 0))), 1, Task.silent());
  }

  private static Cube changed(Cubes.Formula factor) {
    Cube cube =
        Cubes.of(
            "next",
            SIDE,
            SIDE,
            BANDS,
            (x, y, b) -> VALUES[(y * SIDE + x) * BANDS + b] * factor.at(x, y, b));
    return Cubes.at(cube, "nm", Cubes.steps(400, 10, BANDS));
  }

  private static int[] kept(String bands, String wavelengths) {
    return new Preprocessing(
            Ranges.parse("bands", bands),
            Ranges.parse("wavelengths", wavelengths),
            null,
            Smoothing.NONE,
            Normalization.NONE)
        .intake(List.of(SCENE), Task.silent())
        .kept();
  }

  @Test
  void rangesIncludeBothEndsAndMayBeOpen() {
    assertThat(kept("-2, 5 - 6;59-", "")).containsExactly(0, 1, 4, 5, 58, 59);
    assertThat(kept("", "420-440,551")).containsExactly(2, 3, 4, 15);
    assertThat(kept("", "0.97-")).containsExactly(57, 58, 59);
    assertThat(kept("4-", "0.42-0.44")).containsExactly(3, 4);
  }

  @Test
  void rangesThatMissTheCubeAreRefused() {
    assertThatThrownBy(() -> kept("0-5", "")).hasMessageContaining("numbered 1 to 60");
    assertThatThrownBy(() -> kept("", "1200-1400")).hasMessageContainingAll("400", "990");
    assertThatThrownBy(() -> kept("1-2-3", "")).isInstanceOf(BadInputException.class);
  }

  @Test
  void aSavedModelRepeatsItsPreprocessing(@TempDir Path folder) {
    Cube gappy = changed((x, y, b) -> b == 30 ? Double.NaN : 1);
    Cube masked =
        Cubes.corrected(
            gappy, null, null, Cubes.of("mask", SIDE, SIDE, 1, (x, y, b) -> x < 20 ? 1 : 0));
    Model model =
        train(
            new Preprocessing(
                Ranges.parse("bands", "3-"),
                Ranges.ALL,
                null,
                new Smoothing(5, 2, 1),
                Normalization.SNV),
            new Scene(masked, SCENE.labels()));
    ModelFile.save(model, folder.resolve("m.hyperj"));
    Model loaded = ModelFile.load(folder.resolve("m.hyperj"));
    // Twice the light, and anything at all in the bands that were left out.
    ClassMap map = loaded.classify(changed((x, y, b) -> b < 2 || b == 30 ? x : 2), heard.task());
    assertThat(map.numbers()).isEqualTo(model.classify(gappy, Task.silent()).numbers());
    assertThat(map.get(19, 10)).isPositive();
    assertThat(map.get(20, 10)).isZero();
    assertThat(loaded.preprocessing().find(SavitzkyGolay.class).get(0).runs())
        .containsExactly(28, 29);
    assertThat(loaded.provenance().options())
        .containsEntry("normalize", "snv")
        .containsEntry("bands", "3-");
  }

  @Test
  void valuesOnAnotherScaleGetAWarningAndOrdinaryChangesOfLightDoNot() {
    PLAIN.classify(changed((x, y, b) -> 2), heard.task());
    PLAIN.classify(changed((x, y, b) -> 0.3), heard.task());
    assertThat(heard.warnings).isEmpty();
    PLAIN.classify(changed((x, y, b) -> 1e-4), heard.task());
    PLAIN.classify(changed((x, y, b) -> 100), heard.task());
    assertThat(heard.warnings)
        .satisfiesExactly(
            small -> assertThat(small).contains("far outside", "scaled by 10,000"),
            large -> assertThat(large).contains("scaled by 100 "));
  }

  @Test
  void emptyBandsThatTheModelUsesGetAWarning() {
    PLAIN.classify(changed((x, y, b) -> b == 9 || b == 10 ? Double.NaN : 1), heard.task());
    assertThat(heard.warnings).singleElement().asString().contains("2 of the bands", "10-11");
  }

  @Test
  void trainingKeepsTheBandsThatEveryCubeCovers() {
    Cube shorter =
        Cubes.at(Cubes.of("short", 2, 2, 11, (x, y, b) -> b), "nm", Cubes.steps(500, 10, 11));
    ModelInput input =
        Preprocessing.NONE.intake(List.of(SCENE, Scene.unlabelled(shorter)), heard.task());
    assertThat(input.wavelengths().values()).containsExactly(Cubes.steps(500, 10, 11));
    assertThat(heard.warnings).singleElement().asString().contains("1-10, 22-60");
  }
}
