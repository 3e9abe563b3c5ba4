package hyperj.method;
import hyperj.cube.Labels;
import hyperj.cube.Cube;
import org.junit.jupiter.api.Test;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import hyperj.model.ModelFile;
import hyperj.model.Model;
import java.util.List;
import hyperj.cube.ClassMap;
import java.util.stream.IntStream;
import java.nio.file.Files;
import hyperj.io.LabelRasters;
import hyperj.io.CubeFiles;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.ParameterizedTest;
import hyperj.task.Task;
import java.util.stream.Stream;
import static org.assertj.core.api.Assertions.assertThat;

/** Models that the first release stored still open, and still give the maps that they gave. */
class StoredModelsTest {
  /** Another processor rounds differently, which can tip a pixel that two classes tie for. */
  private static final int TIES = 3;

  static List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(StoredModels.FOLDER)) {
      return files.map(file -> file.getFileName().toString()).filter(name -> name.endsWith(".hyperj")).map(name -> name.replace(".hyperj", "")).sorted().toList();
    }
  }

  @Test
  void everyMethodHasAStoredModel() throws IOException {
    assertThat(names()).containsAll(Methods.all().stream().map(Recipe::name).toList());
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
      assertThat(Arrays.stream(map.numbers()).filter(number -> number != 0).count()).isEqualTo(stored.size());
      assertThat(IntStream.range(0, now.length).filter(i -> now[i] != stored.numbers()[i]).count()).isLessThanOrEqualTo(TIES);
    }
  }
}
