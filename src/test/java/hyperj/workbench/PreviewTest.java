package hyperj.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hyperj.Cubes;
import hyperj.SyntheticScene;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Region;
import hyperj.cube.Scene;
import hyperj.live.LiveClassifier;
import hyperj.live.LiveFit;
import hyperj.live.SuggestedPlace;
import hyperj.method.Methods;
import hyperj.method.Recipe;
import hyperj.model.Model;
import hyperj.model.Prediction;
import hyperj.stage.preprocess.Normalization;
import hyperj.stage.preprocess.Preprocessing;
import hyperj.stage.preprocess.Ranges;
import hyperj.stage.preprocess.Smoothing;
import hyperj.task.Task;
import hyperj.task.Wording;
import hyperj.workbench.images.WorkImage;
import hyperj.workbench.preview.MapPreview;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PreviewTest {
  @Test
  void theMapFollowsEachStrokeAndItsUndoing() throws InterruptedException {
    try (Driver driver = Driver.live(Stripes.of(30, 12))) {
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
    try (Driver driver = Driver.live(Stripes.of(30, 12))) {
      driver.paint(0, 5, 5, 5, 5);
      driver.paint(1, 15, 5, 15, 5);
      driver.paint(1, 5, 5, 5, 5);
      driver.paint(0, 15, 5, 15, 5);

      driver.until(() -> driver.mapAt(8, 10) != 0);

      assertThat(driver.mapAt(8, 10)).isEqualTo(2);
    }
  }

  /** Sums are taken in another order, which can tip a tie. */
  private static void assertShowsTheMapOfTraining(Driver driver) {
    Model model = driver.bench.preview().inputs().train(Task.silent());
    Region all = driver.bench.cube().bounds();
    int[] trained = model.classify(driver.bench.cube(), Task.silent()).numbers();
    assertThat(
            IntStream.range(0, all.pixels())
                .filter(i -> driver.mapAt(all.xOf(i), all.yOf(i)) != trained[i])
                .count())
        .isLessThan(3);
    assertThat(model.provenance().options())
        .containsEntry("detail", Wording.plain(driver.bench.preview().detail()));
  }

  @Test
  void afterAPauseThePreviewIsTheMapThatTrainingGivesAtEachDetail() throws InterruptedException {
    Scene scene = SyntheticScene.generate(60, 50, 20, 2);
    try (Driver driver = new Driver(scene.cube(), scene.labels().where(i -> i % 17 == 0))) {
      driver.bench.start();
      driver.settle();
      assertShowsTheMapOfTraining(driver);

      for (double detail : new double[] {1, 0.6, 0}) {
        driver.bench.preview().setDetail(OptionalDouble.of(detail));
        driver.settle();
        assertShowsTheMapOfTraining(driver);
      }
    }
  }

  @Test
  void soItIsOnAnImageWithoutLabels() throws InterruptedException {
    Scene scene = SyntheticScene.generate(60, 50, 20, 2);
    try (Driver driver = Driver.still(scene.cube())) {
      WorkImage first = driver.bench.images().current();
      driver.bench.preview().setLive(true);
      driver.add(SyntheticScene.generate(50, 40, 20, 3).cube());
      driver.settle();
      driver.bench.sheet().replace(first, List.of(scene.labels().where(i -> i % 17 == 0)));
      driver.settle();

      assertShowsTheMapOfTraining(driver);
    }
  }

  @Test
  void anotherDetailReadsNoFeaturesAgainAndLeavesNoSeamBetweenPatches()
      throws InterruptedException {
    RandomGenerator noise = new SplittableRandom(1);
    Cube speckled =
        Cubes.of(
            "speckled",
            3000,
            54,
            4,
            (x, y, band) -> 10 + (y / 27 == band % 2 ? 1 : 0) + noise.nextGaussian());
    AtomicInteger reads = new AtomicInteger();
    Cube cube =
        Cube.of("watched", new Stripes.Watched(speckled, region -> reads.incrementAndGet()));
    int[] dots =
        IntStream.range(0, 3000 * 54)
            .map(i -> i % 3000 < 200 && i % 41 == 0 ? 1 + i / 3000 / 27 : 0)
            .toArray();
    List<Labels> labels = List.of(Labels.of("dots", 3000, 54, dots, Legend.empty()));
    try (Driver driver = new Driver(cube, labels.get(0))) {
      driver.bench.preview().setDetail(OptionalDouble.of(1));
      driver.bench.start();
      driver.settle();
      long specks = specks(driver);
      reads.set(0);

      driver.bench.preview().setDetail(OptionalDouble.of(0));
      driver.settle();

      assertThat(reads).hasValue(0);
      assertThat(specks(driver)).isLessThan(specks / 3);
    }
    LiveClassifier live = new LiveClassifier(cube, Methods.named("auto"), 1, Task.silent());
    LiveFit fit = live.refit(labels, OptionalDouble.of(0), Task.silent()).orElseThrow();
    Region first = live.patches().patches(0).get(0);
    assertThat(first.width()).isLessThan(300);
    Prediction alone = live.patches().classify(fit, 0, first, first, 0, Task.silent());
    Prediction wide =
        live.patches().classify(fit, 0, Region.of(600, 54), cube.bounds(), 0, Task.silent());
    for (int y = 0; y < 54; y++) {
      int x = first.right() - 1;
      assertThat(alone.probabilities().get(first.indexOf(x, y), 0))
          .isCloseTo(wide.probabilities().get(y * 600 + x, 0), within(0.002f));
    }
  }

  private static long specks(Driver driver) {
    return IntStream.range(0, 3000).filter(x -> driver.mapAt(x, 10) != 1).count();
  }

  @Test
  void ofALargeCubeTheVisiblePartComesFirstAndTheRestAfterIt() throws InterruptedException {
    try (Driver driver = Driver.live(Stripes.of(3000, 54))) {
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
    try (Driver driver = Driver.live(Stripes.of(30, 12))) {
      MapPreview preview = driver.bench.preview();
      preview.setMethod(Methods.named("sam"));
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
    try (Driver driver = new Driver(cube, labels)) {
      driver.bench.images().change(Map.of(), recipe.preprocessing());
      driver.bench.preview().setMethod(recipe);
      driver.settle();
      assertThat(driver.bench.preview().isLive()).isTrue();
      assertThat(driver.mapAt(55, 25)).isZero();
      assertThat(driver.bench.preview().recipe().sameAs(recipe)).isTrue();
      assertShowsTheMapOfTraining(driver);
    }
  }

  @Test
  void aFirstMapComesBeforeTheScatteredLabelsOfLargeClustersAreAllRead()
      throws InterruptedException {
    Cube stripes = Stripes.of(9000, 32);
    Set<Integer> read = ConcurrentHashMap.newKeySet();
    Cube watched =
        Cube.of(
            "watched",
            new Stripes.Watched(
                stripes, region -> IntStream.range(region.x(), region.right()).forEach(read::add)));
    try (Driver driver = Driver.still(watched)) {
      driver.bench.hints().cluster(3);
      driver.settle();
      for (int index = 0; index < 2; index++) {
        driver.bench.choose(driver.bench.sheet().classes().get(index));
        driver.bench.hints().labelCluster(100 + 3000 * index, 5);
        driver.settle();
        assertThat(driver.count(index)).as("of 96,000").isBetween(8000, 12_000);
      }
      LiveClassifier live = new LiveClassifier(watched, Methods.named("auto"), 1, Task.silent());
      read.clear();

      LiveFit fit =
          live.refit(List.of(driver.labels()), OptionalDouble.empty(), Task.silent()).orElseThrow();

      assertThat(fit.legend().size()).isEqualTo(2);
      assertThat(read.size()).as("columns, of 6,000 with labels").isBetween(1, 1000);
    }
  }
}
