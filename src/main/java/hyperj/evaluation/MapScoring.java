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
import java.util.stream.Stream;

/** Scores maps that any tool has made, reading them in strips. */
public final class MapScoring {

  private MapScoring() {}

  /** Takes each map with its reference labels. A labelled pixel without a class counts as wrong. */
  public static Evaluation of(List<Scene> maps, RunMessages remarks) {
    List<Labels> reference = maps.stream().map(Scene::labels).toList();
    RunSplits draw =
        new RunSplits(
            reference.stream().map(test -> new Split(test.where(label -> false), test)).toList(),
            0);
    String name = maps.stream().map(map -> map.cube().name()).collect(Collectors.joining(", "));
    if (draw.testPixels() == 0) {
      throw BadInputException.of(
          "There are no labelled pixels in %s to score %s on. Give labels in which 0 is unlabelled.",
          reference.get(0).name(), name);
    }
    Legend labelled = Legends.of(reference);
    Legend named =
        Legends.union(
            Stream.concat(
                    Stream.of(labelled),
                    maps.stream()
                        .map(map -> map.cube().metadata().legend())
                        .filter(Objects::nonNull))
                .toList());
    List<MapSample> readings = MapSample.of(draw, named, true);
    for (int image = 0; image < maps.size(); image++) {
      LabelRasters.readMap(maps.get(image).cube(), remarks.task(), readings.get(image)::add);
    }
    Legend predicted =
        named.covering(
            readings.stream().flatMapToInt(map -> Arrays.stream(map.predicted())).toArray());
    Legend legend =
        Legends.union(
            List.of(
                named.covering(labelled.classes().stream().mapToInt(MapClass::number).toArray()),
                predicted));
    if (legend.size() > Legend.MAX_CLASSES) {
      throw BadInputException.of(
          "%s and %s have %,d classes, and the limit is %,d. Check that both hold class numbers, not measurements.",
          name, reference.get(0).name(), legend.size(), Legend.MAX_CLASSES);
    }
    Run run = Run.of(draw, legend, readings, null);
    warn(run.matrix(), name, remarks.task());
    Protocol protocol =
        new Protocol(
            Protocol.MAP,
            "The map is compared with the labels as it is; the figures are honest only if those had no part in making it.",
            List.of(draw));
    return new Evaluation(
        legend,
        List.of(new MethodOutcome(name, null, protocol, List.of(run), readings)),
        remarks.warnings());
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
