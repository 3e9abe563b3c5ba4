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
 * @param intercepts what is added to the input for each {@link Pair} to give its decision
 */
record WorstDuel(int classes, float[] intercepts) implements PixelStage {
  @Override
  public int channels(int inputs) {
    Matrix.requireEqual(inputs, intercepts.length);
    Matrix.requireEqual(inputs, Math.multiplyExact(classes, classes - 1) / 2);
    return classes;
  }

  @Override
  public Operator<Matrix> prepare(Task task) {
    return this::score;
  }

  Matrix score(Matrix sums) {
    Matrix scores = new Matrix(sums.rows(), classes);
    float[] worst = scores.data();
    Arrays.fill(worst, Float.POSITIVE_INFINITY);
    for (int row = 0; row < sums.rows(); row++) {
      int end = (row + 1) * classes;
      int pair = 0;
      for (int first = row * classes; first < end; first++) {
        for (int second = first + 1; second < end; second++, pair++) {
          float decision = sums.get(row, pair) + intercepts[pair];
          worst[first] = Math.min(worst[first], decision);
          worst[second] = Math.min(worst[second], -decision);
        }
      }
    }
    return scores;
  }
}
