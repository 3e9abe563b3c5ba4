package hyperj.nn;

import hyperj.math.Matrix;
import hyperj.math.Shuffle;
import java.util.random.RandomGenerator;

/** An endless run of batches, in which every example comes once before any comes again. */
final class Batches {
  private static final int FAIR_SAMPLE = 32;

  private final Examples examples;
  private final RandomGenerator random;
  private final Matrix inputs;
  private final Matrix targets;
  private int[] order = new int[0];
  private int next;

  Batches(Examples examples, Network network, int size, RandomGenerator random) {
    this.examples = examples;
    this.random = random;
    inputs = new Matrix(size, network.input().size());
    targets = new Matrix(size, network.output().size());
  }

  /** The mean loss of the next few batches, which leave the weights as they are. */
  double loss(Learner learner) {
    int count = (FAIR_SAMPLE - 1) / inputs.rows() + 1;
    double sum = 0;
    for (int batch = 0; batch < count; batch++) {
      feed(learner, 0);
      sum += learner.loss();
    }
    return sum / count;
  }

  /** Takes one step on the next batch. */
  void feed(Learner learner, double rate) {
    for (int row = 0; row < inputs.rows(); row++) {
      if (next == order.length) {
        order = Shuffle.order(examples.size(), random);
        next = 0;
      }
      examples.draw(order[next++], inputs, targets, row);
    }
    learner.step(inputs, examples.targets(inputs, targets, learner), rate);
  }
}
