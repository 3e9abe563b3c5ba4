package hyperj.stage.svm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hyperj.math.Matrix;
import hyperj.model.PixelStage;
import hyperj.model.Samples;
import hyperj.model.Training;
import hyperj.stage.Points;
import hyperj.task.Task;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SvmTest {
  private static float[] scores(Svm svm) {
    List<PixelStage> stages = Points.threeClasses(Task.silent()).then(svm).chain().tail();
    return Points.through(stages.subList(0, stages.size() - 1), Points.of(100, 3, 4)).data();
  }

  /** From decisions for the pairs (0, 1), (0, 2) and (1, 2) of each pixel. */
  private static float[] worstDuels(double... decisions) {
    float[] scores = new float[decisions.length];
    for (int at = 0; at < decisions.length; at += 3) {
      scores[at] = (float) Math.min(decisions[at], decisions[at + 1]);
      scores[at + 1] = (float) Math.min(-decisions[at], decisions[at + 2]);
      scores[at + 2] = (float) Math.min(-decisions[at + 1], -decisions[at + 2]);
    }
    return scores;
  }

  @Test
  void rbfDecisionsAreThoseOfScikitLearn() {
    assertThat(scores(new Svm(Svm.Kernel.RBF, 4, 0.5)))
        .containsExactly(
            worstDuels(
                -1.00409, -0.323, 0.81158, 0.49782, 0.01914, 0.36538, 0.48296, 0.90229, 1.6573),
            within(0.04f));
  }

  @Test
  void linearDecisionsAreThoseOfScikitLearn() {
    assertThat(scores(new Svm(Svm.Kernel.LINEAR, 1, 0)))
        .containsExactly(
            worstDuels(
                -1.58652, 0.69281, 1.96844, -0.87749, -0.41747, 0.08458, 1.26472, 1.36558,
                -0.05637),
            within(0.04f));
  }

  @Test
  void tuningFindsAKernelNarrowEnoughForStripes() {
    Matrix line = new Matrix(240, 1);
    IntStream.range(0, 240).forEach(row -> line.set(row, 0, row));
    Training trained =
        Points.training(line, row -> row / 20 % 2, Task.silent()).then(Svm.tuned(Svm.Kernel.RBF));
    Matrix probabilities = trained.labelled().features();
    assertThat(IntStream.range(0, 12).map(stripe -> probabilities.argmax(20 * stripe + 10)))
        .containsExactly(0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1);
  }

  @Test
  void theModelDoesNotDependOnTheThreads() {
    Function<Integer, float[]> onThreads =
        threads ->
            Points.threeClasses(Task.silent().withThreads(threads))
                .then(Svm.tuned(Svm.Kernel.RBF))
                .labelled()
                .features()
                .data();
    assertThat(onThreads.apply(4)).isEqualTo(onThreads.apply(1));
  }

  @Test
  void aPairLargerThanTheWorkingSetStillMeetsAllItsPixels() {
    // Class 1 is twelve islands of one pixel, of which the first working set holds about three.
    IntUnaryOperator classOf = row -> row < 12 ? 1 : 0;
    Matrix points = Points.twoClouds(12_000, row -> 0, 0);
    for (int row = 0; row < 12; row++) {
      points.set(row, 0, (float) (12 * Math.cos(row * Math.PI / 6)));
      points.set(row, 1, (float) (12 * Math.sin(row * Math.PI / 6)));
    }
    Samples samples = Points.training(points, classOf, Task.silent()).labelled();
    BinarySvm machine =
        new PairTraining(
                samples, new ClassPair(0, 1), new Hyperparameters(100, 0.2), 1, Task.silent())
            .run();
    assertThat(machine.rows()).contains(IntStream.range(0, 12).toArray());
  }

  @Test
  void theWidestMarginOnALineIsMidwayBetweenTheNearestPixels() {
    Matrix points = new Matrix(5, 1, new float[] {-4, 1, 3, 6, 9});
    BinarySvm machine = solveLinear(points, row -> row < 2 ? -1 : 1, 100);
    // The decision is x - 2, which is (3x - 1x) / 2 - 2.
    assertThat(machine.rows()).containsExactly(1, 2);
    assertThat(machine.weights()).containsExactly(new float[] {-0.5f, 0.5f}, within(0.01f));
    assertThat(machine.intercept()).isCloseTo(-2, within(0.02f));
  }

  @Test
  void equalPixelsGoToTheLargerClass() {
    Matrix points = new Matrix(5, 1, new float[] {2, 2, 2, 2, 2});
    BinarySvm machine = solveLinear(points, row -> row < 2 ? -1 : 1, 10);
    assertThat(machine.decide(points.timesTransposed(points), 0)).isCloseTo(1, within(1e-3));
  }

  private static BinarySvm solveLinear(Matrix points, IntUnaryOperator sign, double cost) {
    int[] rows = IntStream.range(0, points.rows()).toArray();
    return SvmSolver.solve(points.timesTransposed(points), rows, sign, cost, Task.silent());
  }

  @Test
  void theSolverStopsWhenTheTaskIsCancelled() {
    Task task = Task.silent();
    Matrix points = Points.of(0, 20, 4);
    Matrix gram = points.timesTransposed(points);
    task.cancel();
    assertThatThrownBy(
            () ->
                SvmSolver.solve(
                    gram, IntStream.range(0, 20).toArray(), row -> row % 2 * 2 - 1, 1, task))
        .isInstanceOf(CancellationException.class);
  }
}
