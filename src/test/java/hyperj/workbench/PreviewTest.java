package hyperj.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.Cubes;
import hyperj.SyntheticScene;
import hyperj.cube.ClassMap;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Region;
import hyperj.cube.Scene;
import hyperj.live.SuggestedPlace;
import hyperj.method.Methods;
import hyperj.method.Recipe;
import hyperj.stage.preprocess.Normalization;
import hyperj.stage.preprocess.Preprocessing;
import hyperj.stage.preprocess.Ranges;
import hyperj.stage.preprocess.Smoothing;
import hyperj.task.Task;
import hyperj.workbench.preview.MapPreview;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PreviewTest {
  @Test
  void theMapFollowsEachStrokeAndItsUndoing() throws InterruptedException {
    Cube cube = Stripes.of(30, 12);
    try (Driver driver = new Driver(cube, Labels.none(cube))) {
      driver.paint(0, 1, 1, 1, 1);
      driver.paint(1, 15, 5, 15, 5);
      driver.until(() -> driver.mapAt(12, 10) == 2);
      assertThat(driver.mapAt(8, 10)).isEqualTo(1);
      assertThat(driver.mapAt(0, 0)).as("labelled, but without data").isZero();

      driver.bench.sheet().addClass();
      driver.paint(2, 25, 5, 25, 5);
      driver.until(() -> driver.mapAt(28, 10) == 3);

      for (int edit = 0; edit < 3; edit++) {
        driver.bench.sheet().undo();
      }
      driver.settle();
      assertThat(driver.mapAt(28, 10)).as("with one class left").isZero();
      assertThat(driver.failures).isEmpty();
    }
  }

  @Test
  void nothingArrivesOfARunThatANewStrokeHasCancelled() throws InterruptedException {
    Cube cube = Stripes.of(30, 12);
    try (Driver driver = new Driver(cube, Labels.none(cube))) {
      driver.paint(0, 5, 5, 5, 5);
      driver.paint(1, 15, 5, 15, 5);
      driver.paint(1, 5, 5, 5, 5);
      driver.paint(0, 15, 5, 15, 5);

      driver.until(() -> driver.mapAt(8, 10) != 0);

      assertThat(driver.mapAt(8, 10)).isEqualTo(2);
    }
  }

  @Test
  void afterAPauseThePreviewIsTheMapThatTrainingGives() throws InterruptedException {
    Scene scene = SyntheticScene.generate(60, 50, 20, 2);
    Labels labels = scene.labels().where(i -> i % 17 == 0);
    ClassMap trained =
        Methods.named("auto")
            .train(List.of(scene.withLabels(labels)), 1, Task.silent())
            .classify(scene.cube(), Task.silent());
    try (Driver driver = new Driver(scene.cube(), labels)) {
      driver.bench.start();
      driver.settle();

      // Sums are taken in another order, which can tip a tie.
      assertThat(
              IntStream.range(0, 3000)
                  .filter(i -> driver.mapAt(i % 60, i / 60) != trained.numbers()[i]))
          .hasSizeLessThan(3);
      assertThat(driver.bench.activity().message()).contains("auto chose");
    }
  }

  @Test
  void ofALargeCubeTheVisiblePartComesFirstAndTheRestAfterIt() throws InterruptedException {
    Cube cube = Stripes.of(3000, 54);
    try (Driver driver = new Driver(cube, Labels.none(cube))) {
      driver.bench.preview().setVisible(new Region(1900, 0, 50, 54));
      driver.paint(1, 1200, 5, 1200, 5);
      driver.paint(0, 5, 5, 5, 5);

      driver.until(() -> driver.mapAt(1920, 20) != 0);
      assertThat(List.of(driver.mapAt(1920, 20), driver.mapAt(20, 20), driver.mapAt(2999, 20)))
          .containsExactly(2, 0, 0);
      driver.until(() -> driver.mapAt(20, 20) == 1);
    }
  }

  @Test
  void anotherMethodTurnsThePreviewOffUntilAskedAndCanBeCancelled() throws InterruptedException {
    Cube cube = Stripes.of(30, 12);
    try (Driver driver = new Driver(cube, Labels.none(cube))) {
      MapPreview preview = driver.bench.preview();
      preview.setRecipe(Methods.named("sam"));
      driver.paint(0, 5, 5, 5, 5);
      driver.paint(1, 15, 5, 15, 5);
      preview.train();
      driver.bench.activity().cancel();
      driver.settle();
      assertThat(driver.mapAt(12, 10)).isZero();

      preview.train();
      driver.settle();
      assertThat(driver.mapAt(12, 10)).isEqualTo(2);
      assertThat(preview.model().orElseThrow().provenance().method()).isEqualTo("sam");

      preview.setLive(true);
      driver.paint(1, 5, 5, 5, 5);
      driver.paint(0, 15, 5, 15, 5);
      driver.until(() -> driver.mapAt(12, 10) == 1);
      assertThat(preview.model().orElseThrow().provenance().method()).isEqualTo("sam");
      assertThat(driver.failures).isEmpty();
    }
  }

  @Test
  void theFirstSuggestionIsTheMaterialWithoutALabelAndThePlacesLieApart()
      throws InterruptedException {
    try (Driver driver = Driver.still(Stripes.of(60, 30))) {
      driver.paint(0, 5, 5, 5, 5);
      driver.paint(1, 25, 5, 25, 5);
      LabellingHints hints = driver.bench.hints();
      hints.next();
      driver.settle();

      List<SuggestedPlace> places = hints.places();
      assertThat(hints.place().orElseThrow().x()).isGreaterThanOrEqualTo(40);
      assertThat(places)
          .hasSize(5)
          .allSatisfy(
              a ->
                  assertThat(places)
                      .filteredOn(b -> Math.hypot(a.x() - b.x(), a.y() - b.y()) < 5)
                      .hasSize(1));
      hints.next();
      assertThat(hints.place()).contains(places.get(1));
      hints.previous();
      assertThat(hints.place()).contains(places.get(0));
    }
  }

  @Test
  void thePreviewHasTheOptionsThePreprocessingAndTheMaskOfTraining() throws InterruptedException {
    Scene scene = SyntheticScene.generate(60, 50, 20, 2);
    Cube cube =
        Cubes.corrected(
            scene.cube(), null, null, Cubes.of("mask", 60, 50, 1, (x, y, b) -> x < 50 ? 1 : 0));
    Labels labels = scene.labels().where(i -> i % 17 == 0);
    Recipe recipe =
        Methods.named("auto")
            .with(Map.of("spatial", "false"))
            .with(
                new Preprocessing(
                    Ranges.parse("bands", "2-7"),
                    Ranges.ALL,
                    null,
                    Smoothing.NONE,
                    Normalization.SNV));
    int[] trained =
        recipe
            .train(List.of(new Scene(cube, labels)), 1, Task.silent())
            .classify(cube, Task.silent())
            .numbers();
    try (Driver driver = new Driver(cube, labels)) {
      driver.bench.preview().setRecipe(recipe);
      driver.settle();
      assertThat(driver.bench.preview().isLive()).isTrue();
      assertThat(driver.mapAt(55, 25)).isZero();
      assertThat(IntStream.range(0, 3000).filter(i -> driver.mapAt(i % 60, i / 60) != trained[i]))
          .hasSizeLessThan(3);
    }
  }
}
