package hyperj.stage.svm;

import hyperj.math.Matrix;
import hyperj.model.Operator;
import hyperj.model.PixelStage;
import hyperj.task.Task;
import java.util.Arrays;

/**
 * Scores each class by its worst decision against any other. A class that wins all its duels is the
 * only one with a positive score, and unlike a count of votes the scores have no ties.
 *
 * @param intercepts what is added to the input for each {@link ClassPair} to give its decision
 */
record WorstPairScore(int classes, float[] intercepts) implements PixelStage {
  @Override
  public int channels(int inputs) {
    Matrix.requireEqual(inputs, intercepts.length);
    Matrix.requireEqual(inputs, Math.multiplyExact(classes, classes - 1) / 2);
    return classes;
  }

  @Override
  public Operator<Matrix> prepare(Task task) {
    return sums -> {
      Matrix scores = unbeaten(sums.rows(), classes);
      for (int row = 0; row < sums.rows(); row++) {
        int pair = 0;
        for (int first = 0; first < classes; first++) {
          for (int second = first + 1; second < classes; second++, pair++) {
            enter(scores, row, first, second, sums.get(row, pair) + intercepts[pair]);
          }
        }
      }
      return scores;
    };
  }

  /** The scores before any duel. */
  static Matrix unbeaten(int rows, int classes) {
    Matrix scores = new Matrix(rows, classes);
    Arrays.fill(scores.data(), Float.POSITIVE_INFINITY);
    return scores;
  }

  static void enter(Matrix scores, int row, int first, int second, float decision) {
    scores.set(row, first, Math.min(scores.get(row, first), decision));
    scores.set(row, second, Math.min(scores.get(row, second), -decision));
  }
}
