package hyperj.nn;

import hyperj.task.BadInputException;
import hyperj.task.Epoch;
import hyperj.task.Progress;
import hyperj.task.Task;
import hyperj.task.Wording;
import java.util.random.RandomGenerator;

/**
 * The training loop: batches, the learning rate, early stopping and progress.
 *
 * @param phase what is being trained, for the user
 */
public record Trainer(String phase, NetworkEngine engine, Schedule schedule, Task task) {
  /** The loss costs a logarithm for each output, so an epoch's is measured on this many batches. */
  private static final int MEASURED_BATCHES = 16;

  /** A training that ends at this many times the untrained network's loss has diverged. */
  private static final double DIVERGED = 3;

  /**
   * Trains a copy of the network.
   *
   * @throws BadInputException if the training diverges
   */
  public Network fit(
      Network network,
      Loss loss,
      Examples examples,
      Validation validation,
      RandomGenerator random) {
    int batchSize = Math.min(schedule.batchSize(), examples.size());
    if ((long) batchSize * network.widest() >= Integer.MAX_VALUE / Float.BYTES) {
      throw BadInputException.of(
          "A batch of %,d pixels needs over 2 GB for one layer of this network. Choose a smaller batch-size.",
          batchSize);
    }
    Objective objective =
        new Objective(loss, schedule.optimizer(), schedule.weightDecay(), batchSize);
    try (Learner learner = engine.learner(network, objective, task)) {
      Batches batches = new Batches(examples, network, batchSize, random);
      descend(learner, batches, schedule.stepsPerEpoch(examples.size()), validation);
      Network trained = validation.choose(learner);
      if (!trained.isFinite()) {
        throw diverged("the weights are no longer numbers");
      }
      return trained;
    }
  }

  private void descend(Learner learner, Batches batches, int steps, Validation validation) {
    Progress progress = task.begin(phase, (long) schedule.epochs() * steps);
    double untrainedLoss = batches.loss(learner);
    double loss = untrainedLoss;
    int last = schedule.epochs();
    double done = 0;
    for (int epoch = 1; epoch <= last; epoch++) {
      double share = (1 - done) / (last - epoch + 1);
      loss = epoch(learner, batches, steps, done, share, progress);
      if (!Double.isFinite(loss)) {
        throw diverged("the loss became NaN in epoch " + epoch);
      }
      done += share;
      double accuracy = validation.check(learner);
      // Stopping at a high rate would leave noisy weights, so the rest of the curve is hurried.
      int woundDown = epoch + schedule.patience() / 2;
      if (validation.idleEpochs() >= schedule.patience() && woundDown < last) {
        last = woundDown;
      }
      task.listener().epoch(new Epoch(phase, epoch, last, loss, accuracy));
    }
    if (loss > DIVERGED * untrainedLoss) {
      throw diverged("the loss rose instead of falling");
    }
    progress.finish();
    if (last < schedule.epochs()) {
      task.note(
          "%s stopped after %d of %d epochs, as the validation pixels showed no more gain.",
          phase, last, schedule.epochs());
    }
  }

  /** Covers the rate curve from {@code from} for {@code length}, and returns the mean loss. */
  private double epoch(
      Learner learner, Batches batches, int steps, double from, double length, Progress progress) {
    int stride = Math.max(1, steps / MEASURED_BATCHES);
    double sum = 0;
    int measured = 0;
    for (int step = 0; step < steps; step++) {
      double done = from + length * (step + 0.5) / steps;
      batches.feed(learner, schedule.learningRate() * schedule.curve().at(done));
      if (step % stride == 0) {
        sum += learner.loss();
        measured++;
      }
      progress.advance(1);
    }
    return sum / measured;
  }

  private BadInputException diverged(String symptom) {
    return BadInputException.of(
        "%s diverged at a learning rate of %s: %s. Choose a lower learning-rate, such as %s.",
        phase,
        Wording.rounded(schedule.learningRate(), 3),
        symptom,
        Wording.rounded(Math.min(0.001, schedule.learningRate() / 10), 3));
  }
}
