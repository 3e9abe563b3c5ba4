package hyperj.benchmark;

import hyperj.cube.Labels;
import hyperj.cube.MapClass;
import hyperj.cube.Scene;
import hyperj.live.LiveClassifier;
import hyperj.method.Methods;
import hyperj.task.Task;
import hyperj.workbench.LabellingHints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Do suggested places improve a map more than random ones? A simulated user starts with one dab a
 * class, and in each round dabs five places with the true class. Both ways are offered only pixels
 * whose class is known, and are scored on the pixels that neither has labelled.
 */
public final class SuggestBenchmark {
  private static final List<String> SCENES = List.of(Scenes.PINES, "salinas-a", "potsdam");
  private static final int RUNS = 10;
  private static final int ROUNDS = 6;

  private SuggestBenchmark() {}

  public static void main(String[] args) {
    System.out.println(
        "| scene | start | 30 random places | 30 suggested | lead (target: above 0) | runs won |\n|---|---|---|---|---|---|");
    for (String name : args.length > 0 ? List.of(args) : SCENES) {
      Scene scene = Scenes.open(name);
      LiveClassifier live =
          new LiveClassifier(scene.cube(), Methods.named("auto"), 1, Task.silent());
      List<double[]> runs =
          IntStream.rangeClosed(1, RUNS).mapToObj(seed -> run(scene, live, seed)).toList();
      double lead = mean(runs, 2) - mean(runs, 1);
      System.out.printf(
          Locale.ROOT,
          "| %s | %.1f | %.1f | %.1f | %+.1f%s | %d of %d |%n",
          name,
          mean(runs, 0),
          mean(runs, 1),
          mean(runs, 2),
          lead,
          lead > 0 ? "" : " **missed**",
          runs.stream().filter(run -> run[2] > run[1]).count(),
          RUNS);
    }
  }

  private static double mean(List<double[]> runs, int column) {
    return runs.stream().mapToDouble(run -> run[column]).average().orElseThrow();
  }

  /** The accuracy at the start, after random places and after suggested ones. */
  private static double[] run(Scene scene, LiveClassifier live, long seed) {
    Labels truth = scene.labels();
    RandomGenerator random = new SplittableRandom(seed);
    BitSet start = new BitSet();
    for (MapClass kind : truth.legend().classes()) {
      int[] members = Labelling.members(truth, kind);
      dab(truth, members[random.nextInt(members.length)], start);
    }
    BitSet byChance = (BitSet) start.clone();
    for (int place = 0; place < ROUNDS * LabellingHints.PLACES; place++) {
      dab(
          truth,
          random.ints(0, truth.size()).filter(i -> !byChance.get(i)).findFirst().orElseThrow(),
          byChance);
    }
    BitSet advised = (BitSet) start.clone();
    for (int round = 0; round < ROUNDS; round++) {
      live.suggest(
              List.of(truth.where(advised::get)),
              0,
              LabellingHints.PLACES,
              site -> find(truth, site.x(), site.y()) >= 0,
              Task.silent())
          .forEach(place -> dab(truth, find(truth, place.x(), place.y()), advised));
    }
    Labels test = truth.where(i -> !byChance.get(i) && !advised.get(i));
    return Stream.of(start, byChance, advised)
        .map(
            chosen ->
                Methods.named("auto")
                    .train(List.of(scene.withLabels(truth.where(chosen::get))), 1, Task.silent()))
        .mapToDouble(model -> Labelling.accuracy(model.classify(scene.cube(), Task.silent()), test))
        .toArray();
  }

  /** Marks those of the 3 x 3 pixels around a label that have its class. */
  private static void dab(Labels truth, int centre, BitSet chosen) {
    for (int around = 0; around < 9; around++) {
      int label = find(truth, truth.x(centre) + around % 3 - 1, truth.y(centre) + around / 3 - 1);
      if (label >= 0 && truth.numbers()[label] == truth.numbers()[centre]) {
        chosen.set(label);
      }
    }
  }

  private static int find(Labels truth, int x, int y) {
    return x < 0 || x >= truth.width()
        ? -1
        : Arrays.binarySearch(truth.pixels(), (long) y * truth.width() + x);
  }
}
