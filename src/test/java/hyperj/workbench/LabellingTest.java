package hyperj.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hyperj.Cubes;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.live.LabelThinning;
import hyperj.render.ViewBands;
import hyperj.task.Task;
import hyperj.workbench.labelling.Brush;
import hyperj.workbench.labelling.LabelSheet;
import hyperj.workbench.labelling.Wand;
import hyperj.workbench.preview.ColourView;
import hyperj.workbench.preview.SpectrumInspector;
import java.awt.Color;
import java.awt.Point;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class LabellingTest {
  private final Driver driver = Driver.still(Stripes.of(30, 12));
  private final Workbench bench = driver.bench;
  private final LabelSheet sheet = bench.sheet();

  @AfterEach
  void close() {
    driver.close();
  }

  @Test
  void aStrokeHasNoGapsAndStopsAtTheBorder() {
    driver.paint(0, 5, 5, 5, 5);
    driver.paint(1, 20, 5, 40, 5);

    assertThat(driver.count(0)).isEqualTo(9);
    assertThat(driver.count(1)).as("columns 19 to 29, three rows").isEqualTo(33);
    assertThat(sheet.plane().get(0, 6)).as("not wrapped around").isZero();
  }

  @Test
  void theEraserAndAnotherClassTakePixelsAway() {
    driver.paint(0, 5, 5, 5, 5);
    driver.paint(1, 7, 5, 7, 5);
    bench.stroke(new Brush(1), true, 4, 4, 4, 6);
    bench.endStroke();

    assertThat(List.of(driver.count(0), driver.count(1))).containsExactly(3, 9);
  }

  @Test
  void aStrokeOfManyPiecesIsUndoneAndRedoneAsOne() {
    driver.paint(0, 5, 5, 5, 5);
    Labels before = driver.labels();
    sheet.choose(sheet.classes().get(1));
    bench.stroke(new Brush(3), false, 5, 5, 9, 5);
    bench.stroke(new Brush(3), false, 9, 5, 9, 9);
    bench.endStroke();
    Labels after = driver.labels();

    sheet.undo();
    assertThat(driver.labels()).usingRecursiveComparison().isEqualTo(before);
    sheet.redo();
    assertThat(driver.labels()).usingRecursiveComparison().isEqualTo(after);
    sheet.undo();
    driver.paint(0, 20, 5, 20, 5);
    assertThat(sheet.canRedo()).isFalse();
  }

  @Test
  void aRemovedClassComesBackWithItsNameColourAndPixels() {
    sheet.addClass();
    MapClass leaf = new MapClass(3, "Leaf", 0x123456);
    sheet.restyle(leaf);
    driver.paint(2, 5, 5, 5, 5);

    sheet.remove(leaf);
    assertThat(driver.labels().size()).isZero();
    assertThat(sheet.chosen().number()).isEqualTo(1);
    sheet.undo();

    assertThat(sheet.classes().get(2)).isEqualTo(leaf);
    assertThat(sheet.count(leaf)).isEqualTo(9);
  }

  @Test
  void aSelectionIsLabelledWhereItLiesOnTheImage() {
    bench.fill(List.of(new Point(-1, 3), new Point(2, 3), new Point(30, 3)), false);

    assertThat(driver.labels().pixels()).containsExactly(3 * 30 + 2);
  }

  @Test
  void theWandTakesOneMaterialAndNoPixelWithoutData() throws InterruptedException {
    bench.wand(4, 4, 1, false);
    driver.settle();

    assertThat(driver.count(0)).isEqualTo(10 * 12 - 1);
  }

  @Test
  void theWandGoesByAngleWhateverTheBrightness() {
    // The direction turns by one degree a column, and the brightness doubles with each row.
    Cube fan =
        Cubes.of(
            "fan",
            40,
            4,
            2,
            (x, y, band) -> Math.pow(2, y) * Math.cos(Math.toRadians(x - 90 * band)));

    int[] pixels = Wand.grow(fan, 31, 0, 3.5 / 4, Task.silent());

    assertThat(pixels).hasSize(7 * 4);
    assertThat(Arrays.stream(pixels).map(pixel -> pixel % 40)).allMatch(x -> x >= 28 && x <= 34);
  }

  @Test
  void theWandTakesMostOfADimSpotInNoiseAndStaysInIt() {
    // Neighbours differ by about 50 degrees, as in a confocal lambda stack.
    RandomGenerator random = new SplittableRandom(1);
    Cube dim =
        Cubes.of(
            "dim",
            80,
            80,
            28,
            (x, y, band) -> {
              double peak = Math.hypot(x - 40, y - 40) < 20 ? 5 : 14;
              return Math.max(
                  0, Math.exp(-Math.pow((band - peak) / 4, 2)) + 0.5 * random.nextGaussian());
            });

    int[] pixels = Wand.grow(dim, 35, 42, 1, Task.silent());

    long inside =
        Arrays.stream(pixels)
            .filter(p -> Math.hypot(p % 80 - 40, Math.floorDiv(p, 80) - 40) < 20)
            .count();
    assertThat((double) inside)
        .isGreaterThan(0.9 * Math.PI * 20 * 20)
        .isGreaterThan(0.9 * pixels.length);
  }

  @Test
  void aPixelWithoutDataIsNeitherPaintedNorCounted() throws InterruptedException {
    driver.paint(0, 1, 1, 1, 1);
    driver.settle();
    assertThat(List.of(driver.count(0), driver.labels().size()))
        .as("painted before it was known")
        .containsExactly(8, 8);

    driver.paint(1, 0, 0, 0, 0);
    assertThat(List.of(driver.count(1), sheet.plane().get(0, 0))).containsExactly(3, 0);
  }

  @Test
  void contrastAndBrightnessChangeThePicture() throws InterruptedException {
    try (Driver ramp = Driver.still(Cubes.of("ramp", 100, 4, 1, (x, y, band) -> x))) {
      List<List<Integer>> greys = new ArrayList<>();
      for (int[] set : new int[][] {{0, 0}, {100, 0}, {0, 100}}) {
        ramp.bench
            .picture()
            .show(new ColourView(ColourView.Kind.ONE_BAND, ViewBands.grey(0), set[0], set[1]));
        ramp.settle();
        BufferedImage picture = ramp.bench.picture().picture().orElseThrow();
        greys.add(List.of(picture.getRGB(30, 0) & 255, picture.getRGB(70, 0) & 255));
      }

      assertThat(greys.get(0)).allMatch(grey -> grey > 50 && grey < 230);
      assertThat(greys.subList(1, 3)).containsExactly(List.of(0, 255), List.of(255, 255));
    }
  }

  @Test
  void aClickGivesAWholeClusterTheChosenClass() throws InterruptedException {
    bench.hints().cluster(3);
    driver.settle();
    sheet.choose(sheet.classes().get(1));
    bench.hints().labelCluster(15, 3);
    driver.settle();

    assertThat(driver.count(1)).isEqualTo(10 * 12);
    assertThat(Arrays.stream(driver.labels().pixels())).allMatch(pixel -> pixel % 30 / 10 == 1);
  }

  @Test
  void thePlotHasThePointersSpectrumAndEachClassesMeanAndSpread() throws InterruptedException {
    Cube ramp = Cubes.of("ramp", 9, 9, 2, (x, y, band) -> band == 0 ? x : Double.NaN);
    try (Driver other = Driver.still(ramp)) {
      other.paint(0, 4, 4, 4, 4);
      other.bench.spectra().pointAt(7, 1);
      other.settle();

      SpectrumInspector.Profile profile =
          other.bench.spectra().profiles().orElseThrow().classes().get(0);
      assertThat(profile.mean()).containsExactly(4, Double.NaN);
      assertThat(profile.deviation()[0]).isCloseTo(Math.sqrt(2 / 3.0), within(1e-9));
      assertThat(other.bench.spectra().pointed()).containsExactly(7, Float.NaN);
    }
  }

  @Test
  void theComponentsTellTheMaterialsApartAndLeaveNoDataClear() throws InterruptedException {
    bench.picture().show(new ColourView(ColourView.Kind.COMPONENTS, ViewBands.grey(0), 0, 0));
    driver.settle();

    BufferedImage picture = bench.picture().picture().orElseThrow();
    assertThat(picture.getRGB(0, 0)).isZero();
    assertThat(
            Math.abs(
                new Color(picture.getRGB(5, 5)).getRed()
                    - new Color(picture.getRGB(15, 5)).getRed()))
        .isGreaterThan(60);
  }

  @Test
  void aClosedWorkbenchIgnoresThePointer() {
    bench.close();
    bench.spectra().pointAt(1, 1);

    assertThat(bench.activity().isIdle()).isTrue();
  }

  @Test
  void thinningKeepsASmallClassWholeAndSharesTheRest() {
    int[] image = IntStream.range(0, 1000).map(i -> i < 10 ? 1 : i < 300 ? 2 : 3).toArray();
    Labels labels = Labels.of("labels", 100, 10, image, Legend.empty());

    assertThat(
            LabelThinning.of(List.of(labels), 110).values().stream()
                .collect(Collectors.groupingBy(MapClass::number, Collectors.counting())))
        .isEqualTo(Map.of(1, 10L, 2, 50L, 3, 50L));
  }
}
