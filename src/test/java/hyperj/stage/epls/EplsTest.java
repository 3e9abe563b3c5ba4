package hyperj.stage.epls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hyperj.Cubes;
import hyperj.cube.Cube;
import hyperj.cube.Region;
import hyperj.cube.Scene;
import hyperj.math.Matrix;
import hyperj.model.Chain;
import hyperj.model.Field;
import hyperj.model.Stage;
import hyperj.model.Tile;
import hyperj.model.TiledRun;
import hyperj.model.Training;
import hyperj.nn.Optimizer;
import hyperj.nn.RateCurve;
import hyperj.nn.Schedule;
import hyperj.stage.spectral.FillGaps;
import hyperj.stage.spectral.Projection;
import hyperj.stage.window.Window;
import hyperj.task.Engine;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EplsTest {
  /** A layer whose filter takes the pixel above and to the right. */
  private static final Stage SHIFT =
      Chain.of(
          new Window(3),
          new Projection(new float[9], new Matrix(9, 1, new float[] {0, 0, 1, 0, 0, 0, 0, 0, 0})));

  private static Cube waves(int width, int height) {
    return Cubes.of("waves", width, height, 1, (x, y, band) -> Math.sin(0.7 * x + 0.05 * y * y));
  }

  private static Tile read(Stage stage, Cube cube, Region section) {
    try (Field field = TiledRun.open(Chain.of(stage), cube, section, Task.silent())) {
      return field.read(section);
    }
  }

  private static Training unlabelled(Cube cube, Task task) {
    return Training.of(List.of(Scene.unlabelled(cube)), 1, task);
  }

  @ParameterizedTest
  @CsvSource({"2, 0.8369, 0.65956, 0.56833, 0.77275", "4, 0.99931, 0.40734, 0.97375, 0.91087"})
  void poolsAndScalesUpAsPyTorchDoes(int depth, float corner, float middle, float last, float low) {
    Cube cube = waves(27, 21);
    float[] values =
        read(new Pyramid(Collections.nCopies(depth, SHIFT), true), cube, cube.bounds())
            .values()
            .data();
    assertThat(
            new float[] {values[0], values[9 * 27 + 13], values[20 * 27 + 26], values[17 * 27 + 6]})
        .containsExactly(new float[] {corner, middle, last, low}, within(1e-5f));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void aSectionAtAnyOffsetEqualsItsPartOfTheWhole(int depth) {
    Cube cube = waves(331, 170);
    Pyramid pyramid = new Pyramid(Collections.nCopies(depth, SHIFT), true);
    Matrix whole = read(pyramid, cube, cube.bounds()).values();
    for (int x = 100; x < 117; x++) {
      Region part = new Region(x, x - 37, 9, 7);
      int[] rows =
          IntStream.range(0, 63)
              .map(i -> cube.bounds().indexOf(part.x() + i % 9, part.y() + i / 9))
              .toArray();
      assertThat(read(pyramid, cube, part).values().data())
          .isEqualTo(whole.selectRows(rows).data());
    }
  }

  @Test
  void pixelsWithoutDataStayOutOfPoolingAndInterpolation() {
    Cube cube = Cubes.of("hole", 16, 16, 1, (x, y, band) -> x > 4 && x < 11 ? Double.NaN : -3);
    Stage fill = new FillGaps(new float[] {50}, new float[] {1});
    Tile tile =
        read(
            Chain.of(fill, new Pyramid(Collections.nCopies(3, Chain.of()), true)),
            cube,
            cube.bounds());
    assertThat(tile.validRows()).hasSize(160);
    assertThat(Arrays.stream(tile.validRows()).mapToDouble(row -> tile.values().get(row, 0)))
        .allMatch(value -> Math.abs(value + 3) < 1e-6);
  }

  @Test
  void anOutputThatHasHadItsShareYieldsToTheNext() {
    // Scaled, the rows are (1, 0), (1, 0.25), (1, 0.25) and (0.5, 0); a win inhibits by 2 / 4.
    Matrix outputs =
        new Matrix(4, 2, new float[] {0.3f, 0.1f, 0.3f, 0.15f, 0.3f, 0.15f, 0.19f, 0.1f});
    assertThat(new SparseTargets(2, 4).next(outputs).data())
        .containsExactly(1, 0, 1, 0, 0, 1, 0, 1);
  }

  @ParameterizedTest
  @CsvSource({"25, 35, 1", "100, 100, 3", "145, 145, 4", "2166, 614, 6", "9000, 9000, 6"})
  void theDefaultDepthFollowsTheShorterSide(int width, int height, int depth) {
    assertThat(Epls.depthFor(Math.min(width, height))).isEqualTo(depth);
  }

  @ParameterizedTest
  @CsvSource({"BLAS, 0", "BLAS, 0.2", "DL4J, 0"})
  void eachMaterialComesToExciteAnOutputOfItsOwn(Engine engine, double validation) {
    Cube cube = Cubes.of("bars", 40, 20, 4, (x, y, band) -> band == x / 10 ? 1 : 0);
    Schedule schedule =
        new Schedule(8, 1000, 100, 0.1, RateCurve.ONE_CYCLE, Optimizer.ADAM, 0, validation, 8);
    Pyramid pyramid =
        new Epls(1, 3, 4, true, 1000, schedule)
            .fit(unlabelled(cube, Task.silent().withEngine(engine)));
    Matrix outputs =
        read(pyramid, cube, cube.bounds()).values().selectRows(new int[] {5, 15, 25, 35});
    assertThat(IntStream.range(0, 4).map(outputs::argmax)).containsExactlyInAnyOrder(0, 1, 2, 3);
    assertThat(outputs.toDoubles().data())
        .matches(all -> Arrays.stream(all).allMatch(v -> v < 0.25 || v > 0.75));
  }

  @Test
  void aLargeImageGivesNoMorePatchesThanAsked() {
    Training training = unlabelled(waves(400, 300), Task.silent());
    assertThat(TrainingPatches.read(training, List.of(SHIFT), true, 3, 5000).count())
        .isBetween(4500, 5000);
  }
}
