package hyperj.command.input;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Scene;
import hyperj.cube.SeriesCubes;
import hyperj.labels.ClassNames;
import hyperj.labels.ClassNumbers;
import hyperj.labels.LabelStack;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import hyperj.task.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Gathers cubes and the labels that were read for them into the scenes of one training. */
final class TrainingSet {
  /** What a mask has on its class, with 1, 8 and 16 bits. */
  private static final Set<Integer> MARKS = Set.of(1, 255, 65_535);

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
      if (wanted.test(series.cubes().get(plane))
          || parts.stream().anyMatch(part -> part.labels().size() > 0)) {
        planes.put(plane, parts);
      }
    }
    // A library counts once, at its place among the files, whose order numbers the classes.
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
  static List<Scene> of(List<Cube> cubes, List<List<Scene>> read, Task task) {
    List<Labels> files = read.stream().flatMap(List::stream).map(Scene::labels).toList();
    Iterator<Labels> unified =
        ClassNumbers.unify(masksNamed(files, cubes.size() == 1, task)).iterator();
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
          new Scene(cube, drawn.isEmpty() ? Labels.none(cube) : LabelStack.flattened(drawn, task)));
    }
    scenes.addAll(libraries);
    return scenes;
  }

  /**
   * Where each file is the mask of a class, names that class after it. Masks all have one value; on
   * one cube they may also differ in their depth of bits.
   */
  private static List<Labels> masksNamed(List<Labels> files, boolean oneCube, Task task) {
    List<Labels> unnamed =
        files.stream()
            .filter(labels -> labels.size() > 0)
            .filter(labels -> labels.legend().classes().stream().noneMatch(MapClass::isNamed))
            .toList();
    List<MapClass> values =
        unnamed.stream().flatMap(labels -> labels.legend().classes().stream()).toList();
    if (unnamed.size() < 2
        || values.size() > unnamed.size()
        || !(values.stream().distinct().count() == 1
            || (oneCube && values.stream().allMatch(value -> MARKS.contains(value.number()))))) {
      return files;
    }
    task.note(
        "Each of %s marks one class, which was named after its file.",
        Wording.some(unnamed.stream().map(Labels::name).toList(), 10));
    boolean ownColours = values.stream().map(MapClass::rgb).distinct().count() == values.size();
    return files.stream()
        .map(labels -> unnamed.contains(labels) ? namedAfterFile(labels, ownColours) : labels)
        .toList();
  }

  private static Labels namedAfterFile(Labels mask, boolean ownColour) {
    MapClass named = MapClass.named(1, withoutExtension(mask.name()));
    int[] numbers = new int[mask.size()];
    Arrays.fill(numbers, 1);
    Legend legend =
        new Legend(List.of(ownColour ? named.withRgb(mask.legend().get(0).rgb()) : named));
    return new Labels(mask.name(), mask.width(), mask.height(), mask.pixels(), numbers, legend);
  }

  private static String withoutExtension(String file) {
    return file.replaceFirst("(?i)(\\.(ome|img|raw|bi[lp]|bsq))?\\.\\w{1,4}$", "");
  }

  /**
   * The class of each cube that is wholly one class, numbered as they come.
   *
   * @param typed their names with commas between them; blank to name each after its file
   */
  static List<MapClass> classesOf(List<Cube> cubes, String typed) {
    List<String> names =
        typed.isBlank()
            ? cubes.stream().map(cube -> withoutExtension(cube.name())).toList()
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
