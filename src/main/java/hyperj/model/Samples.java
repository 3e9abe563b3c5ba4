package hyperj.model;

import hyperj.math.Matrix;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The labelled pixels as a classifier sees them.
 *
 * @param features one row a pixel
 * @param classes the index of each pixel's class; every index below {@code classCount} occurs
 * @param sites where each pixel lies
 */
public record Samples(Matrix features, int[] classes, int classCount, List<Site> sites) {
  public int size() {
    return classes.length;
  }

  public Samples withFeatures(Matrix others) {
    return new Samples(others, classes, classCount, sites);
  }

  /** Some of the pixels, among which a class may be missing. */
  public Samples select(int[] rows) {
    return new Samples(
        features.selectRows(rows),
        Arrays.stream(rows).map(row -> classes[row]).toArray(),
        classCount,
        Arrays.stream(rows).mapToObj(sites::get).toList());
  }

  /** The rows of one class. */
  public int[] rowsOf(int classIndex) {
    return IntStream.range(0, size()).filter(row -> classes[row] == classIndex).toArray();
  }
}
