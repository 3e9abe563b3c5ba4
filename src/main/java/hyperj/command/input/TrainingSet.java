package hyperj.command.input;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Scene;
import hyperj.cube.SeriesCubes;
import hyperj.labels.ClassNames;
import hyperj.labels.ClassNumbers;
import hyperj.task.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.LongStream;

/** Gathers cubes and the labels that were read for them into the scenes of one training. */
final class TrainingSet {
  private TrainingSet() {}

  /**
   * What the files give for each plane that has labels or is wanted, and at least for one plane.
   *
   * @param ofFiles for each file, a scene a plane or the one of a library
   */
  static SortedMap<Integer, List<Scene>> byPlane(
      SeriesCubes series, List<List<Scene>> ofFiles, Predicate<Cube> wanted) {

    SortedMap<Integer, List<Scene>> planes = new TreeMap<>();
    for (int plane = 0; plane < series.cubes().size(); plane++) {
      int index = plane;
      List<Scene> parts =
          ofFiles.stream()
              .filter(file -> file.get(0).spatial())
              .map(file -> file.get(index))
              .toList();
      if ((wanted.test(series.cubes().get(plane))
          || parts.stream().anyMatch(part -> part.labels().size() > 0))) {
        planes.put(plane, parts);
      }
    }
    // A library counts once, and in the order of the files, from which the classes get their
    // numbers.
    int first = planes.isEmpty() ? series.current() : planes.firstKey();
    planes.put(
        first, ofFiles.stream().map(file -> file.get(file.get(0).spatial() ? first : 0)).toList());
    return planes;
  }

  /**
   * One scene for each cube, then one for each spectral library. Classes of one name are one class.
   *
   * @param read for each cube, what each of its files of labels gave
   */
  static List<Scene> of(List<Cube> cubes, List<List<Scene>> read) {
    Iterator<Labels> unified =
        ClassNumbers.unify(read.stream().flatMap(List::stream).map(Scene::labels).toList())
            .iterator();
    List<Scene> scenes = new ArrayList<>();
    List<Scene> libraries = new ArrayList<>();
    for (int i = 0; i < cubes.size(); i++) {
      List<Labels> drawn = new ArrayList<>();
      for (Scene part : read.get(i)) {
        if (part.spatial()) {
          drawn.add(unified.next());
        } else {
          libraries.add(part.withLabels(unified.next()));
        }
      }
      Cube cube = cubes.get(i);
      scenes.add(
          new Scene(cube, drawn.stream().reduce(TrainingSet::overlay).orElse(Labels.none(cube))));
    }
    scenes.addAll(libraries);
    return scenes;
  }

  /** The labels of both; where both have one, that of {@code top}. */
  private static Labels overlay(Labels bottom, Labels top) {
    long[] pixels =
        LongStream.concat(Arrays.stream(bottom.pixels()), Arrays.stream(top.pixels()))
            .sorted()
            .distinct()
            .toArray();
    int[] numbers = new int[pixels.length];
    Map<Integer, MapClass> classes = new HashMap<>();
    for (Labels layer : List.of(bottom, top)) {
      for (int i = 0; i < layer.size(); i++) {
        numbers[Arrays.binarySearch(pixels, layer.pixels()[i])] = layer.numbers()[i];
      }
      layer.legend().classes().forEach(entry -> classes.putIfAbsent(entry.number(), entry));
    }
    return new Labels(
        bottom.name() + ", " + top.name(),
        top.width(),
        top.height(),
        pixels,
        numbers,
        new Legend(List.copyOf(classes.values())));
  }

  /**
   * The class of each cube that is wholly one class, numbered as they come.
   *
   * @param typed their names with commas between them; blank to name each after its file
   */
  static List<MapClass> classesOf(List<Cube> cubes, String typed) {
    List<String> names =
        typed.isBlank()
            ? cubes.stream()
                .map(
                    cube ->
                        cube.name()
                            .replaceFirst("(?i)(\\.(ome|img|raw|bi[lp]|bsq))?\\.\\w{1,4}$", ""))
                .toList()
            : Arrays.stream(typed.split(",", -1)).map(String::strip).toList();
    if (names.size() != cubes.size() || names.contains("")) {
      throw BadInputException.of(
          "classes is '%s', but there are %d cubes. Give a name for each, with commas between them.",
          typed, cubes.size());
    }
    Map<String, MapClass> classes = new HashMap<>();
    return names.stream()
        .map(
            name ->
                classes.computeIfAbsent(
                    ClassNames.key(name), key -> MapClass.named(classes.size() + 1, name)))
        .toList();
  }
}
