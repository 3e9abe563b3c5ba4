package hyperj.benchmark;

import hyperj.cube.Scene;
import hyperj.evaluation.MethodOutcome;
import hyperj.evaluation.Metric;
import hyperj.evaluation.SplitKind;
import hyperj.evaluation.Spread;
import hyperj.method.Methods;
import hyperj.method.Recipe;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Every method on one scene from three strokes a class, and from 10% of the labels at random and in
 * buffered blocks: {@code methods [RUNS] [SCENE]}. It also draws the manual's chart.
 */
public final class MethodsBenchmark {
  private static final Path CHART = Path.of("target", "methods.png");

  private MethodsBenchmark() {}

  public static void main(String[] args) throws IOException {
    int runs = args.length > 0 ? Integer.parseInt(args[0]) : 3;
    String scene = args.length > 1 ? args[1] : Scenes.PINES;
    System.out.println("| method | strokes | random split | buffered blocks |\n|---|---|---|---|");
    List<MethodsChart.Row> rows = new ArrayList<>();
    for (Recipe recipe : Methods.all()) {
      List<Spread> shares = new ArrayList<>(List.of(fromStrokes(recipe, scene, runs)));
      fromATenth(recipe, scene, runs)
          .forEach(outcome -> shares.add(outcome.spread(Metric.OVERALL_ACCURACY)));
      List<String> cells = shares.stream().map(share -> share.format(100, "%.2f")).toList();
      System.out.println("| `" + recipe.name() + "` | " + String.join(" | ", cells) + " |");
      rows.add(new MethodsChart.Row(recipe.name(), shares));
    }
    MethodsChart.write(rows, CHART);
    System.out.println("\nThe chart is " + CHART + ".");
  }

  private static Spread fromStrokes(Recipe recipe, String scene, int runs) {
    return Spread.of(
        IntStream.range(0, runs)
            .mapToObj(run -> Experiment.draw(scene, "strokes", run))
            .mapToDouble(experiment -> experiment.accuracy(experiment.train(recipe)) / 100)
            .toArray());
  }

  private static List<MethodOutcome> fromATenth(Recipe recipe, String name, int runs) {
    Scene scene = Scenes.open(name);
    try {
      return Trials.of(scene, recipe, 0.1, List.of(SplitKind.RANDOM, SplitKind.BLOCKS), runs);
    } finally {
      scene.cube().close();
    }
  }
}
