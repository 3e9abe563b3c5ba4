package hyperj.evaluation;

import hyperj.cube.Legend;
import hyperj.cube.Scene;
import hyperj.method.Recipe;
import hyperj.model.Model;
import hyperj.model.Stage;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;

/** Trains a method on each run of a protocol, and scores its maps. */
record Trial(List<Scene> scenes, Legend legend, RunMessages messages) {
  /** A smoothing filter has no edge. Its reach is about this many of its standard deviations. */
  private static final int DEVIATIONS_IN_REACH = 4;

  MethodOutcome run(Recipe recipe, Protocol protocol) {
    List<Run> runs = new ArrayList<>();
    List<MapSample> first = List.of();
    for (RunSplits runSplits : protocol.runs()) {
      String count = (runs.size() + 1) + "/" + protocol.runs().size();
      String title = recipe.name() + ", " + protocol.name() + " " + count;
      List<MapSample> maps = MapSample.of(runSplits, legend, runs.isEmpty());
      first = runs.isEmpty() ? maps : first;
      runs.add(run(recipe, runSplits, maps, title));
    }
    return new MethodOutcome(recipe.name(), recipe, protocol, runs, first);
  }

  private Run run(Recipe recipe, RunSplits runSplits, List<MapSample> maps, String title) {
    List<String> notes = new CopyOnWriteArrayList<>();
    Task task = messages.during(title, notes);
    List<Scene> training =
        IntStream.range(0, scenes.size())
            .mapToObj(
                image -> scenes.get(image).withLabels(runSplits.splits().get(image).training()))
            .toList();
    long start = System.nanoTime();
    Model model = recipe.train(training, runSplits.seed(), task);
    long trained = System.nanoTime();
    for (int image = 0; image < scenes.size(); image++) {
      MapSample map = maps.get(image);
      if (map.predicted().length > 0) {
        model.classify(
            scenes.get(image).cube(), task, tile -> map.add(tile.region(), tile.numbers()));
      }
    }
    long classified = System.nanoTime();
    int radius = radius(model.classifier());
    int[] distances = runSplits.distances(task);
    Run.Effort effort =
        new Run.Effort(
            (trained - start) / 1e9,
            (classified - trained) / 1e9,
            2 * radius + 1,
            within(radius, distances),
            within(1, distances),
            notes.stream().distinct().toList());
    return Run.of(runSplits, legend, maps, effort);
  }

  private static int radius(Stage stage) {
    return stage.margin() + (stage.reach() - stage.margin()) / DEVIATIONS_IN_REACH;
  }

  private static double within(int radius, int[] distances) {
    return (double) Arrays.stream(distances).filter(distance -> distance <= radius).count()
        / distances.length;
  }
}
