package hyperj.model;

import hyperj.math.Matrix;
import hyperj.math.Ranking;
import hyperj.math.Shuffle;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The labelled pixels as a classifier sees them.
 *
 * @param features one row a pixel
 * @param classes the index of each pixel's class; every index below {@code classCount} occurs
 * @param sites where each pixel lies
 */
public record Samples(Matrix features, int[] classes, int classCount, List<Site> sites) {
  /** The number of pixels. */
  public int size() {
    return classes.length;
  }

  /** The same pixels, with a row of {@code others} for each. */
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

  /**
   * At most {@code count} rows, rising. Each class has its share of half of them, and an equal part
   * of the rest as far as it has rows, so that a small class is not lost.
   */
  public int[] balancedRows(int count, RandomGenerator random) {
    int[] sizes = classSizes();
    int[] seen = new int[classCount];
    double[] turn = new double[size()];
    for (int row : Shuffle.order(size(), random)) {
      int c = classes[row];
      turn[row] = seen[c]++ / ((double) sizes[c] / size() + 1.0 / classCount);
    }
    return Arrays.stream(Ranking.rising(size(), row -> turn[row])).limit(count).sorted().toArray();
  }

  /** The number of pixels of each class. */
  public int[] classSizes() {
    int[] sizes = new int[classCount];
    Arrays.stream(classes).forEach(c -> sizes[c]++);
    return sizes;
  }

  /** The rows of one class. */
  public int[] rowsOf(int classIndex) {
    return IntStream.range(0, size()).filter(row -> classes[row] == classIndex).toArray();
  }
}
