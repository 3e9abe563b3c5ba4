package hyperj.stage.classifier;

import hyperj.math.Shuffle;
import hyperj.model.Samples;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Samples and cross-validation folds of the labelled pixels, in which every class has its part. */
public final class Folds {
  private Folds() {}

  /**
   * About {@code size} of the pixels, or all, class by class and in a random order within each.
   * Classes keep their shares, but none falls below a handful of pixels.
   */
  public static Samples sample(Samples samples, int size, RandomGenerator random) {
    double share = (double) size / samples.size();
    int handful = Math.max(2, Math.min(10, size / samples.classCount()));
    IntStream.Builder chosen = IntStream.builder();
    for (int c = 0; c < samples.classCount(); c++) {
      int[] rows = samples.rowsOf(c);
      int count = Math.max(handful, (int) Math.ceil(share * rows.length));
      Arrays.stream(Shuffle.choose(count, rows.length, random)).forEach(i -> chosen.add(rows[i]));
    }
    return samples.select(chosen.build().toArray());
  }

  /**
   * The fold of each pixel of a {@link #sample}. The only pixel of a class is in none, which is -1:
   * without it there would be nothing to learn the class from.
   */
  public static int[] deal(Samples sample, int folds) {
    int[] sizes = new int[sample.classCount()];
    Arrays.stream(sample.classes()).forEach(c -> sizes[c]++);
    return IntStream.range(0, sample.size())
        .map(row -> sizes[sample.classes()[row]] > 1 ? row % folds : -1)
        .toArray();
  }
}
