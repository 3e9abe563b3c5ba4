package hyperj.method;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.Cubes;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Scene;
import hyperj.model.Chain;
import hyperj.model.Model;
import hyperj.stage.network.NetworkStage;
import hyperj.stage.sparse.SparseCode;
import hyperj.task.Task;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AblationsTest {
  private static final Scene HALVES = halves();

  private static Scene halves() {
    Cube cube =
        Cubes.of(
            "halves",
            16,
            6,
            12,
            (x, y, band) -> Math.sin(band + 2 * (x / 8)) + 0.1 * Math.sin(x * y + band));
    int[] numbers =
        IntStream.range(0, 96).map(pixel -> pixel % 3 == 0 ? 1 + pixel % 16 / 8 : 0).toArray();
    return new Scene(cube, Labels.of("labels", 16, 6, numbers, Legend.empty()));
  }

  /** Checks that the model still maps both halves. */
  private static Chain train(String method, String key, String value) {
    Model model =
        QuickRecipes.of(method, 1)
            .with(Map.of(key, value))
            .train(List.of(HALVES), 1, Task.silent());
    int[] map = model.classify(HALVES.cube(), Task.silent()).numbers();
    assertThat(new int[] {map[17], map[30]}).containsExactly(1, 2);
    return model.classifier();
  }

  @ParameterizedTest
  @CsvSource({
    "units, 0, 0, 1, 3",
    "atoms, 0, 1, 0, 3",
    "window, 1, 1, 1, 2",
    "vote, false, 1, 1, 1"
  })
  void eachStepOfSparseJointCanBeLeftOut(
      String key, String value, int networks, int codes, int reach) {
    Chain chain = train("sparse-joint", key, value);
    assertThat(chain.find(NetworkStage.class)).hasSize(networks);
    assertThat(chain.find(SparseCode.class)).hasSize(codes);
    assertThat(chain.reach()).isEqualTo(reach);
  }

  @ParameterizedTest
  @CsvSource({
    "epls, window, 1, 0",
    "epls, depth, 2, 6",
    "epls, pooling, false, 1",
    "pca-1nn, window, 5, 2"
  })
  void optionsSetHowFarAPixelLooks(String method, String key, String value, int reach) {
    assertThat(train(method, key, value).reach()).isEqualTo(reach);
  }
}
