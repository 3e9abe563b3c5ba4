package hyperj.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hyperj.cube.ArrayRaster;
import hyperj.cube.ClassMap;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Region;
import hyperj.cube.Scene;
import hyperj.model.Chain;
import hyperj.model.Field;
import hyperj.model.Model;
import hyperj.model.ModelFile;
import hyperj.model.Tile;
import hyperj.model.TiledRun;
import hyperj.task.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for each method that is discovered. */
class EveryMethodTest {
  private static final int HOLE_X = 20;
  private static final int HOLE_Y = 10;
  private static final int[] NUMBERS = {3, 10, 300};

  @TempDir Path folder;

  static Stream<String> methods() {
    return Methods.all().stream().map(Recipe::name);
  }

  private static int stripe(int x, int width) {
    return 3 * x / width;
  }

  private static boolean inHole(int x, int y) {
    return Math.abs(x - HOLE_X) < 2 && Math.abs(y - HOLE_Y) < 2;
  }

  /** Three stripes, with a no-data hole, an empty band, a constant one and scattered gaps. */
  private static Scene stripes(int width, int height, int bands) {
    RandomGenerator random = new SplittableRandom(5);
    float[] values = new float[width * height * bands];
    int[] labels = new int[width * height];
    for (int pixel = 0; pixel < labels.length; pixel++) {
      int kind = stripe(pixel % width, width);
      boolean hole = inHole(pixel % width, pixel / width);
      for (int band = 0; band < bands; band++) {
        double value =
            1000 + 500 * Math.sin(2 * kind + 6.0 * band / bands) + 40 * random.nextGaussian();
        boolean missing = hole || band == 4 || (band > 0 && random.nextInt(500) == 0);
        values[pixel * bands + band] = missing ? Float.NaN : band == 7 ? 42 : (float) value;
      }
      labels[pixel] = random.nextInt(8) == 0 ? NUMBERS[kind] : 0;
    }
    return new Scene(
        Cube.of("stripes", new ArrayRaster(width, height, bands, values)),
        Labels.of("labels", width, height, labels, Legend.empty()));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void mapsEveryPixelWithDataTheSameTiledUntiledAndReloaded(String method) {
    Scene scene = stripes(30, 21, 28);
    Model model = QuickRecipes.of(method, 8).train(List.of(scene), 1, Task.silent());
    ClassMap map = model.classify(scene.cube(), Task.silent());
    int right = 0;
    for (int pixel = 0; pixel < map.numbers().length; pixel++) {
      assertThat(map.numbers()[pixel] == 0).isEqualTo(inHole(pixel % 30, pixel / 30));
      right += map.numbers()[pixel] == NUMBERS[stripe(pixel % 30, 30)] ? 1 : 0;
    }
    assertThat(right).as("right pixels, of which chance gives 210").isGreaterThan(400);

    assertTilesEqualTheWhole(model, scene.cube(), map);

    Path file = folder.resolve("model.hyperj");
    ModelFile.save(model, file);
    assertThat(ModelFile.load(file).classify(scene.cube(), Task.silent().withThreads(1)).numbers())
        .isEqualTo(map.numbers());
  }

  private static void assertTilesEqualTheWhole(Model model, Cube cube, ClassMap map) {
    Chain chain = model.preprocessing().then(model.classifier());
    try (Field field = TiledRun.open(chain, cube, cube.bounds(), Task.silent())) {
      Tile whole = field.read(cube.bounds());
      for (int row : whole.validRows()) {
        assertThat(model.legend().get(whole.values().argmax(row)).number())
            .isEqualTo(map.numbers()[row]);
        assertThat(Arrays.stream(whole.values().rowRange(row, row + 1).toDoubles().data()).sum())
            .isCloseTo(1, within(1e-4));
      }
      for (Region part :
          List.of(new Region(0, 0, 7, 5), new Region(13, 7, 11, 9), new Region(29, 20, 1, 1))) {
        Tile tile = field.read(part);
        for (int row : tile.validRows()) {
          int inWhole = cube.bounds().indexOf(part.xOf(row), part.yOf(row));
          assertThat(tile.values().row(row))
              .containsExactly(whole.values().row(inWhole), within(2e-3f));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("methods")
  void learnsFromThreeBandsAndAClassOfOnePixel(String method) {
    Scene scene = stripes(9, 8, 3);
    int[] labels = new int[72];
    labels[0] = labels[19] = labels[36] = 1;
    labels[8] = 2;
    Scene sparse = scene.withLabels(Labels.of("labels", 9, 8, labels, Legend.empty()));
    ClassMap map =
        QuickRecipes.of(method, 30)
            .train(List.of(sparse), 1, Task.silent())
            .classify(scene.cube(), Task.silent());
    assertThat(map.numbers()).containsOnly(1, 2);
    assertThat(map.at(sparse.labels())).containsExactly(1, 2, 1, 1);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void theSameSeedGivesTheSameFile(String method) throws IOException {
    List<Scene> scenes = List.of(stripes(12, 9, 20));
    ModelFile.save(QuickRecipes.of(method, 1).train(scenes, 7, Task.silent()), folder.resolve("a"));
    ModelFile.save(QuickRecipes.of(method, 1).train(scenes, 7, Task.silent()), folder.resolve("b"));
    assertThat(Files.mismatch(folder.resolve("a"), folder.resolve("b"))).isEqualTo(-1);
  }
}
