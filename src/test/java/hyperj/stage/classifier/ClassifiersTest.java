package hyperj.stage.classifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hyperj.math.Matrix;
import hyperj.model.Step;
import hyperj.model.Training;
import hyperj.stage.Points;
import hyperj.stage.forest.Forest;
import hyperj.stage.svm.Svm;
import hyperj.task.Task;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ClassifiersTest {
  static Stream<Step> classifiers() {
    return Stream.of(
        Svm.tuned(Svm.Kernel.LINEAR),
        Svm.tuned(Svm.Kernel.RBF),
        Nearest.neighbour(),
        Gaussians.regularized(0, 0),
        Forest.grown(60, 0));
  }

  private static Matrix classify(Training training, Step step, Matrix rows) {
    return Points.through(training.then(step).chain().tail(), rows);
  }

  @ParameterizedTest
  @MethodSource("classifiers")
  void meanConfidenceIsTheShareOfNewPixelsThatAreRight(Step classifier) {
    Matrix points = Points.twoClouds(4600, row -> row % 2, 2);
    Matrix probabilities =
        classify(
            Points.training(points.rowRange(0, 600), row -> row % 2, Task.silent()),
            classifier,
            points.rowRange(600, 4600));
    double right =
        IntStream.range(0, 4000).filter(r -> probabilities.argmax(r) == r % 2).count() / 4000.0;
    double confidence =
        IntStream.range(0, 4000)
                .mapToDouble(r -> probabilities.get(r, probabilities.argmax(r)))
                .sum()
            / 4000;
    assertThat(right).as("of at most 84.1%% for clouds two deviations apart").isBetween(0.75, 0.86);
    assertThat(confidence).isCloseTo(right, within(0.05));
  }

  @ParameterizedTest
  @MethodSource("classifiers")
  void onePixelOfEachClassIsEnough(Step classifier) {
    Matrix points = new Matrix(3, 2, new float[] {0, 0, 10, 0, 0, 10});
    Matrix probabilities =
        classify(Points.training(points, row -> row, Task.silent()), classifier, points);
    assertThat(IntStream.range(0, 3).map(probabilities::argmax)).containsExactly(0, 1, 2);
  }

  @ParameterizedTest
  @MethodSource("classifiers")
  void classesThatCannotBeToldApartGetEqualProbabilities(Step classifier) {
    Matrix same = new Matrix(40, 3);
    Matrix probabilities =
        classify(Points.training(same, row -> row % 2, Task.silent()), classifier, same);
    assertThat(probabilities.row(0)).containsExactly(new float[] {0.5f, 0.5f}, within(0.1f));
  }

  @Test
  void regularizedDensitiesAreThoseOfSciPy() {
    Task task = Task.silent();
    Gaussians gaussians = Gaussians.fit(Points.threeClasses(task).labelled(), 0.25, 0.1, task);
    // multivariate_normal.logpdf without its constant, on Friedman's covariances from NumPy.
    assertThat(gaussians.apply(Points.of(100, 1, 4), task).data())
        .containsExactly(new float[] {-2.61307f, -0.73701f, -4.34370f}, within(1e-4f));
  }

  @Test
  void maximumLikelihoodSeesAClassByItsSpreadAlone() {
    Matrix points = Points.twoClouds(400, row -> 0, 0);
    for (int at = 0; at < 400; at++) {
      points.data()[at] *= 10;
    }
    Matrix probabilities =
        classify(
            Points.training(points, row -> row / 200, Task.silent()),
            Gaussians.regularized(0, 0),
            new Matrix(3, 2, new float[] {0, 0, 8, 0, -8, 0}));
    assertThat(IntStream.range(0, 3).map(probabilities::argmax)).containsExactly(1, 0, 0);
  }

  @Test
  void theNearestNeighbourIsFoundAmongThousands() {
    Matrix points = Points.twoClouds(3000, row -> 0, 0);
    Matrix queries = Points.of(0, 300, 2);
    Matrix probabilities =
        classify(
            Points.training(points, row -> row % 7, Task.silent()), Nearest.neighbour(), queries);
    for (int query = 0; query < 300; query++) {
      float[] at = queries.row(query);
      int nearest =
          IntStream.range(0, 3000)
              .boxed()
              .min(
                  Comparator.comparingDouble(
                      r -> Math.hypot(points.get(r, 0) - at[0], points.get(r, 1) - at[1])))
              .orElseThrow();
      assertThat(probabilities.argmax(query)).isEqualTo(nearest % 7);
    }
  }

  @Test
  void theSpectralAngleIgnoresBrightnessAndADeadBand() {
    // The classes lie at 0 and 45 degrees, and the queries at 21.8 and 23.3.
    Matrix spectra = new Matrix(2, 3, new float[] {1, 0, 65535, 100, 100, 65535});
    Matrix probabilities =
        classify(
            Points.training(spectra, row -> row, Task.silent()),
            Nearest.angle(),
            new Matrix(2, 3, new float[] {200, 80, 65535, 1, 0.43f, 65535}));
    assertThat(IntStream.range(0, 2).map(probabilities::argmax)).containsExactly(0, 1);
  }

  @Test
  void calibrationGivesTheOddsOfBeingRight() {
    Matrix scores = new Matrix(1000, 2);
    IntStream.range(0, 1000).forEach(row -> scores.set(row, 0, 3));
    int[] classes = IntStream.range(0, 1000).map(row -> row % 5 == 0 ? 1 : 0).toArray();
    assertThat(Softmax.calibrated(scores, classes, 1).apply(scores, Task.silent()).row(0))
        .containsExactly(new float[] {0.8f, 0.2f}, within(0.002f));
  }
}
