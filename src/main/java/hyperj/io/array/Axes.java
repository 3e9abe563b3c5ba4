package hyperj.io.array;

import java.util.List;
import java.util.stream.Collectors;

/** Which dimension of an array is which axis of a series; -1 where there is none. */
public record Axes(int x, int y, int band, int slice, int frame, Basis basis) {
  /** How the order is known. */
  public enum Basis {
    /** The file names the rows and the columns. */
    STATED,
    /** The user gave it, or the bands are known and rows were taken to come before columns. */
    ASSUMED,
    /** Nothing tells where the bands are. */
    GUESSED,
    /** The user gave other rows or columns than the file names. */
    OVERRULED
  }

  /** From a letter for each dimension. Any but y, x, b, z and t stands for no axis. */
  static Axes of(String letters, Basis basis) {
    return new Axes(
        letters.indexOf('x'),
        letters.indexOf('y'),
        letters.indexOf('b'),
        letters.indexOf('z'),
        letters.indexOf('t'),
        basis);
  }

  /** As the user would give them. */
  String letters() {
    List<Integer> dimensions = List.of(x, y, band, slice, frame);
    return dimensions.stream()
        .filter(dimension -> dimension >= 0)
        .sorted()
        .map(dimension -> String.valueOf("xybzt".charAt(dimensions.indexOf(dimension))))
        .collect(Collectors.joining());
  }

  /** The entry of a dimension in a list of sizes or strides, or 1 if there is no such dimension. */
  static long pick(long[] list, int dimension) {
    return dimension < 0 ? 1 : list[dimension];
  }
}
