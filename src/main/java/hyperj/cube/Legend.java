package hyperj.cube;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * The classes of labels, a model or a map, by rising number. A class's place in this list is its
 * <em>index</em>, which is its column in scores and probabilities.
 */
public record Legend(List<MapClass> classes) {
  /** The most classes that a model may have. */
  public static final int MAX_CLASSES = 1000;

  public Legend {
    classes = classes.stream().sorted(Comparator.comparingInt(MapClass::number)).toList();
    if (classes.stream().mapToInt(MapClass::number).distinct().count() != classes.size()) {
      throw new IllegalArgumentException("Two classes have the same number");
    }
  }

  /** The number of classes. */
  public int size() {
    return classes.size();
  }

  /** The class at an index, which is not its number. */
  public MapClass get(int index) {
    return classes.get(index);
  }

  /** Those of the classes, in order. */
  public List<String> names() {
    return classes.stream().map(MapClass::name).toList();
  }

  /** 0 if there is no class. */
  public int largestNumber() {
    return classes.isEmpty() ? 0 : get(size() - 1).number();
  }

  /** The index of the class with this number, or -1. */
  public int indexOf(int number) {
    int low = 0;
    int high = classes.size() - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int found = classes.get(middle).number();
      if (found == number) {
        return middle;
      } else if (found < number) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -1;
  }

  /** One class for each number that occurs but 0: this legend's, or else a numbered one. */
  public Legend covering(int[] numbers) {
    BitSet seen = new BitSet();
    for (int number : numbers) {
      seen.set(number);
    }
    seen.clear(0);
    return new Legend(seen.stream().mapToObj(this::classOf).toList());
  }

  /** The class with this number: this legend's, or else a numbered one. */
  public MapClass classOf(int number) {
    int index = indexOf(number);
    return index < 0 ? MapClass.numbered(number) : get(index);
  }

  /** With no class. */
  public static Legend empty() {
    return new Legend(List.of());
  }
}
