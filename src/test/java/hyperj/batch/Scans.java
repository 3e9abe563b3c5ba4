package hyperj.batch;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.SyntheticScene;
import hyperj.cli.Run;
import hyperj.cube.Cube;
import hyperj.cube.SampleType;
import hyperj.cube.Scene;
import hyperj.io.RasterWriter;
import hyperj.task.Outputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Folders of synthetic cubes, and models for them. */
public final class Scans {
  static final int BANDS = 12;

  private Scans() {}

  public static Path write(Path file, int width, int height, long seed) {
    return write(file, SyntheticScene.generate(width, height, BANDS, seed).cube());
  }

  public static Path write(Path file, Cube cube) {
    Outputs.protecting(List.of())
        .writeAll(outputs -> RasterWriter.write(file, outputs, cube, SampleType.FLOAT32));
    return file;
  }

  /** Trains on a scene of its own, which it leaves beside the model. */
  public static Path train(Path model, Object... options) {
    Scene scene = SyntheticScene.generate(48, 40, BANDS, 1);
    Path cube = write(model.resolveSibling("training.hdr"), scene.cube());
    Path labels =
        Run.write(
            model.resolveSibling("training labels.hdr"), scene.labels().where(i -> i % 11 == 0));
    Run.of("train", "--cube", cube, "--labels", labels, "--model", model, options).succeeded();
    return model;
  }

  public static Run batch(Path input, Path model, Path output, Object... options) {
    return Run.of("batch", "--input", input, "--model", model, "--output", output, options);
  }

  /** What a user sees of a folder. */
  public static List<String> visible(Path folder) {
    return Stream.of(Objects.requireNonNull(folder.toFile().list()))
        .filter(name -> !name.equals(".hyperj"))
        .sorted()
        .toList();
  }

  /** What a batch should write for these cubes, in the order of {@link #visible}. */
  static List<String> outputsOf(String... stems) {
    return Stream.concat(
            Stream.of("areas.csv"),
            Stream.of(stems).flatMap(stem -> Stream.of(stem + ".tif", stem + ".tif.aux.xml")))
        .sorted()
        .toList();
  }

  /** What runs have left unfinished in an output folder. */
  public static List<String> leftovers(Path output) {
    String[] names = output.resolve(".hyperj").toFile().list();
    return Stream.of(names == null ? new String[0] : names)
        .filter(name -> name.startsWith("run-"))
        .sorted()
        .toList();
  }

  /** For each map, something that changes whenever it is written. */
  static Map<String, String> versions(Path output) throws IOException {
    Map<String, String> versions = new TreeMap<>();
    for (String name : visible(output)) {
      if (name.endsWith(".tif")) {
        BasicFileAttributes file =
            Files.readAttributes(output.resolve(name), BasicFileAttributes.class);
        versions.put(name, file.fileKey() + " " + file.lastModifiedTime());
      }
    }
    return versions;
  }

  public static void assertSameFiles(Path actual, Path expected) {
    assertThat(visible(actual)).isEqualTo(visible(expected));
    for (String name : visible(expected)) {
      assertThat(actual.resolve(name)).hasSameBinaryContentAs(expected.resolve(name));
    }
  }
}
