package hyperj.benchmark;

import hyperj.cube.ClassMap;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.MapClass;
import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.cube.Scene;
import hyperj.method.Methods;
import hyperj.model.Model;
import hyperj.model.Rejection;
import hyperj.model.Tiling;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Leaves each class out of training, and counts what {@code --reject} catches and what it loses.
 */
public final class RejectBenchmark {
  private static final int RUNS = 5;
  private static final List<String> SPLITS = List.of("10%", "15", "strokes");

  private RejectBenchmark() {}

  public static void main(String[] args) {
    System.out.println(
        "| scene | class left out | "
            + String.join(": caught / lost | ", SPLITS)
            + ": caught / lost |\n|---|---|---|---|---|");
    for (String name : List.of("jasper", "salinas-a")) {
      Scene scene = Scenes.open(name);
      for (MapClass absent : scene.labels().legend().classes()) {
        System.out.printf(
            Locale.ROOT,
            "| %s | %d | %s |%n",
            name,
            absent.number(),
            SPLITS.stream()
                .map(split -> measure(scene, absent.number(), split))
                .collect(Collectors.joining(" | ")));
      }
    }
  }

  private static String measure(Scene scene, int absent, String split) {
    Labels truth = scene.labels();
    Labels known = truth.where(i -> truth.numbers()[i] != absent);
    Cube cube = scene.cube();
    double caught = 0;
    double lost = 0;
    for (int run = 0; run < RUNS; run++) {
      Labels training = Labelling.draw(known, split, run);
      // What is rejected does not depend on the method, so the quickest one serves.
      Model model =
          Methods.named("sam").train(List.of(scene.withLabels(training)), run, Task.silent());
      ClassMap map =
          new ClassMap(
              cube.width(), cube.height(), new int[cube.bounds().pixels()], model.legend());
      model.classify(
          cube,
          Tiling.sections(cube.bounds()),
          new Rejection(true, 0),
          Task.silent(),
          tile ->
              Regions.paste(
                  tile.numbers(),
                  tile.region(),
                  map.numbers(),
                  Region.of(map.width(), map.height()),
                  1));
      caught += rejected(map, Labelling.rest(truth, known)) / RUNS;
      lost += rejected(map, Labelling.rest(known, training)) / RUNS;
    }
    return String.format(Locale.ROOT, "%.0f%% / %.0f%%", caught, lost);
  }

  private static double rejected(ClassMap map, Labels pixels) {
    return 100.0
        * Arrays.stream(map.at(pixels)).filter(number -> number == 0).count()
        / pixels.size();
  }
}
