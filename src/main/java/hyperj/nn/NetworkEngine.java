package hyperj.nn;

import hyperj.task.Task;

/** Runs and trains networks. What it hands out holds native memory, and must be closed. */
public interface NetworkEngine {
  /** A predictor that many threads may use at once; each call stays on one core. */
  Predictor predictor(Network network, Task task);

  /** A learner for one thread, which may itself use all the task's threads. */
  Learner learner(Network network, Objective objective, Task task);
}
