package hyperj.labels;

import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes the classes of several files agree. */
public final class ClassNumbers {
  private final Map<String, MapClass> byName = new HashMap<>();
  private final NavigableMap<Integer, MapClass> byNumber = new TreeMap<>();

  /** Whether colours stand in for names. */
  private final boolean byColour;

  private ClassNumbers(boolean byColour) {
    this.byColour = byColour;
  }

  /**
   * Whether classes are those of a colour picture: unnamed, and numbered from 1 by their rising RGB
   * value. Their numbers then depend on which colours the picture happens to have.
   */
  public static boolean areByColour(Legend legend) {
    return legend.size() > 0
        && legend.largestNumber() == legend.size()
        && legend.classes().stream()
            .noneMatch(entry -> entry.isNamed() || entry.equals(MapClass.numbered(entry.number())))
        && IntStream.range(1, legend.size())
            .allMatch(i -> legend.get(i - 1).rgb() < legend.get(i).rgb());
  }

  /**
   * The same labels, in which classes of one name have one number and one colour: those of the
   * first file that has the name. A class keeps its number unless another name has taken it, and
   * one that has only a number is the class with that number. Among colour pictures, classes of one
   * colour are one.
   */
  public static List<Labels> unify(List<Labels> files) {
    if (files.size() < 2) {
      return files;
    }
    ClassNumbers all =
        new ClassNumbers(files.stream().map(Labels::legend).allMatch(ClassNumbers::areByColour));
    files.forEach(labels -> all.add(labels.legend()));
    return files.stream().map(all::renumber).toList();
  }

  /**
   * The labels with the numbers that their classes' names have in a map's legend. If the two share
   * no name, the numbers are all there is to go by, and stay.
   */
  public static Labels like(@Nullable Legend legend, Labels labels) {
    if (legend == null || Collections.disjoint(names(legend), names(labels.legend()))) {
      return labels;
    }
    ClassNumbers all =
        new ClassNumbers(
            areByColour(legend)
                && areByColour(labels.legend())
                && colours(legend).containsAll(colours(labels.legend())));
    all.add(legend);
    all.add(labels.legend());
    return all.renumber(labels);
  }

  /** The classes of all these labels. Of those with one number, the first is taken. */
  public static Legend union(List<Labels> all) {
    Map<Integer, MapClass> classes = new HashMap<>();
    for (Labels labels : all) {
      labels.legend().classes().forEach(entry -> classes.putIfAbsent(entry.number(), entry));
    }
    return new Legend(List.copyOf(classes.values()));
  }

  private static Set<String> names(Legend legend) {
    return legend.classes().stream()
        .map(entry -> ClassNames.key(entry.name()))
        .collect(Collectors.toSet());
  }

  private static Set<Integer> colours(Legend legend) {
    return legend.classes().stream().map(MapClass::rgb).collect(Collectors.toSet());
  }

  private String key(MapClass entry) {
    return byColour ? String.valueOf(entry.rgb()) : ClassNames.key(entry.name());
  }

  private void add(Legend legend) {
    List<MapClass> clashing = new ArrayList<>();
    for (MapClass next : legend.classes()) {
      if ((byColour || next.isNamed()) && !byName.containsKey(key(next))) {
        if (byNumber.containsKey(next.number())) {
          clashing.add(next);
        } else {
          put(next);
        }
      }
    }
    for (MapClass next : clashing) {
      int number =
          byNumber.lastKey() < MapClass.MAX_NUMBER
              ? byNumber.lastKey() + 1
              : IntStream.iterate(1, n -> n + 1)
                  .filter(n -> !byNumber.containsKey(n))
                  .findFirst()
                  .orElseThrow();
      boolean defaultColour = next.equals(MapClass.named(next.number(), next.name()));
      MapClass moved = byColour ? MapClass.numbered(number) : MapClass.named(number, next.name());
      put(defaultColour ? moved : moved.withRgb(next.rgb()));
    }
  }

  private void put(MapClass named) {
    byName.put(key(named), named);
    byNumber.put(named.number(), named);
  }

  private Labels renumber(Labels labels) {
    Legend old = labels.legend();
    List<MapClass> now =
        old.classes().stream()
            .map(
                entry ->
                    byColour || entry.isNamed()
                        ? byName.getOrDefault(key(entry), entry)
                        : byNumber.getOrDefault(entry.number(), entry))
            .toList();
    int[] numbers =
        Arrays.stream(labels.numbers())
            .map(number -> now.get(old.indexOf(number)).number())
            .toArray();
    return new Labels(
        labels.name(),
        labels.width(),
        labels.height(),
        labels.pixels(),
        numbers,
        new Legend(now.stream().distinct().toList()));
  }
}
