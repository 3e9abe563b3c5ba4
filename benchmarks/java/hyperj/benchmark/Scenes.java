package hyperj.benchmark;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Scene;
import hyperj.io.CubeFiles;
import hyperj.io.LabelRasters;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** The real scenes under {@code HYPERJ_DATA}. */
final class Scenes {
  static final List<String> LABELLED =
      List.of("indian-pines", "salinas-a", "potsdam", "jasper", "chondro", "ksc-pixels");

  private Scenes() {}

  static Path folder(String scene) {
    return Path.of(
        Objects.requireNonNullElse(System.getenv("HYPERJ_DATA"), "../shared/data"),
        "scenes",
        scene);
  }

  /** The cube with all its labels. */
  static Scene open(String scene) {
    Path header = folder(scene).resolve("cube.hdr");
    Cube cube = CubeFiles.open(Files.exists(header) ? header : folder(scene).resolve("cube.mat"));
    return new Scene(cube, labels(scene, "labels.mat"));
  }

  static Labels labels(String scene, String file) {
    return LabelRasters.read(folder(scene).resolve(file));
  }
}
