package hyperj.method;

import hyperj.HyperJ;
import hyperj.SyntheticScene;
import hyperj.cube.Cube;
import hyperj.cube.SampleType;
import hyperj.cube.Scene;
import hyperj.io.CubeFiles;
import hyperj.io.RasterWriter;
import hyperj.model.Model;
import hyperj.stage.preprocess.Normalization;
import hyperj.stage.preprocess.Preprocessing;
import hyperj.stage.preprocess.Ranges;
import hyperj.stage.preprocess.Smoothing;
import hyperj.task.Outputs;
import hyperj.task.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes the fixtures of {@link StoredModelsTest} that are missing. Those that exist stand for what
 * users have stored, and are never made again.
 */
public final class StoredModels {
  static final Path FOLDER = Path.of("src/test/fixtures/format-1");
  static final Path CUBE = FOLDER.resolve("cube.tif");

  /** Narrow layers keep the files small. A method takes those of these options that it has. */
  private static final Map<String, String> SMALL =
      Map.of(
          "layers",
          "12,8",
          "dense",
          "16",
          "units",
          "16",
          "atoms",
          "12",
          "trees",
          "10",
          "components",
          "4",
          "window",
          "3");

  private static final Map<String, Map<String, String>> OWN =
      Map.of(
          "epls", Map.of("filters", "10", "depth", "2"),
          "spectral-cnn", Map.of("filters", "4,4,4"),
          "sparse-joint", Map.of("filters", "4,4,4,4", "sparsity", "3"),
          "sae-2dcnn", Map.of("filters", "6,6", "window", "7"),
          "pca-2dcnn", Map.of("filters", "6,6", "window", "7"));

  private StoredModels() {}

  public static void main(String[] args) throws IOException {
    Scene scene = SyntheticScene.generate(48, 36, 16, 1);
    if (!Files.exists(CUBE)) {
      writeCube(scene.cube());
    }
    try (Cube cube = CubeFiles.open(CUBE)) {
      Scene few = new Scene(cube, scene.labels().where(i -> i % 13 == 0));
      for (Recipe method : Methods.all()) {
        Map<String, String> options = new HashMap<>(SMALL);
        options.keySet().retainAll(method.settings().stream().map(Setting::key).toList());
        options.putAll(OWN.getOrDefault(method.name(), Map.of()));
        store(method.name(), method.with(options), few);
      }
      store(
          "svm-linear-preprocessed",
          Methods.named("svm")
              .with(Map.of("kernel", "linear", "vote", "true"))
              .with(
                  new Preprocessing(
                      Ranges.parse("bands", "2-15"),
                      Ranges.ALL,
                      null,
                      new Smoothing(5, 2, 0),
                      Normalization.SNV)),
          few);
      store(
          "auto-detail",
          Methods.named("auto").with(Map.of("detail", "0.5", "components", "4")),
          few);
      store(
          "auto-many-labels",
          Methods.named("auto"),
          new Scene(cube, scene.labels().where(i -> i % 4 == 0)));
    }
  }

  private static void writeCube(Cube cube) {
    try (Outputs outputs = Outputs.protecting(List.of())) {
      RasterWriter.write(CUBE, outputs, cube, SampleType.INT16);
      outputs.commit();
    }
  }

  private static void store(String name, Recipe recipe, Scene scene) {
    Path file = FOLDER.resolve(name + ".hyperj");
    if (!Files.exists(file)) {
      Model model = recipe.train(List.of(scene), 1, Task.silent());
      HyperJ.save(model, file);
      HyperJ.save(
          model.classify(scene.cube(), Task.silent()), scene.cube(), FOLDER.resolve(name + ".tif"));
    }
  }
}
