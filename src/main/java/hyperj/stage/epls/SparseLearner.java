package hyperj.stage.epls;

import hyperj.math.Matrix;
import hyperj.nn.Learner;
import hyperj.nn.Network;
import hyperj.nn.NetworkEngine;
import hyperj.nn.Objective;
import hyperj.nn.Predictor;
import hyperj.task.Task;
import org.jspecify.annotations.Nullable;

/**
 * Trains towards the {@link SparseTargets} of its own outputs, in place of the targets that it is
 * given.
 */
final class SparseLearner implements Learner {
  private final Learner learner;
  private final int patches;
  private @Nullable SparseTargets rule;
  private int seen;

  private SparseLearner(Learner learner, int patches) {
    this.learner = learner;
    this.patches = patches;
  }

  /** The engine, with learners that start the rule afresh after every {@code patches} examples. */
  static NetworkEngine on(NetworkEngine engine, int patches) {
    return new NetworkEngine() {
      @Override
      public Predictor predictor(Network network, Task task) {
        return engine.predictor(network, task);
      }

      @Override
      public Learner learner(Network network, Objective objective, Task task) {
        return new SparseLearner(engine.learner(network, objective, task), patches);
      }
    };
  }

  @Override
  public void step(Matrix inputs, Matrix unused, double rate) {
    Matrix outputs = learner.predict(inputs);
    if (rule == null || seen >= patches) {
      rule = new SparseTargets(outputs.columns(), patches);
      seen = 0;
    }
    seen += inputs.rows();
    learner.step(inputs, rule.next(outputs), rate);
  }

  @Override
  public Matrix predict(Matrix inputs) {
    return learner.predict(inputs);
  }

  @Override
  public double loss() {
    return learner.loss();
  }

  @Override
  public Network network() {
    return learner.network();
  }

  @Override
  public void close() {
    learner.close();
  }
}
