package hyperj.nn;

/**
 * How long and how fast a network is trained.
 *
 * @param epochSize the most examples in an epoch; of more, each epoch takes the next so many
 * @param validationFraction the share of the examples that is held out to choose the weights
 * @param patience the epochs without a better validation result after which training winds down
 */
public record Schedule(
    int epochs,
    int epochSize,
    int batchSize,
    double learningRate,
    RateCurve curve,
    Optimizer optimizer,
    double weightDecay,
    double validationFraction,
    int patience) {
  /** The size of an epoch without labels: enough for the whole of a small cube. */
  public static final int UNSUPERVISED_EPOCH = 25_000;

  /** With fewer, a handful of labels would get too few steps to learn from. */
  private static final int MIN_STEPS = 10;

  /** For learning without labels: Adam on batches of 100, with nothing held out. */
  public static Schedule unsupervised(int epochs, double learningRate) {
    return new Schedule(
        epochs,
        UNSUPERVISED_EPOCH,
        100,
        learningRate,
        RateCurve.ONE_CYCLE,
        Optimizer.ADAM,
        0,
        0,
        epochs);
  }

  int stepsPerEpoch(int examples) {
    return Math.max(MIN_STEPS, (Math.min(examples, epochSize) - 1) / batchSize + 1);
  }
}
