package hyperj.nn;

/**
 * What a {@link Learner} minimizes, and how.
 *
 * @param weightDecay each step takes this times the learning rate off every weight, but no bias
 * @param batchSize the most examples in a step
 */
public record Objective(Loss loss, Optimizer optimizer, double weightDecay, int batchSize) {}
