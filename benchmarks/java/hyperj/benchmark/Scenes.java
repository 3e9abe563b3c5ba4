package hyperj.benchmark;

import hyperj.cube.Labels;
import hyperj.cube.Scene;
import hyperj.io.CubeFiles;
import hyperj.io.LabelRasters;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** The real scenes under {@code HYPERJ_DATA}. */
final class Scenes {
  static final String PINES = "indian-pines";

  /** Each band of it is stretched to 8 bits. Most targets were set on it. */
  static final String STRETCHED_PINES = "indian-pines-8-bit";

  private Scenes() {}

  /** Absolute, since processes run in other folders. */
  static Path folder(String scene) {
    return Path.of(
            Objects.requireNonNullElse(System.getenv("HYPERJ_DATA"), "../shared/data"),
            "scenes",
            scene.equals(STRETCHED_PINES) ? PINES : scene)
        .toAbsolutePath();
  }

  static Path cube(String scene) {
    Path header = folder(scene).resolve("cube.hdr");
    return Files.exists(header)
        ? header
        : folder(scene).resolve(scene.equals(PINES) ? "cube-16-bit.mat" : "cube.mat");
  }

  /** The cube with all its labels. */
  static Scene open(String scene) {
    return new Scene(CubeFiles.open(cube(scene)), labels(scene, "labels.mat"));
  }

  static Labels labels(String scene, String file) {
    return LabelRasters.read(folder(scene).resolve(file));
  }
}
