package hyperj.bands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hyperj.Cubes;
import hyperj.RealData;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Scene;
import hyperj.io.CubeFiles;
import hyperj.io.LabelRasters;
import hyperj.stage.preprocess.Preprocessing;
import hyperj.task.BadInputException;
import hyperj.task.Listener;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;

class ImportantBandsTest {
  private static final int SIDE = 60;

  private final Cubes.Heard heard = new Cubes.Heard();
  private final Random noise = new Random(1);

  /** Of 4 x 4 pixels, 6 apart; each of three classes has a third of them. */
  private static int dab(int x, int y) {
    return x % 10 < 4 && y % 10 < 4 ? 1 + (x / 10 + y / 10) % 3 : 0;
  }

  private static Scene scene(Cube cube, IntBinaryOperator classAt) {
    int[] image = new int[cube.width() * cube.height()];
    Arrays.setAll(image, i -> classAt.applyAsInt(i % cube.width(), i / cube.width()));
    return new Scene(cube, Labels.of("labels", cube.width(), cube.height(), image, Legend.empty()));
  }

  private static Scene dabbed(int bands, Cubes.Formula formula) {
    return scene(Cubes.of("cube", SIDE, SIDE, bands, formula), ImportantBandsTest::dab);
  }

  /** Band 7 marks class 1 clearly, and band 3 class 2 a little less so. */
  private double marked(int number, int band) {
    return noise.nextGaussian()
        + (band == 7 && number == 1 ? 12 : band == 3 && number == 2 ? 9 : 0);
  }

  private ImportantBands find(int count, Scene... scenes) {
    return ImportantBands.find(List.of(scenes), Preprocessing.NONE, count, 1, heard.task());
  }

  @Test
  void theBandsThatMarkTheClassesComeFirst() {
    ImportantBands found = find(3, dabbed(20, (x, y, band) -> marked(dab(x, y), band)));
    assertThat(found.chosen()).startsWith(7, 3).hasSize(3);
    assertThat(found.accuracy().withFirst())
        .containsExactly(new double[] {2.0 / 3, 1, 1}, within(0.05));
    assertThat(found.accuracy().withAll()).isEqualTo(1);
    assertThat(heard.warnings).isEmpty();
  }

  /** The expected values are NumPy's, which inverted the whole covariance of each set of bands. */
  @Test
  void aRealSceneGivesWhatNumPyGives() {
    try (Cube cube = CubeFiles.open(RealData.file("scenes/indian-pines/cube-16-bit.mat"))) {
      ImportantBands found =
          find(
              6,
              new Scene(cube, LabelRasters.read(RealData.file("scenes/indian-pines/labels.mat"))));
      assertThat(found.chosen()).containsExactly(177, 99, 113, 134, 19, 14);
      assertThat(found.accuracy().withFirst())
          .containsExactly(
              new double[] {0.253, 0.3332, 0.3876, 0.4569, 0.4906, 0.5107}, within(2e-4));
      assertThat(found.accuracy().withAll()).isCloseTo(0.5915, within(2e-4));
    }
  }

  /** Among so many bands some part any few pixels, so a choice from all labels would look good. */
  @Test
  void noiseInMoreBandsThanPixelsGivesTheAccuracyOfChance() {
    Cube cube = Cubes.of("noise", 90, 25, 1500, (x, y, band) -> noise.nextGaussian());
    ImportantBands found = find(6, scene(cube, (x, y) -> x % 5 + y % 5 == 0 ? 1 + x / 5 % 2 : 0));
    assertThat(found.accuracy().withFirst()[5]).isBetween(0.35, 0.65);
    assertThat(found.accuracy().withAll()).isBetween(0.35, 0.65);
  }

  @Test
  void aSignalThatIsSpreadOverMoreBandsThanPixelsNeedsThemAll() {
    Cube cube =
        Cubes.of("faint", 90, 10, 600, (x, y, band) -> noise.nextGaussian() + 0.4 * (x / 5 % 2));
    ImportantBands found = find(2, scene(cube, (x, y) -> x % 5 + y % 5 == 0 ? 1 + x / 5 % 2 : 0));
    assertThat(found.accuracy().withFirst()[1]).isLessThan(0.8);
    assertThat(found.accuracy().withAll()).isGreaterThan(0.95);
  }

  @Test
  void strokesThatShareNothingButTheirOwnSpectrumGiveChanceAlsoOnSeveralPlanes() {
    double[] own = noise.doubles(36 * 40).toArray();
    Cubes.Formula formula =
        (x, y, band) -> 10 * own[(x / 10 * 6 + y / 10) * 40 + band] + noise.nextGaussian();
    ImportantBands found = find(6, dabbed(40, formula), dabbed(40, formula));
    assertThat(found.accuracy().withFirst()[5]).isLessThan(0.55);
    assertThat(found.accuracy().withAll()).isLessThan(0.55);
  }

