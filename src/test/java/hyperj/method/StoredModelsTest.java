package hyperj.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hyperj.cube.ClassMap;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.io.CubeFiles;
import hyperj.io.LabelRasters;
import hyperj.model.Model;
import hyperj.model.ModelFile;
import hyperj.task.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Models that releases stored still open, and still give the maps that they gave. */
class StoredModelsTest {
  /** Another processor rounds differently, which can tip a pixel that two classes tie for. */
  private static final int TIES = 3;

  static List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(StoredModels.FOLDER)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".hyperj"))
          .map(name -> name.replace(".hyperj", ""))
          .sorted()
          .toList();
    }
  }

  @Test
  void everyMethodHasAStoredModel() throws IOException {
    assertThat(names()).containsAll(Methods.all().stream().map(Recipe::name).toList());
  }

  @Test
  void aStoredUnmixingGivesItsStoredAbundances() {
    Path folder = StoredModels.FOLDER.resolveSibling("unmix-1");
    Model model = ModelFile.load(folder.resolve("unmix.hyperj"));

    try (Cube cube = CubeFiles.open(StoredModels.CUBE);
        Cube stored = CubeFiles.open(folder.resolve("abundances.tif"))) {
      assertThat(UnmixingTest.amounts(model, cube))
          .containsExactly(stored.read(stored.bounds()), within(0.1f));
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void aStoredModelGivesItsStoredMap(String name) {
    Model model = ModelFile.load(StoredModels.FOLDER.resolve(name + ".hyperj"));
    Labels stored = LabelRasters.read(StoredModels.FOLDER.resolve(name + ".tif"));
    try (Cube cube = CubeFiles.open(StoredModels.CUBE)) {
      ClassMap map = model.classify(cube, Task.silent());
      int[] now = map.at(stored);
      assertThat(stored.legend().size()).isGreaterThan(2);
      assertThat(model.legend().classes()).containsAll(stored.legend().classes());
      assertThat(Arrays.stream(map.numbers()).filter(number -> number != 0).count())
          .isEqualTo(stored.size());
      assertThat(IntStream.range(0, now.length).filter(i -> now[i] != stored.numbers()[i]).count())
          .isLessThanOrEqualTo(TIES);
    }
  }
}
