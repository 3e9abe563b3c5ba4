package hyperj.benchmark;

import hyperj.HyperJ;
import hyperj.cube.Cube;
import hyperj.model.Model;
import hyperj.task.Task;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The first release, which benchmarks run beside today's code. It is built from git's history. */
final class FirstRelease {
  private static final String COMMIT = "c3e55d8";
  private static final Path TREE = Path.of("target", "release-" + COMMIT).toAbsolutePath();

  private FirstRelease() {}

  /** Its {@code hyperj}, built if need be. */
  static String launcher(Workspace work) throws IOException {
    String launcher = TREE.resolve("hyperj").toString();
    if (!Files.exists(Path.of(launcher))) {
      String project = Path.of("").toAbsolutePath().toString();
      Files.createDirectories(TREE);
      work.run(List.of("git", "-C", project, "archive", "-o", work.file("tree.tar") + "", COMMIT));
      work.run(List.of("tar", "-xf", "tree.tar", "-C", TREE.toString()));
    }
    work.run(List.of(launcher, "--version"));
    return launcher;
  }

  /** The accuracy of its {@code auto} in each experiment, in percent. */
  static double[] accuracies(List<Experiment> experiments, Workspace work) throws IOException {
    launcher(work);
    Path built = TREE.resolve("target/launcher");
    String classPath =
        String.join(
            File.pathSeparator,
            built.resolve("HyperJ_.jar").toString(),
            Files.readString(built.resolve("classpath")).strip(),
            Path.of("target/test-classes").toAbsolutePath().toString());
    List<String> command = new ArrayList<>(List.of("java", "-cp", classPath, Maps.class.getName()));
    for (Experiment experiment : experiments) {
      work.writeLabels(experiment.training(), "labels-" + experiment.seed() + ".tif");
      command.addAll(
          List.of("" + experiment.seed(), "" + experiment.cube(), "" + experiment.testCube()));
    }
    work.run(command);
    return experiments.stream()
        .mapToDouble(
            experiment -> work.accuracy("map-" + experiment.seed() + ".tif", experiment.test()))
        .toArray();
  }

  /** Runs on the release's classes, so it uses supported Java alone. */
  static final class Maps {
    private Maps() {}

    /** For each experiment: its seed, the cube to train on, and the cube to map. */
    public static void main(String[] args) {
      for (int i = 0; i < args.length; i += 3) {
        try (Cube cube = HyperJ.open(Path.of(args[i + 1]));
            Cube other = HyperJ.open(Path.of(args[i + 2]))) {
          Model model =
              HyperJ.train(
                  cube,
                  HyperJ.labels(Path.of("labels-" + args[i] + ".tif"), cube),
                  "auto",
                  Map.of(),
                  Long.parseLong(args[i]),
                  Task.silent());
          HyperJ.save(HyperJ.classify(model, other), other, Path.of("map-" + args[i] + ".tif"));
        }
      }
    }
  }
}
