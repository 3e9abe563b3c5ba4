package hyperj.nn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hyperj.math.Matrix;
import hyperj.nn.blas.BlasEngine;
import hyperj.nn.dl4j.Dl4jEngine;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.bytedeco.openblas.global.openblas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class EnginesTest {
  private static final Task TASK = Task.silent();

  static Stream<Arguments> networksOnEngines() {
    return Stream.of(new BlasEngine(), new Dl4jEngine())
        .flatMap(
            engine -> Arrays.stream(TestNetworks.values()).map(net -> Arguments.of(net, engine)));
  }

  @ParameterizedTest
  @MethodSource("networksOnEngines")
  void outputsFollowTheDefinitionsOfTheLayers(TestNetworks test, NetworkEngine engine) {
    Network whole = test.network();
    for (int depth = 1; depth <= whole.depth(); depth++) {
      Network network = whole.range(0, depth);
      try (Predictor predictor = engine.predictor(network, TASK)) {
        Matrix outputs = predictor.predict(test.inputs());
        for (int row = 0; row < outputs.rows(); row++) {
          assertThat(outputs.rowRange(row, row + 1).toDoubles().data())
              .containsExactly(PlainNetwork.outputs(network, test.inputs().row(row)), within(1e-5));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("networksOnEngines")
  void gradientsMatchFiniteDifferences(TestNetworks test, NetworkEngine engine) {
    Network network = test.network();
    Matrix inputs = test.inputs();
    Matrix targets = test.targets();
    List<float[]> stepped;
    try (Learner learner =
        engine.learner(
            network, new Objective(test.loss, Optimizer.SGD, 0, TestNetworks.BATCH), TASK)) {
      // From rest, Nesterov's step is the gradient times the rate times one plus the momentum.
      learner.step(inputs, targets, 1 / (1 + Optimizer.MOMENTUM));
      assertThat(learner.loss())
          .isCloseTo(PlainNetwork.loss(network, test.loss, inputs, targets, false), within(1e-4));
      stepped = TestNetworks.tensors(learner.network());
    }
    List<float[]> tensors = TestNetworks.tensors(network);
    for (int t = 0; t < tensors.size(); t++) {
      float[] values = tensors.get(t);
      for (int i = 0; i < values.length; i++) {
        float value = values[i];
        float above = value + 1e-5f;
        float below = value - 1e-5f;
        values[i] = above;
        double rise = PlainNetwork.loss(network, test.loss, inputs, targets, true);
        values[i] = below;
        rise -= PlainNetwork.loss(network, test.loss, inputs, targets, true);
        values[i] = value;
        assertThat((double) value - stepped.get(t)[i])
            .as("value %d of tensor %d", i, t)
            .isCloseTo(rise / ((double) above - below), within(2e-5));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void theEnginesTakeTheSameSteps(TestNetworks test) {
    Network network = test.network().withRateShare(0.5);
    for (Optimizer optimizer : Optimizer.values()) {
      Objective objective = new Objective(test.loss, optimizer, 0.3, TestNetworks.BATCH);
      assertClose(
          train(new BlasEngine(), network, objective, test.inputs(), test.targets(), TASK),
          train(new Dl4jEngine(), network, objective, test.inputs(), test.targets(), TASK),
          1e-4f);
    }
  }

  @Test
  void aNetworkLargeEnoughToBeDividedTrainsAlikeOnAnyThreadsAndBothEngines() {
    Network network =
        Network.random(
            new Shape(9, 9, 20),
            List.of(
                Layer.convolution(3, 3, 40, Activation.TANH),
                Layer.convolution(3, 3, 150, Activation.TANH),
                Layer.maxPool(2, 2),
                Layer.dense(330, Activation.TANH),
                Layer.dense(3, Activation.SOFTMAX)),
            new SplittableRandom(1));
    Matrix inputs = TestNetworks.uniform(111, network.input().size(), -1, new SplittableRandom(2));
    Matrix targets = TestNetworks.oneHot(111, 3);
    Objective objective = new Objective(Loss.CROSS_ENTROPY, Optimizer.SGD, 0, 111);
    Network reference = train(new Dl4jEngine(), network, objective, inputs, targets, TASK);
    Network alone =
        train(new BlasEngine(), network, objective, inputs, targets, TASK.withThreads(1));
    assertClose(alone, reference, 1e-4f);
    assertClose(
        train(new BlasEngine(), network, objective, inputs, targets, TASK.withThreads(3)),
        alone,
        0);
  }

  @Test
  void startingNd4jLeavesOpenBlasOnOneThread() {
    TestNetworks test = TestNetworks.DENSE;
    train(
        new Dl4jEngine(),
        test.network(),
        new Objective(test.loss, Optimizer.ADAM, 0, TestNetworks.BATCH),
        test.inputs(),
        test.targets(),
        TASK);
    assertThat(openblas.blas_get_num_threads()).isEqualTo(1);
  }

  private static Network train(
      NetworkEngine engine,
      Network network,
      Objective objective,
      Matrix inputs,
      Matrix targets,
      Task task) {
    try (Learner learner = engine.learner(network, objective, task)) {
      for (double rate : new double[] {0.01, 0.03, 0.02}) {
        learner.step(inputs, targets, rate);
      }
      return learner.network();
    }
  }

  private static void assertClose(Network actual, Network expected, float tolerance) {
    List<float[]> wanted = TestNetworks.tensors(expected);
    List<float[]> found = TestNetworks.tensors(actual);
    for (int t = 0; t < wanted.size(); t++) {
      float worst = 0;
      for (int i = 0; i < wanted.get(t).length; i++) {
        worst = Math.max(worst, Math.abs(found.get(t)[i] - wanted.get(t)[i]));
      }
      assertThat(worst).as("tensor %d", t).isLessThanOrEqualTo(tolerance);
    }
  }
}
