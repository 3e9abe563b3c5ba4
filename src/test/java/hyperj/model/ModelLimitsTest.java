package hyperj.model;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.SyntheticScene;
import hyperj.cube.Scene;
import hyperj.method.Methods;
import hyperj.method.Recipe;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelLimitsTest {
  private static final Scene SCENE = SyntheticScene.generate(16, 16, 12, 1);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "pca-1nn,size = 999,101 pixels",
    "pca-1nn,size = 0,does not fit",
    "sparse-joint,sparsity = -1,does not fit"
  })
  void anImpossibleSizeIsRefusedOnLoading(String method, String change, String cause)
      throws IOException {
    Path file = folder.resolve("changed.hyperj");
    Recipe recipe =
        Methods.named(method)
            .with(
                method.equals("sparse-joint")
                    ? Map.of("units", "0", "atoms", "4")
                    : Map.of("window", "3"));
    ModelFile.save(recipe.train(List.of(SCENE), 1, Task.silent()), file);
    ModelArchive archive = new ModelArchive(file);
    archive.write(
        archive.mutations().stream()
            .filter(mutation -> mutation.description().matches("classifier.*/" + change))
            .findFirst()
            .orElseThrow(),
        file);
    assertThatThrownBy(() -> ModelFile.load(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("changed.hyperj", cause);
  }
}
