package hyperj.stage.svm;

import hyperj.math.Matrix;
import hyperj.model.Samples;
import hyperj.stage.classifier.Folds;
import hyperj.stage.classifier.Softmax;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Tries hyperparameters on folds of a sample of the labelled pixels. */
final class CrossValidation {
  private static final int SAMPLE = 1600;

  /** A linear machine has few trials, and on a small sample they favour too low a cost. */
  private static final int LINEAR_SAMPLE = 3200;

  private static final int FOLDS = 4;

  /** Scores differ by 2 at the margin, where Platt scaling usually finds odds of about e². */
  private static final double USUAL_SHARPNESS = 1;

  private final Samples sample;
  private final int[][] rowsOfClass;
  private final int[] folds;
  private final int[] heldOut;
  private final Task task;

  /**
   * How one choice did on the held-out pixels.
   *
   * @param loss lower is better
   */
  record Trial(Hyperparameters choice, Softmax calibration, double loss) {}

  CrossValidation(Samples samples, boolean linear, RandomGenerator random, Task task) {
    sample = samples.select(samples.balancedRows(linear ? LINEAR_SAMPLE : SAMPLE, random));
    rowsOfClass =
        IntStream.range(0, sample.classCount()).mapToObj(sample::rowsOf).toArray(int[][]::new);
    folds = Folds.deal(sample, FOLDS, random);
    heldOut = IntStream.range(0, sample.size()).filter(row -> folds[row] >= 0).toArray();
    this.task = task;
  }

  Trial run(Hyperparameters choice) {
    Matrix gram = choice.kernel(sample.features(), sample.features());
    List<ClassPair> pairs = ClassPair.among(sample.classCount());
    Matrix scores = WorstPairScore.unbeaten(heldOut.length, sample.classCount());
    for (int fold = 0; fold < FOLDS; fold++) {
      int current = fold;
      int[] tested =
          IntStream.range(0, heldOut.length).filter(i -> folds[heldOut[i]] == current).toArray();
      task.parallel(
          tested.length == 0 ? 0 : pairs.size(),
          p -> {
            ClassPair pair = pairs.get(p);
            BinarySvm machine =
                SvmSolver.solve(
                    gram,
                    rows(pair, current),
                    row -> pair.sign(sample.classes()[row]),
                    choice.cost(),
                    task);
            double[] decisions =
                Arrays.stream(tested).mapToDouble(i -> machine.decide(gram, heldOut[i])).toArray();
            synchronized (scores) {
              for (int i = 0; i < tested.length; i++) {
                WorstPairScore.enter(
                    scores, tested[i], pair.first(), pair.second(), (float) decisions[i]);
              }
            }
          });
    }
    int[] truth = Arrays.stream(heldOut).map(row -> sample.classes()[row]).toArray();
    Softmax calibration = Softmax.calibrated(scores, truth, USUAL_SHARPNESS);
    return new Trial(choice, calibration, calibration.loss(scores, truth));
  }

  private int[] rows(ClassPair pair, int without) {
    return IntStream.concat(
            Arrays.stream(rowsOfClass[pair.first()]), Arrays.stream(rowsOfClass[pair.second()]))
        .filter(row -> folds[row] != without)
        .toArray();
  }
}