  @Test
  void oneStrokeAClassIsCutWithAWarningAndOnePixelIsNotTested() {
    IntBinaryOperator classAt = (x, y) -> y < 4 ? 1 + x / 30 : x + y == 118 ? 3 : 0;
    Cube cube =
        Cubes.of("cube", SIDE, SIDE, 9, (x, y, band) -> marked(classAt.applyAsInt(x, y), band));
    assertThat(find(2, scene(cube, classAt)).accuracy().withFirst()[1]).isEqualTo(1);
    assertThat(heard.warnings).hasSize(2);
    assertThat(heard.warnings.get(0)).contains("leaves out").endsWith(": Class 3.");
    assertThat(heard.warnings.get(1)).contains("too high").endsWith("of Class 1, Class 2.");
  }

  @Test
  void oneSpectrumAClassGivesBandsButNoAccuracy() {
    Cube cube =
        Cubes.of("library", 3, 1, 9, (x, y, band) -> band == 4 ? x : band == 2 && x == 0 ? 1 : 0);
    ImportantBands found = find(1, new Scene(cube, scene(cube, (x, y) -> x + 1).labels(), false));
    assertThat(found.chosen()).containsExactly(4);
    assertThat(found.accuracy().withFirst()[0]).isNaN();
  }

  @Test
  void constantAndEmptyBandsAreNeverChosenAndACopyComesLast() {
    double[] shared = new double[1];
    Scene scene =
        dabbed(
            7,
            (x, y, band) ->
                switch (band) {
                  case 0 -> 5;
                  case 1 -> Double.NaN;
                  case 2 -> shared[0] = noise.nextGaussian() + 3 * dab(x, y);
                  case 3 -> 100 - 2 * shared[0];
                  case 4 -> y < 45 ? Double.NaN : dab(x, y);
                  default -> noise.nextGaussian();
                });
    List<Integer> chosen = find(300, scene).chosen();
    assertThat(chosen).hasSize(4);
    assertThat(chosen.subList(1, 3)).containsExactlyInAnyOrder(5, 6);
    assertThat(heard.notes).singleElement().asString().endsWith("1-2, 5.");
    assertThat(heard.warnings).singleElement().asString().contains("only 4 bands");
  }

  /** Bands 1 and 2 share their noise, so only their difference tells the classes apart. */
  @Test
  void aGoodFirstBandGivesWayToABetterPair() {
    double[] shared = new double[1];
    Scene scene =
        dabbed(
            3,
            (x, y, band) ->
                switch (band) {
                  case 0 -> noise.nextGaussian() + 0.8 * dab(x, y);
                  case 1 -> shared[0] = noise.nextGaussian();
                  default -> shared[0] + 0.05 * noise.nextGaussian() + 0.5 * dab(x, y);
                });
    assertThat(find(1, scene).chosen()).containsExactly(0);
    assertThat(find(2, scene).chosen()).containsExactly(2, 1);
  }

  @Test
  void ofManyLabelsSomeAreUsedAndASmallClassIsKept() {
    IntBinaryOperator classAt = (x, y) -> x + y < 3 ? 2 : x < 100 ? 1 : 3;
    Cube cube =
        Cubes.of("cube", 200, 200, 8, (x, y, band) -> marked(classAt.applyAsInt(x, y), band));
    assertThat(find(2, scene(cube, classAt)).chosen()).containsExactly(7, 3);
    assertThat(heard.notes).singleElement().asString().startsWith("20,000 of the 40,000");
  }

  @Test
  void whatLeavesNothingToChooseIsRefused() {
    assertThatThrownBy(() -> find(2, dabbed(4, (x, y, band) -> band)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("No band of cube");
    Scene wide = dabbed(300, (x, y, band) -> noise.nextDouble());
    assertThatThrownBy(() -> find(257, wide)).hasMessageContaining("at most 256");
    assertThatThrownBy(() -> find(2, scene(wide.cube(), (x, y) -> 1)))
        .hasMessageContaining("only one class");
  }

  @Test
  void itStopsWhileItChooses() {
    AtomicBoolean choosing = new AtomicBoolean();
    Listener stopping =
        new Listener() {
          @Override
          public void progress(String what, double share) {
            choosing.set(what.equals("Choosing bands"));
          }

          @Override
          public boolean wantsToCancel() {
            return choosing.get();
          }
        };
    List<Scene> scenes = List.of(dabbed(9, (x, y, band) -> noise.nextDouble()));
    assertThatThrownBy(
            () -> ImportantBands.find(scenes, Preprocessing.NONE, 2, 1, Task.reportingTo(stopping)))
        .isInstanceOf(CancellationException.class);
  }
}
