package hyperj.stage.classifier;

import hyperj.math.Matrix;
import hyperj.model.Chain;
import hyperj.model.PixelStage;
import hyperj.model.Samples;
import hyperj.model.Training;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Scores labelled pixels with classifiers that were fitted without them. */
final class HeldOut {
  private static final int ROUNDS = 5;

  /** More would tell no more. With many labels, the folds are smaller and only some are used. */
  private static final int PIXELS_PER_ROUND = 400;

  private final Samples samples;
  private final int[] folds;
  private final Task task;

  /** Fits a stage that gives a score for each class. */
  interface Learner {
    PixelStage fit(Samples samples);
  }

  /**
   * How a learner did.
   *
   * @param loss the cross-entropy after calibration
   */
  record Outcome(Softmax calibration, double loss) {}

  HeldOut(Samples samples, Training training) {
    this.samples = samples;
    folds =
        Folds.deal(samples, Math.max(ROUNDS, samples.size() / PIXELS_PER_ROUND), training.random());
    task = training.task();
  }

  /** The learner fitted to all pixels, followed by its calibration. */
  Chain calibrated(Learner learner) {
    return Chain.of(learner.fit(samples), test(learner).calibration());
  }

  /** Tests a learner whose scores are on the scale of log probabilities. */
  Outcome test(Learner learner) {
    List<Matrix> parts =
        task.map(
            ROUNDS,
            round ->
                learner
                    .fit(samples.select(rows(fold -> fold != round)))
                    .apply(samples.features().selectRows(rows(fold -> fold == round)), task));
    Matrix scores = Matrix.stack(parts);
    int[] truth =
        IntStream.range(0, ROUNDS)
            .flatMap(round -> Arrays.stream(rows(fold -> fold == round)))
            .map(row -> samples.classes()[row])
            .toArray();
    Softmax calibration = Softmax.calibrated(scores, truth, 1);
    return new Outcome(calibration, calibration.loss(scores, truth));
  }

  private int[] rows(IntPredicate inFold) {
    return IntStream.range(0, folds.length).filter(row -> inFold.test(folds[row])).toArray();
  }
}
