package hyperj.benchmark;

import hyperj.cube.Scene;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/**
 * Whole processes beside the first release's, in turn, each with its own model: {@code release
 * [RUNS] [METHOD]}.
 */
public final class ReleaseBenchmark {
  private static final int LARGE = 1450;

  /**
   * Commands, in which MODEL is a file of each version's own, on a share of Indian Pines' labels.
   */
  private record Job(
      String method, String share, String name, String target, List<String> commands) {}

  private static final String CLASSIFY = "classify --model MODEL --map map.tif --cube ";

  private ReleaseBenchmark() {}

  private static String train(String method) {
    return "train --cube small.hdr --labels labels.tif --model MODEL --method " + method;
  }

  private static Job training(String method, String share) {
    return new Job(method, share, "train", "1, 2", List.of(train(method)));
  }

  public static void main(String[] args) throws IOException {
    int runs = args.length > 0 ? Integer.parseInt(args[0]) : 5;
    List<Job> jobs =
        List.of(
            new Job(
                "auto",
                "10%",
                "train and classify",
                "1",
                List.of(train("auto"), CLASSIFY + "small.hdr")),
            // With the models of the job before.
            new Job(
                "auto", "10%", "classify 1450 x 1450", "1.4, 2.5", List.of(CLASSIFY + "large.hdr")),
            training("sae-svm", "50%"),
            training("sparse-joint", "30%"));
    Scene scene = Scenes.open(Scenes.PINES);
    try (Workspace work = new Workspace()) {
      String release = FirstRelease.launcher(work);
      work.writeTiled(scene.cube(), scene.cube().width(), "small.hdr");
      work.writeTiled(scene.cube(), LARGE, "large.hdr");
      System.out.println(
          "| work | the release | today | times as fast | must, aim |\n|---|---|---|---|---|");
      for (Job job : jobs) {
        if (args.length < 2 || args[1].equals(job.method())) {
          work.writeLabels(Labelling.draw(scene.labels(), job.share(), 0), "labels.tif");
          double[] seconds =
              work.medians(
                  List.of(by(release, "old.hyperj", job), by(Workspace.HYPERJ, "new.hyperj", job)),
                  runs);
          System.out.printf(
              Locale.ROOT,
              "| `%s` at %s: %s | %.2f s | %.2f s | %.2f | %s |%n",
              job.method(),
              job.share(),
              job.name(),
              seconds[0],
              seconds[1],
              seconds[0] / seconds[1],
              job.target());
        }
      }
    }
  }

  private static List<String> by(String launcher, String model, Job job) {
    return job.commands().stream()
        .map(command -> launcher + " " + command.replace("MODEL", model))
        .toList();
  }
}
