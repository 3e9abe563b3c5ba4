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
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gathers cubes and the labels that were read for them into the scenes of one training. */
final class TrainingSet {
  /** What a mask has on its class, with 1, 8 and 16 bits. */
  private static final Set<Integer> MARKS = Set.of(1, 255, 65_535);

  private TrainingSet() {}

  /**
   * A cube or a series with its labels.
   *
   * @param files for each file, a scene a plane or the one of a library
   */
  record Scan(SeriesCubes series, List<List<Scene>> files) {}

  /**
   * A scene for each plane that has labels or is wanted, and at least one for each scan; then one
   * for each spectral library. Classes of one name are one class.
   */
  static List<Scene> of(List<Scan> scans, Predicate<Cube> wanted, Task task) {
    List<List<Labels>> files =
        scans.stream()
            .flatMap(scan -> scan.files.stream())
            .map(file -> file.stream().map(Scene::labels).toList())
            .toList();
    Iterator<List<Labels>> unified = unified(masksNamed(files, scans.size() == 1, task)).iterator();
    List<Scene> scenes = new ArrayList<>();
    List<Scene> libraries = new ArrayList<>();
    for (Scan scan : scans) {
      List<List<Labels>> drawn = new ArrayList<>();
      for (List<Scene> file : scan.files) {
        if (file.get(0).spatial()) {
          drawn.add(unified.next());
        } else {
          libraries.add(file.get(0).withLabels(unified.next().get(0)));
        }
      }
      scenes.addAll(planes(scan.series, drawn, wanted, task));
    }
    scenes.addAll(libraries);
    return scenes;
  }

  private static List<Scene> planes(
      SeriesCubes series, List<List<Labels>> files, Predicate<Cube> wanted, Task task) {
    List<Integer> kept =
        IntStream.range(0, series.cubes().size())
            .filter(
                plane ->
                    wanted.test(series.cubes().get(plane))
                        || files.stream().anyMatch(file -> file.get(plane).size() > 0))
            .boxed()
            .toList();
    List<Scene> scenes = new ArrayList<>();
    for (int plane : kept.isEmpty() ? List.of(series.current()) : kept) {
      Cube cube = series.named(plane);
      List<Labels> parts = files.stream().map(file -> file.get(plane)).toList();
      scenes.add(
          new Scene(cube, parts.isEmpty() ? Labels.none(cube) : LabelStack.flattened(parts, task)));
    }
    return scenes;
  }

  /** File by file, since their order numbers the classes. Planes without labels have no say. */
  private static List<List<Labels>> unified(List<List<Labels>> files) {
    List<Labels> labelled =
        files.stream().flatMap(List::stream).filter(plane -> plane.size() > 0).toList();
    Iterator<Labels> unified = ClassNumbers.unify(labelled).iterator();
    return files.stream()
        .map(file -> file.stream().map(plane -> plane.size() > 0 ? unified.next() : plane).toList())
        .toList();
  }

  /**
   * Where each file is the mask of a class, names that class after it. Masks all have one value, on
   * all their planes; on one cube they may also differ in their depth of bits.
   */
  private static List<List<Labels>> masksNamed(
      List<List<Labels>> files, boolean oneCube, Task task) {
    Predicate<List<Labels>> isUnnamed =
        file ->
            classesIn(file).findAny().isPresent() && classesIn(file).noneMatch(MapClass::isNamed);
    List<List<Labels>> unnamed = files.stream().filter(isUnnamed).toList();
    List<MapClass> values = unnamed.stream().flatMap(TrainingSet::classesIn).toList();
    if (unnamed.size() < 2
        || values.size() > unnamed.size()
        || !(values.stream().distinct().count() == 1
            || (oneCube && values.stream().allMatch(value -> MARKS.contains(value.number()))))) {
      return files;
    }
    task.note(
        "Each of %s marks one class, which was named after its file.",
        Wording.some(unnamed.stream().map(file -> file.get(0).name()).toList(), 10));
    boolean ownColours = values.stream().map(MapClass::rgb).distinct().count() == values.size();
    // A class that has only a number would be one with any other of that number.
    int free = 1 + unnamed.stream().mapToInt(file -> numberIn(file.get(0))).max().orElse(0);
    return files.stream()
        .map(
            file ->
                isUnnamed.test(file)
                    ? file.stream().map(plane -> namedAfterFile(plane, free, ownColours)).toList()
                    : file)
        .toList();
  }

  private static Stream<MapClass> classesIn(List<Labels> planes) {
    return planes.stream().flatMap(plane -> plane.legend().classes().stream()).distinct();
  }

  /** Of a file such as "2.png" or "Class 2.png"; otherwise 0. */
  private static int numberIn(Labels mask) {
    return ClassNames.number(withoutExtension(mask.name()).replaceFirst("(?i)^class ", ""));
  }

  private static Labels namedAfterFile(Labels mask, int free, boolean ownColour) {
    int own = numberIn(mask);
    MapClass named =
        own > 0 ? MapClass.numbered(own) : MapClass.named(free, withoutExtension(mask.name()));
    int[] numbers = new int[mask.size()];
    Arrays.fill(numbers, named.number());
    Legend legend =
        new Legend(
            List.of(
                ownColour && mask.size() > 0 ? named.withRgb(mask.legend().get(0).rgb()) : named));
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
