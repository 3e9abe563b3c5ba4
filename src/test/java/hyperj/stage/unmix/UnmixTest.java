package hyperj.stage.unmix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hyperj.math.Matrix;
import hyperj.task.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class UnmixTest {
  private static final Matrix SPECTRA = new Matrix(2, 4, new float[] {4, 2, 2, 0, 0, 1, 1, 2});

  private static float[] unmix(Amounts amounts, Noise noise, float... pixel) {
    return new Unmix(SPECTRA, new float[4], amounts, noise, 1)
        .apply(new Matrix(1, 4, pixel), Task.silent())
        .data();
  }

  private static void assertNear(float[] actual, double... expected) {
    assertThat(new Matrix(1, actual.length, actual).toDoubles().data())
        .containsExactly(expected, within(1e-5));
  }

  @Test
  void intensitiesAreEachMaterialsPartOfTheSummedSignal() {
    // Twice the first spectrum, which sums to 8, and three times the second, which sums to 4.
    assertNear(unmix(Amounts.INTENSITY, Noise.GAUSSIAN, 8, 7, 7, 6), 16, 12, 0);
  }

  @Test
  void shapesCountPeaksAndNotBrightness() {
    assertNear(unmix(Amounts.SHAPE, Noise.GAUSSIAN, 8, 7, 7, 6), 8 / 14.0, 6 / 14.0, 0);
    assertNear(unmix(Amounts.SHAPE, Noise.GAUSSIAN, 0, 0, 0, 0), 0, 0, 0);
  }

  @Test
  void fractionsAddUpToOneInsideTheFit() {
    // On the line between the spectra, (8, 6, 6, 4) . (4, 1, 1, -2) / 22 is past the first.
    assertNear(unmix(Amounts.FRACTION, Noise.GAUSSIAN, 8, 7, 7, 6), 1, 0, Math.sqrt(102 / 4.0));
    // (2, 1, 1, 0) . (4, 1, 1, -2) / 22. Scaling a free fit afterwards would give 1 / 3.
    assertNear(
        unmix(Amounts.FRACTION, Noise.GAUSSIAN, 2, 2, 2, 2),
        10 / 22.0,
        12 / 22.0,
        Math.sqrt((6 - 100 / 22.0) / 4));
  }

  @Test
  void theResidualIsTheRootOfTheMeanSquareThatIsLeft() {
    // (0, 1, -1, 0) is at right angles to both spectra.
    assertNear(unmix(Amounts.INTENSITY, Noise.GAUSSIAN, 8, 8, 6, 6), 16, 12, Math.sqrt(0.5));
  }

  @Test
  void poissonWeighsEachBandByTheFirstFitPlusOne() {
    // The first fit of (3, 1) to (6, 12) is 3 times it, so the weights are 1 / 10 and 1 / 4.
    Unmix stage =
        new Unmix(
            new Matrix(1, 2, new float[] {3, 1}),
            new float[2],
            Amounts.INTENSITY,
            Noise.POISSON,
            1);
    double times = (18 / 10.0 + 12 / 4.0) / (9 / 10.0 + 1 / 4.0);

    assertNear(
        stage.apply(new Matrix(1, 2, new float[] {6, 12}), Task.silent()).data(),
        4 * times,
        Math.hypot(6 - 3 * times, 12 - times) / Math.sqrt(2));
  }

  @ParameterizedTest
  @EnumSource(Noise.class)
  void aGapHasNoSayAndTooFewBandsGiveNoAnswer(Noise noise) {
    float gap = Float.NaN;

    assertNear(unmix(Amounts.INTENSITY, noise, gap, 7, 7, 6), 16, 12, 0);
    assertThat(unmix(Amounts.INTENSITY, noise, gap, 7, gap, gap)).containsExactly(gap, gap, gap);
  }
}
