package hyperj.bands;

import hyperj.model.Samples;
import hyperj.task.Progress;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How well bands that are chosen this way do on strokes that had no part in the choice. Each fold
 * chooses its own, and is classified by linear discriminants. An accuracy is the mean of the
 * classes' shares of right pixels, from 0 to 1; NaN if nothing could be held out.
 *
 * @param withFirst the accuracy with one band, with two, and so on
 */
public record HeldOutAccuracy(double[] withFirst, double withAll) {
  /** Advances the progress by one for each fold. */
  static HeldOutAccuracy of(
      Samples samples, StrokeFolds folds, int count, Progress progress, Task task) {
    int[] tested = new int[samples.classCount()];
    int[][] right = new int[count + 1][tested.length];
    for (int fold = 0; fold < StrokeFolds.COUNT; fold++) {
      Samples test = samples.select(folds.rows(fold, true));
      if (test.size() > 0) {
        ClassScatter scatter = new ClassScatter(samples.select(folds.rows(fold, false)));
        int[][] found =
            Arrays.copyOf(
                BandSearch.best(scatter, count, task).classify(test.features()), count + 1);
        found[count] = scatter.classify(test.features());
        for (int row = 0; row < test.size(); row++) {
          int truth = test.classes()[row];
          tested[truth]++;
          for (int i = 0; i <= count; i++) {
            right[i][truth] += found[i][row] == truth ? 1 : 0;
          }
        }
      }
      progress.advance(1);
    }
    return new HeldOutAccuracy(
        IntStream.range(0, count).mapToDouble(i -> meanShare(right[i], tested)).toArray(),
        meanShare(right[count], tested));
  }

  private static double meanShare(int[] right, int[] tested) {
    return IntStream.range(0, tested.length)
        .filter(c -> tested[c] > 0)
        .mapToDouble(c -> (double) right[c] / tested[c])
        .average()
        .orElse(Double.NaN);
  }
}
