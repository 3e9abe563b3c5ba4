package hyperj.command.input;

import hyperj.cube.ArrayRaster;
import hyperj.cube.Cube;
import hyperj.cube.Raster;
import hyperj.cube.Scene;
import hyperj.io.CubeFiles;
import hyperj.io.LabelRasters;
import hyperj.task.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** The synthetic scene in the jar. */
public final class SampleScene {
  private static final List<String> FILES =
      List.of("sample.hdr", "sample.img", "sample-labels.hdr", "sample-labels.img");

  private SampleScene() {}

  /** In memory, with the true class of every pixel as its labels. */
  public static Scene read() {
    try {
      Path folder = Files.createTempDirectory("hyperj-");
      try {
        return unpackedInto(folder);
      } finally {
        FILES.forEach(name -> folder.resolve(name).toFile().delete());
        folder.toFile().delete();
      }
    } catch (IOException e) {
      throw BadInputException.cannot(
          "unpack the sample into", Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }

  private static Scene unpackedInto(Path folder) throws IOException {
    for (String name : FILES) {
      try (InputStream in = SampleScene.class.getResourceAsStream("/test-images/" + name)) {
        Files.copy(Objects.requireNonNull(in, name), folder.resolve(name));
      }
    }
    try (Cube file = CubeFiles.open(folder.resolve("sample.hdr"))) {
      Raster values =
          new ArrayRaster(file.width(), file.height(), file.bands(), file.read(file.bounds()));
      return new Scene(
          Cube.of("sample", values).withMetadata(file.metadata().withGains(null)),
          LabelRasters.read(folder.resolve("sample-labels.hdr")));
    }
  }
}
