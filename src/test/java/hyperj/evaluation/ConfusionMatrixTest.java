package hyperj.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hyperj.cube.ClassMap;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The expected values are scikit-learn's. */
class ConfusionMatrixTest {
  // Class 7 is never predicted, class 9 only predicted, and two pixels are unclassified.
  private static final int[] REFERENCE = {1, 1, 1, 1, 1, 2, 2, 2, 2, 7, 7, 5, 5, 5};
  private static final int[] PREDICTED = {1, 1, 1, 2, 0, 2, 2, 9, 1, 1, 0, 5, 5, 2};

  private final ConfusionMatrix matrix =
      ConfusionMatrix.of(
          Labels.of("labels", 7, 2, REFERENCE, Legend.empty()),
          new ClassMap(7, 2, PREDICTED, Legend.empty()));

  @Test
  void summaryFiguresCountUnclassifiedPixelsAsWrong() {
    assertThat(matrix.overallAccuracy()).isCloseTo(0.5, within(1e-12));
    assertThat(matrix.averageAccuracy()).isCloseTo(0.44166666666666665, within(1e-12));
    assertThat(matrix.kappa()).isCloseTo(0.3422818791946308, within(1e-12));
    assertThat(matrix.weightedF1()).isCloseTo(0.5285714285714286, within(1e-12));
    assertThat(matrix.unclassified()).isEqualTo(2);
  }

  @Test
  void aClassThatIsNeverPredictedOrNeverTrueScoresZero() {
    assertThat(IntStream.range(0, 5).mapToDouble(matrix::precision).toArray())
        .containsExactly(new double[] {0.6, 0.5, 1.0, 0.0, 0.0}, within(1e-12));
    assertThat(IntStream.range(0, 5).mapToDouble(matrix::recall).toArray())
        .containsExactly(new double[] {0.6, 0.5, 0.6666666666666666, 0.0, 0.0}, within(1e-12));
  }

  @Test
  void kappaIsUndefinedWhereChanceAloneIsAlwaysRight() {
    int[] same = {3, 3};
    assertThat(ConfusionMatrix.of(Legend.empty().covering(same), same, same).kappa()).isNaN();
  }
}
