package hyperj.benchmark;

import hyperj.method.Methods;
import hyperj.method.Recipe;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * {@code auto} from labels as people give them, beside the release's and two baselines on the same
 * labels: {@code suite [RUNS] [FIRST]}. Its mean must lead the release's by 1.5 points, and no case
 * may trail it by 3.
 */
public final class SuiteBenchmark {
  private record Case(String scene, String split) {}

  private SuiteBenchmark() {}

  private static List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    for (String scene : List.of(Scenes.PINES, "salinas-a", "potsdam", "jasper", "pavia-crop")) {
      Stream.of("strokes", "one-roi", "5").forEach(split -> cases.add(new Case(scene, split)));
    }
    cases.addAll(
        List.of(
            new Case(Scenes.PINES, "15"),
            new Case(Scenes.PINES, "regions"),
            new Case("potsdam", "regions"),
            new Case("chondro", "strokes"),
            new Case("ksc-pixels", "5"),
            new Case("salami", "across")));
    return cases;
  }

  public static void main(String[] args) throws IOException {
    int runs = args.length > 0 ? Integer.parseInt(args[0]) : 20;
    int first = args.length > 1 ? Integer.parseInt(args[1]) : 0;
    System.out.println(
        "| scene, labels | `auto` | the release's | gain | `svm` | `random-forest` |\n|---|---|---|---|---|---|");
    List<double[]> rows = new ArrayList<>();
    try (Workspace work = new Workspace()) {
      for (Case each : cases()) {
        List<Experiment> experiments =
            IntStream.range(first, first + runs)
                .mapToObj(run -> Experiment.draw(each.scene(), each.split(), run))
                .toList();
        double[] row = {
          mean("auto", experiments),
          Arrays.stream(FirstRelease.accuracies(experiments, work)).average().orElseThrow(),
          mean("svm", experiments),
          mean("random-forest", experiments)
        };
        print(each.scene() + " " + each.split(), row, -3);
        rows.add(row);
      }
    }
    double[] means = new double[rows.get(0).length];
    Arrays.setAll(means, i -> rows.stream().mapToDouble(row -> row[i]).average().orElseThrow());
    print("**mean**", means, 1.5);
  }

  private static double mean(String method, List<Experiment> experiments) {
    Recipe recipe = Methods.named(method);
    return experiments.stream()
        .mapToDouble(experiment -> experiment.accuracy(experiment.train(recipe)))
        .average()
        .orElseThrow();
  }

  private static void print(String name, double[] row, double leastGain) {
    double gain = row[0] - row[1];
    System.out.printf(
        Locale.ROOT,
        "| %s | %.1f | %.1f | %+.1f%s | %.1f | %.1f |%n",
        name,
        row[0],
        row[1],
        gain,
        gain < leastGain ? " **missed**" : "",
        row[2],
        row[3]);
  }
}
