package hyperj.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.Cubes;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.live.StrokeAccuracy;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StrokeAccuracyTest {
  /** Two materials, above and below row 60. Each square of 20 pixels also has a look of its own. */
  private static Cube patchwork() {
    RandomGenerator noise = new SplittableRandom(1);
    return Cubes.of(
        "patchwork",
        200,
        80,
        12,
        (x, y, band) ->
            50
                + new SplittableRandom((x / 20 * 4L + y / 20) * 12 + band).nextGaussian()
                + (y >= 60 && band < 6 ? 30 : 0)
                + 0.01 * noise.nextGaussian());
  }

  private static StrokeAccuracy of(Driver driver) throws InterruptedException {
    driver.settle();
    return driver.bench.preview().accuracy().orElseThrow();
  }

  @Test
  void classesThatOnlyTheirOwnPixelsTellApartAreNamedAsMixedUp() throws InterruptedException {
    try (Driver driver = Driver.live(patchwork())) {
      driver.bench.sheet().addClass();
      for (int square = 0; square < 40; square++) {
        int x = square % 10 * 20 + 10;
        int y = square / 10 * 20 + 10;
        driver.paint(y > 60 ? 2 : square % 2, x - 3, y, x + 3, y);
      }

      StrokeAccuracy accuracy = of(driver);

      List<Double> shares =
          driver.bench.sheet().classes().classes().stream()
              .map(kind -> accuracy.of(kind).orElseThrow())
              .toList();
      assertThat(accuracy.strokes()).containsExactly(15, 15, 10);
      assertThat((shares.get(0) + shares.get(1)) / 2)
          .as("chance, where held-out pixels would all be right")
          .isLessThan(0.8);
      assertThat(shares.get(2)).isGreaterThan(0.89);
      assertThat(accuracy.describe()).startsWith("Mixed up most: Class 1 and Class 2");
    }
  }

  @Test
  void specksNearEachOtherAreOneStrokeWhichIsTooFewToTell() throws InterruptedException {
    Cube cube = Stripes.of(60, 30);
    int[] specks =
        IntStream.range(0, 60 * 30)
            .map(i -> i % 3 == 1 && i / 60 % 3 == 1 && i % 60 < 20 ? 1 : 0)
            .toArray();
    try (Driver driver = new Driver(cube, Labels.of("specks", 60, 30, specks, Legend.empty()))) {
      driver.bench.sheet().addClass();
      driver.paint(1, 30, 3, 30, 3);
      assertThat(of(driver).strokes()).containsExactly(1, 1);
      assertThat(of(driver).describe()).startsWith("Too few strokes to tell the accuracy.");

      driver.paint(1, 30, 13, 30, 13);
      driver.paint(1, 30, 23, 30, 23);

      Legend classes = driver.bench.sheet().classes();
      assertThat(of(driver).of(classes.get(0))).isEmpty();
      assertThat(of(driver).of(classes.get(1))).hasValue(1);
      assertThat(of(driver).describe()).endsWith("Too few strokes to tell for Class 1.");
    }
  }
}
