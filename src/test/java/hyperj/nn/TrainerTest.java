package hyperj.nn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.math.Matrix;
import hyperj.nn.blas.BlasEngine;
import hyperj.nn.dl4j.Dl4jEngine;
import hyperj.task.BadInputException;
import hyperj.task.Epoch;
import hyperj.task.Listener;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrainerTest {
  private final List<Epoch> epochs = new ArrayList<>();
  private final Task task =
      Task.reportingTo(
          new Listener() {
            @Override
            public void epoch(Epoch epoch) {
              epochs.add(epoch);
            }
          });

  static Stream<NetworkEngine> engines() {
    return Stream.of(new BlasEngine(), new Dl4jEngine());
  }

  private static Schedule schedule(int epochs, double rate, Optimizer optimizer, int patience) {
    return new Schedule(epochs, 1000, 10, rate, RateCurve.ONE_CYCLE, optimizer, 0, 0, patience);
  }

  /** The corners of a square, of which opposite ones share a class: no line separates them. */
  private static final Matrix CORNERS = new Matrix(4, 2, new float[] {-1, -1, -1, 1, 1, 1, 1, -1});

  private Network fit(NetworkEngine engine, Schedule schedule, Validation validation) {
    Matrix classes = TestNetworks.oneHot(4, 2);
    Examples examples =
        new Examples() {
          @Override
          public int size() {
            return 4;
          }

          @Override
          public void draw(int example, Matrix inputs, Matrix targets, int row) {
            inputs.setRow(row, CORNERS, example);
            targets.setRow(row, classes, example);
          }
        };
    RandomGenerator random = new SplittableRandom(1);
    Network network =
        Network.random(
            Shape.vector(2),
            List.of(
                Layer.dense(8, Activation.RELU),
                Layer.dense(8, Activation.RELU),
                Layer.dense(2, Activation.SOFTMAX)),
            random);
    return new Trainer("Training", engine, schedule, task)
        .fit(network, Loss.CROSS_ENTROPY, examples, validation, random);
  }

  private static Validation none() {
    return Validation.reconstructing(new Matrix(0, 2));
  }

  @ParameterizedTest
  @MethodSource("engines")
  void learnsExclusiveOrAndTheSameFromTheSameSeed(NetworkEngine engine) {
    Schedule schedule = schedule(5, 0.05, Optimizer.ADAM, 1);
    Network network = fit(engine, schedule, none());
    for (int corner = 0; corner < 4; corner++) {
      assertThat(PlainNetwork.outputs(network, CORNERS.row(corner))[corner % 2]).isGreaterThan(0.9);
    }
    assertThat(epochs).extracting(Epoch::number).containsExactly(1, 2, 3, 4, 5);
    assertThat(epochs).allMatch(epoch -> Double.isNaN(epoch.validationAccuracy()));
    assertThat(fit(engine, schedule, none())).usingRecursiveComparison().isEqualTo(network);
  }

  @Test
  void windsDownOnceValidationShowsNoGain() {
    fit(
        new BlasEngine(),
        schedule(100_000, 0.05, Optimizer.ADAM, 4),
        Validation.classifying(CORNERS, new int[] {1, 0, 1, 0}));
    Epoch last = epochs.get(epochs.size() - 1);
    assertThat(last.number()).isEqualTo(last.planned()).isBetween(7, 1000);
  }

  @Test
  void keepsTheWeightsFromBeforeValidationGotWorse() {
    Matrix many = Matrix.stack(Collections.nCopies(25, CORNERS));
    int[] opposite = IntStream.range(0, 100).map(row -> 1 - row % 2).toArray();
    Network kept =
        fit(
            new BlasEngine(),
            schedule(60, 0.005, Optimizer.ADAM, 60),
            Validation.classifying(many, opposite));
    double best = epochs.stream().mapToDouble(Epoch::validationAccuracy).max().orElseThrow();
    assertThat(epochs.get(59).validationAccuracy()).isZero().isLessThan(best);
    assertThat(
            IntStream.range(0, 4)
                .filter(
                    corner ->
                        PlainNetwork.outputs(kept, CORNERS.row(corner))[opposite[corner]] > 0.5))
        .hasSize((int) (4 * best));
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aDivergingTrainingSaysWhatToChange(NetworkEngine engine) {
    assertThatThrownBy(() -> fit(engine, schedule(3, 1e9, Optimizer.SGD, 3), none()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("Training diverged", "1000000000", "lower learning-rate");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.03, 0.5, 0.9})
  void theOneCycleRateNeverExceedsTheRateThatWasAskedFor(double done) {
    assertThat(RateCurve.ONE_CYCLE.at(done)).isStrictlyBetween(0.0, RateCurve.ONE_CYCLE.at(0.15));
    assertThat(RateCurve.ONE_CYCLE.at(0.15)).isEqualTo(1);
    assertThat(RateCurve.ONE_CYCLE.at(1)).isZero();
  }

  @Test
  void aNetworkPastTheLimitIsRefusedBeforeItsWeightsAreMade() {
    assertThatThrownBy(
            () ->
                Network.random(
                    Shape.vector(1_000_000),
                    List.of(Layer.dense(10_000, Activation.RELU)),
                    new SplittableRandom(1)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("100,000,000 weights");
  }
}
