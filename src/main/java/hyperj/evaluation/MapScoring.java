package hyperj.evaluation;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Region;
import hyperj.cube.Scene;
import hyperj.task.BadInputException;
import hyperj.task.Progress;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Scores maps that any tool has made, reading them in strips. */
public final class MapScoring {
  private static final int STRIP_PIXELS = 1 << 18;
  private static final int MAX_CLASSES = 1000;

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
      read(maps.get(image).cube(), readings.get(image), remarks.task());
    }
    Legend predicted =
        named.covering(
            readings.stream().flatMapToInt(map -> Arrays.stream(map.predicted())).toArray());
    Legend legend =
        Legends.union(
            List.of(
                named.covering(labelled.classes().stream().mapToInt(MapClass::number).toArray()),
                predicted));
    if (legend.size() > MAX_CLASSES) {
      throw BadInputException.of(
          "%s and %s have %,d classes, and the limit is %,d. Check that both hold class numbers, not measurements.",
          name, reference.get(0).name(), legend.size(), MAX_CLASSES);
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

  private static void read(Cube map, MapSample reading, Task task) {
    if (map.bands() != 1) {
      throw BadInputException.of(
          "%s has %d bands, but a map is one band of class numbers. Give the map, not the cube or a colour picture.",
          map.name(), map.bands());
    }
    Cube stored = map.withMetadata(map.metadata().withGains(null).withBadBands(Set.of()));
    int rows = Math.max(1, STRIP_PIXELS / map.width());
    Progress progress = task.begin("Reading the map", map.height());
    for (int y = 0; y < map.height(); y += rows) {
      Region strip = new Region(0, y, map.width(), rows).intersect(map.bounds());
      float[] values = stored.read(strip);
      reading.add(
          strip, IntStream.range(0, values.length).map(i -> classNumber(values[i], map)).toArray());
      progress.advance(rows);
    }
  }

  /** Tools mark a pixel without a class as no data, or with 0 or a negative number. */
  private static int classNumber(float value, Cube map) {
    if (value > MapClass.MAX_NUMBER || (value > 0 && value != Math.rint(value))) {
      throw BadInputException.of(
          "%s has the value %s, but a map holds whole class numbers up to %,d. Give the map of classes, not of probabilities.",
          map.name(), value, MapClass.MAX_NUMBER);
    }
    return value > 0 ? (int) value : 0;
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
