package hyperj.evaluation;

import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Scene;
import hyperj.io.LabelRasters;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Scores maps that any tool has made, reading them in strips. */
public final class MapScoring {
  private MapScoring() {}

  /** Takes each map with its reference labels. A labelled pixel without a class counts as wrong. */
  public static Evaluation of(List<Scene> maps, RunMessages messages) {
    List<Labels> reference = maps.stream().map(Scene::labels).toList();
    List<Split> allTested =
        reference.stream().map(test -> new Split(test.where(label -> false), test)).toList();
    RunSplits splits = new RunSplits(allTested, 0);
    String name = maps.stream().map(map -> map.cube().name()).collect(Collectors.joining(", "));
    if (splits.testPixels() == 0) {
      throw BadInputException.of(
          "There are no labelled pixels in %s to score %s on. Give labels in which 0 is unlabelled.",
          reference.get(0).name(), name);
    }
    Legend labelled = Legends.of(reference);
    Stream<Legend> ofMaps =
        maps.stream().map(map -> map.cube().metadata().legend()).filter(Objects::nonNull);
    Legend named = Legends.union(Stream.concat(Stream.of(labelled), ofMaps).toList());
    List<MapSample> samples = MapSample.of(splits, named, true);
    for (int image = 0; image < maps.size(); image++) {
      LabelRasters.readMap(maps.get(image).cube(), messages.task(), samples.get(image)::add);
    }
    IntStream predicted = samples.stream().flatMapToInt(map -> Arrays.stream(map.predicted()));
    IntStream expected = labelled.classes().stream().mapToInt(MapClass::number);
    Legend legend = named.covering(IntStream.concat(expected, predicted).toArray());
    if (legend.size() > Legend.MAX_CLASSES) {
      throw BadInputException.of(
          "%s and %s have %,d classes, and the limit is %,d. Check that both hold class numbers, not measurements.",
          name, reference.get(0).name(), legend.size(), Legend.MAX_CLASSES);
    }
    Run run = Run.of(splits, legend, samples, null);
    warn(run.matrix(), name, messages.task());
    Protocol protocol =
        new Protocol(
            Protocol.MAP,
            "The map is compared with the labels as it is; the figures are honest only if those had no part in making it.",
            List.of(splits));
    return new Evaluation(
        legend,
        List.of(new MethodOutcome(name, null, protocol, List.of(run), samples)),
        messages.warnings());
  }

  private static void warn(ConfusionMatrix matrix, String map, Task task) {
    if (matrix.unclassified() > 0) {
      task.warn(
          "%s gives no class to %,d labelled pixels, which count as wrong.",
          map, matrix.unclassified());
    }
    if (matrix.kappa() < 0.05 && matrix.overallAccuracy() < 0.5) {
      task.warn(
          "%s agrees with the labels no better than chance. Check that both number their classes alike, from 1.",
          map);
    }
  }
}
