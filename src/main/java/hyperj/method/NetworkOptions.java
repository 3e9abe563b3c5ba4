package hyperj.method;

import hyperj.nn.Optimizer;
import hyperj.nn.RateCurve;
import hyperj.nn.Schedule;

/** The options of every method that trains a network. */
record NetworkOptions(
    @Option(value = "Passes over the training pixels; each has at least 10 batches.", min = 1)
        int epochs,
    @Option(value = "Examples in each step of training.", min = 1) int batchSize,
    @Option(value = "The highest learning rate.", min = 1e-9) double learningRate,
    @Option(
            value =
                "Share of the training pixels held out to choose the weights; 0 turns early stopping off.",
            max = 0.9)
        double validationFraction,
    @Option(
            value = "Epochs without a better validation result before training winds down.",
            min = 1)
        int patience,
    @Option("Adam, or stochastic gradient descent with momentum, which needs a higher rate.")
        Optimizer optimizer,
    @Option("How the learning rate changes during training.") RateCurve rateCurve,
    @Option(value = "Shrinks the weights at each step by this times the learning rate.", max = 10)
        double weightDecay,
    @Option(
            value = "The most examples in an epoch; of more, each epoch takes the next so many.",
            min = 1)
        int epochSize) {

  /** Adam at a one-cycle rate, with a twentieth of the labels held out. */
  static NetworkOptions of(int epochs, int batchSize, double learningRate) {
    return of(epochs, batchSize, learningRate, 0);
  }

  /** The same, with weight decay. */
  static NetworkOptions of(int epochs, int batchSize, double learningRate, double weightDecay) {
    return new NetworkOptions(
        epochs,
        batchSize,
        learningRate,
        0.05,
        Math.max(10, epochs / 2),
        Optimizer.ADAM,
        RateCurve.ONE_CYCLE,
        weightDecay,
        10_000);
  }

  /** The same for a network that learns from the whole cube, with nothing held out. */
  NetworkOptions withoutLabels() {
    return new NetworkOptions(
        epochs,
        batchSize,
        learningRate,
        0,
        patience,
        optimizer,
        rateCurve,
        weightDecay,
        Schedule.UNSUPERVISED_EPOCH);
  }

  Schedule schedule() {
    return new Schedule(
        epochs,
        epochSize,
        batchSize,
        learningRate,
        rateCurve,
        optimizer,
        weightDecay,
        validationFraction,
        patience);
  }
}
