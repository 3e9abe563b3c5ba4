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
  private static final int SAMPLE = 1500;
  private static final int FOLDS = 4;

  /** Decisions are 1 at the margin, where Platt scaling usually gives odds of about e^2. */
  private static final double USUAL_SHARPNESS = 1;

  private final Samples sample;
  private final int[] folds;
  private final int[] heldOut;
  private final long seed;
  private final Task task;

  /**
   * How one choice did on the held-out pixels.
   *
   * @param loss lower is better
   */
  record Trial(Hyperparameters choice, Softmax calibration, double loss) {}

  CrossValidation(Samples samples, RandomGenerator random, Task task) {
    sample = Folds.sample(samples, SAMPLE, random);
    folds = Folds.deal(sample, FOLDS);
    heldOut = IntStream.range(0, sample.size()).filter(row -> folds[row] >= 0).toArray();
    seed = random.nextLong();
    this.task = task;
  }

  Trial run(Hyperparameters choice) {
    Matrix gram = choice.kernel(sample.features(), sample.features());
    List<Pair> pairs = Pair.among(sample.classCount());
    Matrix decisions = new Matrix(heldOut.length, pairs.size());
    task.parallel(
        pairs.size() * FOLDS,
        job -> {
          int fold = job % FOLDS;
          Machine machine = fit(gram, pairs.get(job / FOLDS), fold, choice.cost());
          for (int i = 0; i < heldOut.length; i++) {
            if (folds[heldOut[i]] == fold) {
              decisions.set(i, job / FOLDS, machine.decide(gram, heldOut[i]));
            }
          }
        });
    Matrix scores = new WorstDuel(sample.classCount(), new float[pairs.size()]).score(decisions);
    int[] truth = Arrays.stream(heldOut).map(row -> sample.classes()[row]).toArray();
    Softmax calibration = Softmax.calibrated(scores, truth, USUAL_SHARPNESS);
    return new Trial(choice, calibration, truth.length == 0 ? 0 : calibration.loss(scores, truth));
  }

  private Machine fit(Matrix gram, Pair pair, int fold, double cost) {
    int[] classes = sample.classes();
    int[] rows =
        IntStream.range(0, classes.length)
            .filter(row -> pair.has(classes[row]) && folds[row] != fold)
            .toArray();
    return Machine.fit(gram, rows, row -> classes[row] == pair.first(), cost, seed, task);
  }
}
