package hyperj.benchmark;

import hyperj.bands.ImportantBands;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Scene;
import hyperj.io.CubeFiles;
import hyperj.method.Methods;
import hyperj.stage.preprocess.Preprocessing;
import hyperj.task.Task;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Do six chosen bands classify better than six evenly spaced ones? They are chosen from the
 * training labels alone, and an RBF SVM on them is tested on all other labels. The times are those
 * of the whole process.
 */
public final class BandsBenchmark {
  private static final List<String> WITH_TARGET = List.of(Scenes.PINES, "pavia-crop", "chondro");
  private static final List<String> OTHERS =
      List.of("salinas-a", "jasper", "potsdam", "ksc-pixels");
  private static final int COUNT = 6;
  private static final int RUNS = 5;
  private static final double SECONDS = 5;

  private BandsBenchmark() {}

  public static void main(String[] args) throws IOException {
    String split = args.length > 0 ? args[0] : "10%";
    System.out.println(
        "| scene | 6 chosen | 6 evenly spaced, from end to end | in the middles of sixths | all bands | seconds | with all labels |\n|---|---|---|---|---|---|---|");
    try (Workspace folder = new Workspace()) {
      for (String scene : Stream.concat(WITH_TARGET.stream(), OTHERS.stream()).toList()) {
        List<double[]> runs =
            IntStream.range(0, RUNS)
                .mapToObj(run -> accuracies(Experiment.draw(scene, split, run)))
                .toList();
        double[] means =
            IntStream.range(0, 4)
                .mapToDouble(i -> runs.stream().mapToDouble(run -> run[i]).average().orElseThrow())
                .toArray();
        boolean missed =
            split.equals("10%")
                && WITH_TARGET.contains(scene)
                && means[0] <= Math.max(means[1], means[2]);
        System.out.printf(
            Locale.ROOT,
            "| %s | %.1f%s | %.1f | %.1f | %.1f | %s | %s |%n",
            scene,
            means[0],
            missed ? " **missed**" : "",
            means[1],
            means[2],
            means[3],
            seconds(folder, scene, Experiment.draw(scene, split, 0).training()),
            seconds(folder, scene, Scenes.labels(scene, "labels.mat")));
      }
    }
  }

  /** In the order of the table's columns. Even spacing is among the bands that have data. */
  private static double[] accuracies(Experiment experiment) {
    ImportantBands found;
    try (Cube cube = CubeFiles.open(experiment.cube())) {
      found =
          ImportantBands.find(
              List.of(new Scene(cube, experiment.training())),
              Preprocessing.NONE,
              COUNT,
              1,
              Task.silent());
    }
    List<Integer> all = found.candidates();
    return Stream.of(
            found.chosen(),
            IntStream.range(0, COUNT)
                .mapToObj(i -> all.get(Math.round(i * (all.size() - 1f) / (COUNT - 1))))
                .toList(),
            IntStream.range(0, COUNT)
                .mapToObj(i -> all.get((2 * i + 1) * all.size() / (2 * COUNT)))
                .toList(),
            all)
        .map(
            bands ->
                bands.stream()
                    .map(band -> String.valueOf(band + 1))
                    .collect(Collectors.joining(",")))
        .map(bands -> Methods.named("svm").with(Preprocessing.of(Map.of("bands", bands))))
        .mapToDouble(recipe -> experiment.accuracy(experiment.train(recipe)))
        .toArray();
  }

  private static String seconds(Workspace folder, String scene, Labels labels) {
    folder.writeLabels(labels, "labels.tif");
    String command =
        "%s bands --cube %s --labels labels.tif --output bands.csv --plot bands.png"
            .formatted(Workspace.HYPERJ, Scenes.cube(scene));
    double seconds = folder.medians(List.of(List.of(command)), 3)[0];
    return String.format(Locale.ROOT, "%.1f%s", seconds, seconds < SECONDS ? "" : " **missed**");
  }
}
