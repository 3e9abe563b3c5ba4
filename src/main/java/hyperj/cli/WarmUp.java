package hyperj.cli;

import hyperj.command.input.SampleScene;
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
final class WarmUp {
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
            List.of("classify", "--cube=" + cube, model, "--map=" + folder.resolve("map.tif")),
            List.of(
                "unmix",
                "--cube=" + cube,
                "--labels=" + labels,
                "--abundances=" + folder.resolve("amounts.tif")))) {
      Main.run(command, System.out, System.err, false);
    }
  }

  private static void writeSample(Path cubeFile, Path labelsFile) {
    Scene sample = SampleScene.read();
    try (Outputs outputs = Outputs.protecting(List.of())) {
      RasterWriter.write(cubeFile, outputs, sample.cube(), SampleType.INT16);
      RasterWriter.write(
          labelsFile, outputs, sample.labels().where(i -> i % 50 == 0), sample.cube().metadata());
      outputs.commit();
    }
  }
}
