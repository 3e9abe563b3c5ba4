package hyperj.nn;

import hyperj.math.Matrix;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Follows one training on held-out examples, and keeps the weights that did best on them. Of two
 * accuracies within a standard error of each other the later wins: on a few dozen pixels, the
 * highest figure is often an early stroke of luck.
 */
public final class Validation {
  /** More held-out examples would add little certainty, and much time to every epoch. */
  public static final int MAX_SIZE = 2000;

  /** A smaller fall of the held-out loss does not count as a gain. */
  private static final double GAIN = 0.01;

  private final Matrix inputs;
  private final int[] classes;
  private final UnaryOperator<Matrix> targets;
  private int mostCorrect = -1;
  private double lowestLoss = Double.POSITIVE_INFINITY;
  private int idleEpochs;
  private @Nullable Network best;

  private Validation(Matrix inputs, int[] classes, UnaryOperator<Matrix> targets) {
    this.targets = targets;
    this.inputs = inputs;
    this.classes = classes;
  }

  /** How many of so many unlabelled examples a schedule holds out. */
  public static int size(Schedule schedule, int examples) {
    return Math.min(MAX_SIZE, (int) (schedule.validationFraction() * examples));
  }

  /** How many rows of the outputs are largest at their class. */
  public static int correct(Matrix outputs, int[] classes) {
    return (int)
        IntStream.range(0, classes.length)
            .filter(row -> outputs.argmax(row) == classes[row])
            .count();
  }

  /** For a classifier: the examples, one a row, and the index of each one's class. */
  public static Validation classifying(Matrix inputs, int[] classes) {
    return new Validation(inputs, classes, outputs -> outputs);
  }

  /** For an autoencoder. Without any rows, training runs to its end and keeps its last weights. */
  public static Validation reconstructing(Matrix inputs) {
    return aimingAt(inputs, outputs -> inputs);
  }

  /** For a squared error from targets that may depend on the outputs, as in EPLS. */
  public static Validation aimingAt(Matrix inputs, UnaryOperator<Matrix> targets) {
    return new Validation(inputs, new int[0], targets);
  }

  /** Looks at the learner after an epoch, and returns its accuracy; NaN if there is none. */
  double check(Learner learner) {
    if (inputs.rows() == 0) {
      return Double.NaN;
    }
    Matrix outputs = learner.predict(inputs);
    double loss = classes.length == 0 ? squaredError(outputs) : crossEntropy(outputs);
    int correct = correct(outputs, classes);
    boolean gained = correct > mostCorrect || loss < (1 - GAIN) * lowestLoss;
    idleEpochs = gained ? 0 : idleEpochs + 1;
    lowestLoss = gained ? Math.min(lowestLoss, loss) : lowestLoss;
    mostCorrect = Math.max(mostCorrect, correct);
    double errorRate = (classes.length - mostCorrect + 1.0) / (classes.length + 1);
    boolean asGood =
        classes.length == 0
            ? loss <= lowestLoss
            : correct >= mostCorrect - Math.ceil(Math.sqrt(mostCorrect * errorRate));
    if (asGood) {
      best = learner.network();
    }
    return classes.length == 0 ? Double.NaN : (double) correct / classes.length;
  }

  private double crossEntropy(Matrix probabilities) {
    return IntStream.range(0, classes.length)
        .mapToDouble(row -> -Math.log(probabilities.get(row, classes[row])))
        .sum();
  }

  private double squaredError(Matrix outputs) {
    float[] wanted = targets.apply(outputs).data();
    return IntStream.range(0, wanted.length)
        .mapToDouble(i -> Math.pow(outputs.data()[i] - wanted[i], 2))
        .sum();
  }

  /** The epochs since the accuracy or the loss last improved. */
  int idleEpochs() {
    return idleEpochs;
  }

  Network choose(Learner learner) {
    return best == null ? learner.network() : best;
  }
}
