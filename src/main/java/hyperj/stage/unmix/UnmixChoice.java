package hyperj.stage.unmix;

import hyperj.math.DoubleMatrix;
import hyperj.math.Matrix;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Chooses how to unmix, by trying the materials on some pixels of the cube. */
public final class UnmixChoice {
  private static final int PIXELS = 2000;

  /** Nine in ten pixels are this near to a whole pixel of materials, if they are fractions. */
  private static final double NEARLY_ONE = 0.1;

  /** Shade leaves the dimmest tenth of a scene more than this share of the brightest tenth. */
  private static final double SHADE = 0.3;

  /** A background, or photon noise, is real if it leaves less than this share of the misfit. */
  private static final double BETTER = 0.98;

  /** Data that stays below this value is not in counts, and is taken to reach so many. */
  private static final float FEWEST_COUNTS = 50;

  /** With amounts that need not add up to 1. */
  private final Trial free;

  /** A stage, the pixels without its background, and their fit. */
  private record Trial(Unmix stage, DoubleMatrix signal, MixtureFit.Mixtures mixtures) {
    static Trial of(Unmix stage, Matrix pixels) {
      DoubleMatrix signal = stage.signal(pixels);
      return new Trial(stage, signal, stage.fit().of(signal));
    }

    double misfit() {
      return Arrays.stream(mixtures.residuals())
          .filter(Double::isFinite)
          .map(residual -> residual * residual)
          .sum();
    }
  }

  /**
   * Fits the first pixels of the sample with the spectra, a row for each material.
   *
   * @param sample pixels in a random order
   * @param background what the controls show where there is no dye, or zeros. It is taken off the
   *     cube only if the cube has it too.
   */
  public UnmixChoice(Matrix spectra, float[] background, Matrix sample) {
    Matrix pixels = sample.firstRows(PIXELS);
    float largest = 0;
    for (float value : sample.data()) {
      largest = value > largest ? value : largest;
    }
    float count = largest > 0 ? Math.min(1, largest / FEWEST_COUNTS) : 1;
    Function<float[], Trial> over =
        level ->
            Trial.of(new Unmix(spectra, level, Amounts.INTENSITY, Noise.GAUSSIAN, count), pixels);
    Trial plain = over.apply(new float[background.length]);
    Trial lowered = over.apply(background);
    free = lowered.misfit() < BETTER * plain.misfit() ? lowered : plain;
  }

  /** The stage for these choices. */
  public Unmix stage(Amounts amounts, Noise noise) {
    return free.stage.with(amounts, noise);
  }

  /** By how much of all materials together the pixels hold. */
  public Amounts amounts() {
    DoubleMatrix parts = free.mixtures.coefficients();
    double[] sums =
        IntStream.range(0, parts.rows())
            .mapToDouble(
                i -> IntStream.range(0, parts.columns()).mapToDouble(k -> parts.get(i, k)).sum())
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    int tenth = sums.length / 10;
    if (sums.length == 0 || sums[tenth] <= SHADE * sums[sums.length - 1 - tenth]) {
      return Amounts.INTENSITY;
    }
    long others = Arrays.stream(sums).filter(sum -> Math.abs(sum - 1) > NEARLY_ONE).count();
    return others <= tenth ? Amounts.FRACTION : Amounts.SHAPE;
  }

  /**
   * For intensities, the noise under which the residuals are likelier. In reflected light they are
   * rather the materials' own variety than noise.
   */
  public Noise noise(Amounts amounts) {
    if (amounts != Amounts.INTENSITY) {
      return Noise.GAUSSIAN;
    }
    DoubleMatrix signal = free.signal;
    DoubleMatrix predicted = free.stage.fit().predict(free.mixtures.coefficients());
    double[] variances = free.stage.variances(predicted).data();
    double plain = 0;
    double weighted = 0;
    DoubleSummaryStatistics logs = new DoubleSummaryStatistics();
    for (int i = 0; i < variances.length; i++) {
      double left = signal.data()[i] - predicted.data()[i];
      if (!Double.isNaN(left)) {
        plain += left * left;
        weighted += left * left / variances[i];
        logs.accept(Math.log(variances[i]));
      }
    }
    return weighted * Math.exp(logs.getAverage()) < BETTER * plain ? Noise.POISSON : Noise.GAUSSIAN;
  }
}
