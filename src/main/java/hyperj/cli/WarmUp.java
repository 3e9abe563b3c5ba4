package hyperj.cli;

import hyperj.command.input.SampleScene;
import hyperj.cube.Cube;
import hyperj.cube.SampleType;
import hyperj.cube.Scene;
import hyperj.io.RasterWriter;
import hyperj.task.Outputs;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs the everyday commands once on the sample, in the folder that it is given. The launcher has
 * the JVM archive the classes that this loads, so that real runs start sooner.
 */
public final class WarmUp {
  private WarmUp() {}

  public static void main(String[] args) {
    Main.quietLibraries();
    Path folder = Path.of(args[0]);
    Path cube = folder.resolve("cube.tif");
    Path labels = folder.resolve("labels.tif");
    writeSample(cube, labels);
    String model = "--model=" + folder.resolve("sample.hyperj");
    for (List<String> command :
        List.of(
            List.of("demo", "--output=" + folder),
            List.of("info", "--cube=" + cube, "--json"),
            List.of("train", "--cube=" + cube, "--labels=" + labels, model),
            List.of("classify", "--cube=" + cube, model, "--map=" + folder.resolve("map.tif")))) {
      Main.run(command, System.out, System.err, false);
    }
  }

  private static void writeSample(Path cubeFile, Path labelsFile) {
    Scene sample = SampleScene.read();
    Cube cube = sample.cube();
    try (Outputs outputs = Outputs.protecting(List.of())) {
      try (RasterWriter writer =
          RasterWriter.create(
              cubeFile,
              outputs,
              cube.width(),
              cube.height(),
              cube.bands(),
              SampleType.INT16,
              cube.metadata())) {
        writer.write(cube.bounds(), cube.read(cube.bounds()));
      }
      RasterWriter.write(
          labelsFile, outputs, sample.labels().where(i -> i % 50 == 0), cube.metadata());
      outputs.commit();
    }
  }
}
