package hyperj.stage.classifier;

import hyperj.math.Shuffle;
import hyperj.model.Samples;
import java.util.random.RandomGenerator;

/** Deals the labelled pixels into folds for cross-validation, each class evenly. */
public final class Folds {
  private Folds() {}

  /**
   * The fold of each pixel. The only pixel of a class is in none, which is -1: without it there
   * would be nothing to learn the class from.
   */
  public static int[] deal(Samples samples, int count, RandomGenerator random) {
    int[] folds = new int[samples.size()];
    int dealt = 0;
    for (int c = 0; c < samples.classCount(); c++) {
      int[] rows = samples.rowsOf(c);
      for (int row : Shuffle.among(rows, rows.length, random)) {
        folds[row] = rows.length > 1 ? dealt++ % count : -1;
      }
    }
    return folds;
  }
}
