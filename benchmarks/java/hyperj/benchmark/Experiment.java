package hyperj.benchmark;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Scene;
import hyperj.io.CubeFiles;
import hyperj.method.Recipe;
import hyperj.model.Model;
import hyperj.task.Task;
import java.nio.file.Path;
import java.util.List;

/** One run of an experiment: labels to train on, and others to test on, perhaps in another cube. */
record Experiment(Path cube, Labels training, Path testCube, Labels test, int seed) {
  static final List<String> SALAMI_DAYS = List.of("01", "06", "13", "20", "28");

  /**
   * The split is one of {@link Labelling#draw}'s, or "regions" (see {@link Labelling#someRegions}),
   * "disjoint" for a scene's published one, or "across" for strokes on one day of the salami and a
   * test on another. Twenty runs of that are all pairs of days.
   */
  static Experiment draw(String scene, String split, int run) {
    if (split.equals("across")) {
      int days = SALAMI_DAYS.size();
      String first = "day-" + SALAMI_DAYS.get(run % days);
      String second = "day-" + SALAMI_DAYS.get((run + 1 + run / days % (days - 1)) % days);
      return new Experiment(
          Scenes.folder(scene).resolve(first + ".mat"),
          Labelling.draw(Scenes.labels(scene, first + "-labels.mat"), "strokes", run),
          Scenes.folder(scene).resolve(second + ".mat"),
          Scenes.labels(scene, second + "-labels.mat"),
          run);
    }
    Labels truth = Scenes.labels(scene, "labels.mat");
    Labels training;
    Labels test;
    switch (split) {
      case "disjoint" -> {
        training = Scenes.labels(scene, "disjoint-train.mat");
        test = Scenes.labels(scene, "disjoint-test.mat");
      }
      case "regions" -> {
        Labels visited = Labelling.someRegions(truth, run);
        training = Labelling.upTo(60, visited, run);
        test = Labelling.rest(truth, visited);
      }
      default -> {
        training = Labelling.draw(truth, split, run);
        test = Labelling.rest(truth, training);
      }
    }
    return new Experiment(Scenes.cube(scene), training, Scenes.cube(scene), test, run);
  }

  Model train(Recipe recipe) {
    try (Cube opened = CubeFiles.open(cube)) {
      return recipe.train(List.of(new Scene(opened, training)), seed, Task.silent());
    }
  }

  /** In percent. */
  double accuracy(Model model) {
    try (Cube opened = CubeFiles.open(testCube)) {
      return Labelling.accuracy(model.classify(opened, Task.silent()), test);
    }
  }
}
