package hyperj.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hyperj.Cubes;
import hyperj.RealData;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Region;
import hyperj.cube.Scene;
import hyperj.io.CubeFiles;
import hyperj.io.LabelRasters;
import hyperj.math.Matrix;
import hyperj.model.Chain;
import hyperj.model.Field;
import hyperj.model.IncrementalFit;
import hyperj.model.Model;
import hyperj.model.ModelFile;
import hyperj.model.Samples;
import hyperj.model.TiledRun;
import hyperj.model.Training;
import hyperj.task.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DetailTest {
  private static final int SIDE = 48;

  @TempDir Path folder;

  /** Two classes whose spectra lie 2 apart in one band, with noise in all, and marks in both. */
  private static Scene scene(IntBinaryOperator classOf, double noise, int... marks) {
    RandomGenerator random = new SplittableRandom(2);
    Cubes.Formula light =
        (x, y, band) ->
            20 + (band == classOf.applyAsInt(x, y) ? 1.4 : 0) + noise * random.nextGaussian();
    int[] numbers = new int[SIDE * SIDE];
    for (int pixel = 0; pixel < numbers.length; pixel++) {
      for (int mark = 0; mark < marks.length; mark += 2) {
        if (new Region(marks[mark], marks[mark + 1], 5, 5).contains(pixel % SIDE, pixel / SIDE)) {
          numbers[pixel] = classOf.applyAsInt(pixel % SIDE, pixel / SIDE);
        }
      }
    }
    return new Scene(
        Cubes.of("cube", SIDE, SIDE, 3, light),
        Labels.of("marks", SIDE, SIDE, numbers, Legend.empty()));
  }

  private static int halves(int x, int y) {
    return x < SIDE / 2 ? 1 : 2;
  }

  /** Lines three pixels wide. */
  private static int lines(int x, int y) {
    return (x + y / 8) % 9 < 3 ? 1 : 2;
  }

  private static Scene noisyHalves() {
    return scene(DetailTest::halves, 0.8, 8, 20, 35, 20);
  }

  private static Model train(String method, String detail, Scene scene) {
    return Methods.named(method)
        .with(Map.of("detail", detail))
        .train(List.of(scene), 1, Task.silent());
  }

  private static long wrong(Model model, Scene scene, IntBinaryOperator truth) {
    int[] map = model.classify(scene.cube(), Task.silent()).numbers();
    return IntStream.range(0, map.length)
        .filter(pixel -> map[pixel] != truth.applyAsInt(pixel % SIDE, pixel / SIDE))
        .count();
  }

  private static String detailOf(Model model) {
    return model.provenance().options().get("detail");
  }

  @Test
  void autoCleansNoisyFieldsFromOneRoiAClass() {
    Scene scene = noisyHalves();
    Model chosen = train("auto", "auto", scene);

    // At a distance of 2.47 deviations, the best rule for single pixels gets 10.8% wrong.
    assertThat(wrong(train("auto", "1", scene), scene, DetailTest::halves)).isGreaterThan(220);
    assertThat(wrong(chosen, scene, DetailTest::halves)).isLessThan(40);
    assertThat(Double.parseDouble(detailOf(chosen))).isLessThan(0.5);
  }

  @Test
  void autoKeepsCleanThinLines() {
    Scene scene = scene(DetailTest::lines, 0.05, 0, 0, 20, 20, 30, 40);
    Model model = train("auto", "auto", scene);

    assertThat(detailOf(model)).isEqualTo("1");
    assertThat(model.classifier().reach()).isZero();
    assertThat(wrong(model, scene, DetailTest::lines)).isZero();
  }

  @Test
  void autoDoesNotSmoothPixelsWhoseNeighboursMeanNothing() {
    IntBinaryOperator shuffled = (x, y) -> 1 + new SplittableRandom(y * SIDE + x).nextInt(2);

    assertThat(detailOf(train("auto", "auto", scene(shuffled, 0.5, 0, 0, 20, 20, 30, 40))))
        .isEqualTo("1");
  }

  @Test
  void strokesWhereTheMapIsWrongLeaveFieldsWhole() {
    Labels truth = LabelRasters.read(RealData.file("scenes/indian-pines/labels.mat"));
    RandomGenerator random = new SplittableRandom(1);
    BitSet painted = new BitSet();
    for (MapClass kind : truth.legend().classes()) {
      dabOneOf(label -> truth.numbers()[label] == kind.number(), truth, random, painted);
    }
    try (Cube cube = CubeFiles.open(RealData.file("scenes/indian-pines/cube-16-bit.mat"))) {
      Model first = train("auto", "auto", new Scene(cube, truth.where(painted::get)));
      int[] map = first.classify(cube, Task.silent()).at(truth);
      for (int stroke = 0; stroke < 12; stroke++) {
        dabOneOf(label -> map[label] != truth.numbers()[label], truth, random, painted);
      }

      Model second = train("auto", "auto", new Scene(cube, truth.where(painted::get)));

      assertThat(Double.parseDouble(detailOf(second))).isLessThan(0.5);
    }
  }

  private static void dabOneOf(
      IntPredicate wanted, Labels truth, RandomGenerator random, BitSet painted) {
    int centre = random.ints(0, truth.size()).filter(wanted).findFirst().orElseThrow();
    Region dab = new Region(truth.x(centre), truth.y(centre), 1, 1).grow(1);
    IntStream.range(0, truth.size())
        .filter(label -> dab.contains(truth.x(label), truth.y(label)))
        .forEach(painted::set);
  }

  @Test
  void theDetailThatAutoStoresGivesTheSameModelAgain() throws IOException {
    Scene scene = scene(DetailTest::halves, 1.6, 8, 20, 35, 20);
    Model chosen = train("auto", "auto", scene);
    ModelFile.save(chosen, folder.resolve("chosen"));
    String stored = detailOf(ModelFile.load(folder.resolve("chosen")));
    ModelFile.save(train("auto", stored, scene), folder.resolve("given"));

    assertThat(Double.parseDouble(stored)).isStrictlyBetween(0.0, 1.0);
    assertThat(Files.mismatch(folder.resolve("chosen"), folder.resolve("given"))).isEqualTo(-1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.6, 1})
  void anIncrementalFitGivesTheTrainedModelsProbabilities(double detail) {
    Scene scene = scene(DetailTest::halves, 0.8, 8, 20, 35, 20, 2, 2, 40, 40, 10, 40);
    Task task = Task.silent();
    Recipe recipe = Methods.named("auto");
    Training spectra = recipe.preprocessing().fit(List.of(scene), 1, task).spectra();
    IncrementalFit live = recipe.incremental().orElseThrow().apply(spectra);
    Samples samples = spectra.then(live.features()).labelled();
    live.search(samples, spectra.strokes(), task);

    Chain preview = live.features().then(live.fit(samples, detail, task));
    Chain trained = train("auto", "" + detail, scene).classifier();

    assertThat(output(preview, scene.cube()))
        .containsExactly(output(trained, scene.cube()), within(1e-3f));
  }

  private static float[] output(Chain chain, Cube cube) {
    try (Field field = TiledRun.open(chain, cube, cube.bounds(), Task.silent())) {
      return field.read(cube.bounds()).values().data();
    }
  }

  @Test
  void anyOtherMethodSmoothsOnlyWhenAsked() {
    Scene scene = noisyHalves();
    Model plain = train("max-likelihood", "auto", scene);
    Model smooth = train("max-likelihood", "0.25", scene);

    assertThat(detailOf(plain)).isEqualTo("1");
    assertThat(detailOf(smooth)).isEqualTo("0.25");
    assertThat(wrong(plain, scene, DetailTest::halves)).isGreaterThan(220);
    assertThat(wrong(smooth, scene, DetailTest::halves)).isLessThan(60);
  }

  @Test
  void aSmoothedMapIsNotLessSureOfItselfThanTheSpeckledOne() {
    Scene scene = noisyHalves();

    assertThat(confidence(train("max-likelihood", "0", scene), scene.cube()))
        .isGreaterThan(confidence(train("max-likelihood", "1", scene), scene.cube()));
  }

  private static double confidence(Model model, Cube cube) {
    Matrix probabilities = new Matrix(SIDE * SIDE, 2, output(model.classifier(), cube));
    return IntStream.range(0, SIDE * SIDE)
        .mapToDouble(pixel -> probabilities.get(pixel, probabilities.argmax(pixel)))
        .average()
        .orElseThrow();
  }

  @Test
  void aValueOutsideTheRangeAndSingleSpectraAreRefused() {
    Scene scene = noisyHalves();

    assertThatThrownBy(() -> train("auto", "1.5", scene))
        .hasMessage("detail must be at most 1, not 1.5.");
    assertThatThrownBy(() -> train("auto", "fine", scene))
        .hasMessage("detail must be auto or a number, not 'fine'.");
    assertThatThrownBy(() -> train("sam", "0.5", new Scene(scene.cube(), scene.labels(), false)))
        .hasMessageContainingAll("marks", "Set the detail to 1");
  }
}
