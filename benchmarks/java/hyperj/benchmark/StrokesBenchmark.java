package hyperj.benchmark;

import hyperj.method.Methods;
import java.util.Locale;
import java.util.stream.Stream;

/** From three dabs a class, {@code auto} may be at most 2 points behind the better baseline. */
public final class StrokesBenchmark {
  private static final int RUNS = 20;

  private StrokesBenchmark() {}

  public static void main(String[] args) {
    System.out.println(
        "| scene | `auto` | `svm` | `random-forest` | lead of `auto` (target: -2 or more) |\n|---|---|---|---|---|");
    for (String scene : Scenes.LABELLED) {
      double[] means =
          Stream.of("auto", "svm", "random-forest")
              .mapToDouble(
                  method ->
                      AccuracyBenchmark.measure(Methods.named(method), scene, "strokes", RUNS)
                          .mean())
              .toArray();
      double lead = means[0] - Math.max(means[1], means[2]);
      System.out.printf(
          Locale.ROOT,
          "| %s | %.1f | %.1f | %.1f | %+.1f%s |%n",
          scene,
          means[0],
          means[1],
          means[2],
          lead,
          lead < -2 ? " **missed**" : "");
    }
  }
}
