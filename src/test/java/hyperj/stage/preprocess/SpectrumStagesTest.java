package hyperj.stage.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hyperj.math.Matrix;
import hyperj.model.PixelStage;
import hyperj.task.Task;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpectrumStagesTest {
  private static final float[] SPECTRUM = {2, 2, 5, 2, 1, 0, 1, 4, 9, 7, 3};

  private static float[] through(PixelStage stage, float... spectrum) {
    return stage.apply(new Matrix(1, spectrum.length, spectrum), Task.silent()).data();
  }

  /** The values are those of scipy.signal.savgol_filter. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5|2|0|1.657143 3.171429 3.542857 2.857143 0.657143 0.171429 1 4.771429 7.8 7 3.2",
        "7|3|1|3.170635 0.825397 -0.686508 -1.365079 -1.698413 0.18254 2.611111 3.527778 1.825397 -2.043651 -8.079365",
        "7|4|2|1.613636 -0.507576 -1.44697 -1.204545 1.636364 1.378788 3.083333 -0.401515 -2.704545 -5.280303 -8.128788",
        "3|2|2|3 3 -6 2 0 2 2 2 -7 -2 -2"
      })
  void savitzkyGolayEqualsSciPy(int window, int order, int derivative, String expected) {
    float[] filtered = through(new SavitzkyGolay(window, order, derivative, List.of(11)), SPECTRUM);
    String[] values = expected.split(" ");
    for (int band = 0; band < values.length; band++) {
      assertThat(filtered[band]).isCloseTo(Float.parseFloat(values[band]), within(2e-6f));
    }
  }

  @Test
  void noWindowReachesAcrossAGap() {
    assertThat(through(new SavitzkyGolay(5, 2, 1, List.of(5, 2, 1)), 0, 1, 2, 3, 4, 100, 103, 50))
        .containsExactly(new float[] {1, 1, 1, 1, 1, 3, 3, 0}, within(1e-5f));
  }

  @Test
  void snvGivesMeanZeroAndDeviationOne() {
    assertThat(through(new StandardNormalVariate(), 10, 20, 30)).containsExactly(-1, 0, 1);
    assertThat(through(new StandardNormalVariate(), 7, 7, 7)).containsOnly(0);
  }
}
