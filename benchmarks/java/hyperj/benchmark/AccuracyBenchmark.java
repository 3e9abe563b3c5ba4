package hyperj.benchmark;

import hyperj.evaluation.Spread;
import hyperj.method.Methods;
import hyperj.method.Recipe;
import hyperj.model.Model;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Overall accuracy against the targets: {@code accuracy [METHOD] [SCENE] [SPLIT] [--runs N]
 * [option=value ...]}. With a method, a scene and a split, it also measures what has no target.
 */
public final class AccuracyBenchmark {
  private static final double NONE = Double.NaN;

  private record Target(String method, String scene, String split, double percent) {
    /** Splits of a few pixels differ by several points, so they need more runs. */
    int runs() {
      return split.equals("disjoint") ? 1 : split.endsWith("%") ? 5 : 20;
    }
  }

  private static final List<Target> TARGETS =
      List.of(
          new Target("auto", Scenes.STRETCHED_PINES, "10%", 99.2),
          new Target("auto", Scenes.STRETCHED_PINES, "15", 92.5),
          new Target("auto", Scenes.STRETCHED_PINES, "disjoint", 92.5),
          new Target("auto", "salinas-a", "5", 96),
          new Target("auto", "potsdam", "10%", 72),
          new Target("auto", "jasper", "15", 94.5),
          new Target("auto", "chondro", "15", 79.5),
          new Target("auto", "ksc-pixels", "10%", 91),
          new Target("auto", "salinas-a", "one-roi", 91),
          new Target("auto", "jasper", "one-roi", 90.5),
          new Target("sae-svm", Scenes.STRETCHED_PINES, "50%", 86.5),
          new Target("sae-lr", Scenes.STRETCHED_PINES, "50%", 90),
          new Target("sae-lr", "ksc-pixels", "50%", 93),
          new Target("sae-lr-spatial", Scenes.STRETCHED_PINES, "50%", 96.5),
          new Target("spectral-cnn", Scenes.PINES, "5%", 86.5),
          new Target("spectral-cnn", Scenes.PINES, "10%", 92.7),
          new Target("spectral-cnn", Scenes.PINES, "20%", 96.6),
          new Target("sparse-joint", Scenes.STRETCHED_PINES, "30%", 96),
          new Target("sparse-joint", "salinas-a", "30%", 99),
          new Target("sae-2dcnn", Scenes.STRETCHED_PINES, "10%", 94),
          new Target("sae-2dcnn", Scenes.STRETCHED_PINES, "80%", 99.5),
          new Target("epls", Scenes.STRETCHED_PINES, "5%", 85),
          new Target("epls", Scenes.STRETCHED_PINES, "30%", 96.5));

  private AccuracyBenchmark() {}

  public static void main(String[] args) {
    List<String> words = new ArrayList<>();
    Map<String, String> options = new HashMap<>();
    int runs = 0;
    for (Iterator<String> rest = List.of(args).iterator(); rest.hasNext(); ) {
      String arg = rest.next();
      if (arg.equals("--runs")) {
        runs = Integer.parseInt(rest.next());
      } else if (arg.contains("=")) {
        options.put(arg.split("=", 2)[0], arg.split("=", 2)[1]);
      } else {
        words.add(arg);
      }
    }
    List<Target> chosen =
        TARGETS.stream()
            .filter(t -> List.of(t.method(), t.scene(), t.split()).containsAll(words))
            .toList();
    if (chosen.isEmpty() && words.size() == 3) {
      chosen = List.of(new Target(words.get(0), words.get(1), words.get(2), NONE));
    }
    System.out.println(
        "| method | scene, split | runs | overall accuracy | target | training |\n|---|---|---|---|---|---|");
    for (Target target : chosen) {
      report(target, Methods.named(target.method()).with(options), runs > 0 ? runs : target.runs());
    }
  }

  /** The accuracy in percent, and the mean time of training. */
  private record Result(Spread percent, double seconds) {}

  private static Result measure(Recipe recipe, String sceneName, String split, int runs) {
    double[] percents = new double[runs];
    long nanos = 0;
    for (int run = 0; run < runs; run++) {
      Experiment experiment = Experiment.draw(sceneName, split, run);
      long start = System.nanoTime();
      Model model = experiment.train(recipe);
      nanos += System.nanoTime() - start;
      percents[run] = experiment.accuracy(model);
    }
    return new Result(Spread.of(percents), nanos / 1e9 / runs);
  }

  private static void report(Target target, Recipe recipe, int runs) {
    Result result = measure(recipe, target.scene(), target.split(), runs);
    String verdict =
        Double.isNaN(target.percent())
            ? ""
            : target.percent() + (result.percent().mean() >= target.percent() ? "" : " **missed**");
    System.out.printf(
        Locale.ROOT,
        "| `%s` | %s %s | %d | %s | %s | %.1f s |%n",
        target.method(),
        target.scene(),
        target.split(),
        runs,
        result.percent().format(1, "%.2f"),
        verdict,
        result.seconds());
  }
}
