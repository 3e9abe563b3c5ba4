package hyperj.benchmark;

import hyperj.cube.Labels;
import hyperj.cube.Scene;
import hyperj.workbench.Driver;
import hyperj.workbench.jobs.BackgroundJobs;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** How long the workbench's map takes to follow a stroke, on indian-pines. The target is 1 s. */
public final class PreviewBenchmark {
  private static final int STROKES = 7;

  private PreviewBenchmark() {}

  public static void main(String[] args) throws InterruptedException {
    System.out.println(
        "| labelled pixels | median | slowest (target: 1 s) | refined, from the stroke |\n|---|---|---|---|");
    Scene scene = Scenes.open("indian-pines");
    for (String way : List.of("9%", "strokes")) {
      measure(scene, Labelling.draw(scene.labels(), way, 1));
    }
  }

  private static void measure(Scene scene, Labels start) throws InterruptedException {
    Labels truth = scene.labels();
    Driver driver = new Driver(scene.cube(), start);
    BackgroundJobs activity = driver.bench.activity();
    driver.bench.start();
    driver.settle();
    RandomGenerator random = new SplittableRandom(1);
    double[] seconds = new double[STROKES];
    long began = 0;
    for (int stroke = 0; stroke < STROKES; stroke++) {
      int label = random.nextInt(truth.size());
      activity.say("");
      began = System.nanoTime();
      driver.paint(
          truth.legend().indexOf(truth.numbers()[label]),
          truth.x(label),
          truth.y(label),
          truth.x(label),
          truth.y(label));
      // The message follows the last tile of the map.
      driver.until(() -> !activity.message().isEmpty());
      seconds[stroke] = (System.nanoTime() - began) / 1e9;
    }
    driver.settle();
    double refined = (System.nanoTime() - began) / 1e9;
    Arrays.sort(seconds);
    System.out.printf(
        Locale.ROOT,
        "| %,d | %.2f s | %.2f s%s | %.1f s |%n",
        driver.bench.sheet().labels().size(),
        seconds[STROKES / 2],
        seconds[STROKES - 1],
        seconds[STROKES - 1] > 1 ? " **missed**" : "",
        refined);
  }
}
