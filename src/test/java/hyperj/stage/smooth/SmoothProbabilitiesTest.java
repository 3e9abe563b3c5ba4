package hyperj.stage.smooth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hyperj.Cubes;
import hyperj.cube.Cube;
import hyperj.cube.Region;
import hyperj.math.Matrix;
import hyperj.model.Field;
import hyperj.model.TiledRun;
import hyperj.stage.spectral.Channels;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SmoothProbabilitiesTest {
  private static float[] smooth(Cube cube, double detail, Region section) {
    try (Field field =
        TiledRun.open(SmoothProbabilities.at(detail), cube, section, Task.silent())) {
      return field.read(section).values().transposed().row(0);
    }
  }

  @Test
  void aSpeckGoesAndABorderStays() {
    Cube cube =
        Cubes.of(
            "p",
            20,
            70,
            2,
            (x, y, band) -> (x >= 10 || (x == 4 && y == 32)) == (band == 0) ? 1 : 0);

    float[] first = smooth(cube, 0.5, cube.bounds());

    assertThat(IntStream.range(0, first.length).filter(pixel -> first[pixel] > 0.5))
        .containsExactlyElementsOf(
            IntStream.range(0, first.length).filter(pixel -> pixel % 20 >= 10).boxed().toList());
  }

  @Test
  void pixelsWithoutDataNeitherSpreadNorLetAnythingThrough() {
    Cube cube =
        Cubes.of(
            "p",
            7,
            4,
            2,
            (x, y, band) -> x == 3 ? Float.NaN : x < 3 ? 0.25f + 0.5f * band : 1 - band);

    // A quarter and three quarters, squared, are as 1 to 9.

    assertThat(Arrays.copyOf(smooth(cube, 0, cube.bounds()), 7))
        .containsExactly(new float[] {0.1f, 0.1f, 0.1f, 0, 1, 1, 1}, within(1e-6f));
  }

  @Test
  void aSectionShowsNoSeam() {
    Cube cube =
        Cubes.of(
            "p",
            5,
            300,
            2,
            (x, y, band) -> Math.abs(band - new SplittableRandom(5 * y + x).nextFloat()));

    assertThat(smooth(cube, 0, new Region(0, 150, 5, 150)))
        .containsExactly(
            Arrays.copyOfRange(smooth(cube, 0, cube.bounds()), 750, 1500), within(1e-4f));
  }

  @Test
  void speckleIsTheShareOfNoiseInAStep() {
    // On a random walk with steps of variance 1, noise of variance 0.5 adds 1 to a squared step.
    RandomGenerator random = new SplittableRandom(1);
    Matrix runs = new Matrix(90_000, 1);
    double walk = 0;
    for (int row = 0; row < runs.rows(); row++) {
      walk = row % 3 == 0 ? 100 * random.nextGaussian() : walk + random.nextGaussian();
      runs.set(row, 0, (float) (walk + Math.sqrt(0.5) * random.nextGaussian()));
    }

    assertThat(new Speckle(runs).of(new Channels(0, 1), Task.silent()))
        .isCloseTo(0.5, within(0.02));
  }
}
