package hyperj.stage.classifier;

import hyperj.math.Shuffle;
import hyperj.model.Samples;
import java.util.Arrays;
import java.util.List;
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

  /** The same for whole strokes, each given by its rows. The only stroke of a class is in none. */
  public static int[] dealStrokes(Samples samples, List<int[]> strokes, int count) {
    int[] total = new int[samples.classCount()];
    strokes.forEach(stroke -> total[samples.classes()[stroke[0]]]++);
    int[] dealt = new int[total.length];
    int[] folds = new int[samples.size()];
    for (int[] stroke : strokes) {
      int kind = samples.classes()[stroke[0]];
      int fold = total[kind] > 1 ? (kind + dealt[kind]++) % count : -1;
      Arrays.stream(stroke).forEach(row -> folds[row] = fold);
    }
    return folds;
  }
}
