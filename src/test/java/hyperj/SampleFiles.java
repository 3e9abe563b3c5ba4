package hyperj;

import hyperj.cube.Cube;
import hyperj.cube.SampleType;
import hyperj.cube.Scene;
import hyperj.io.RasterWriter;
import hyperj.task.Outputs;
import java.nio.file.Path;
import java.util.List;

/** Writes the sample of {@code test-images/} into the folder that is its argument. */
public final class SampleFiles {
  private SampleFiles() {}

  public static void main(String[] arguments) {
    write(Path.of(arguments[0]));
  }

  static void write(Path folder) {
    Scene scene = SyntheticScene.generate(144, 108, 60, 1);
    Cube cube = scene.cube();
    try (Outputs outputs = Outputs.protecting(List.of())) {
      RasterWriter.write(folder.resolve("sample.hdr"), outputs, cube, SampleType.INT16);
      RasterWriter.write(
          folder.resolve("sample-labels.hdr"), outputs, scene.labels(), cube.metadata());
      outputs.commit();
    }
  }
}
