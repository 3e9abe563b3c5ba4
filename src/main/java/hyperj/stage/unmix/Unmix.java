package hyperj.stage.unmix;

import hyperj.math.DoubleMatrix;
import hyperj.math.Matrix;
import hyperj.model.Operator;
import hyperj.model.QuantityStage;
import hyperj.task.Task;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The amount of each material in a pixel, and then the residual.
 *
 * @param spectra a row for each material, as it was measured
 * @param background is taken off each pixel first
 * @param count the value of one count, which {@link Noise#POISSON} adds to each variance
 */
public record Unmix(Matrix spectra, float[] background, Amounts amounts, Noise noise, float count)
    implements QuantityStage {
  /** A weighted fit takes memory and time by the square of their number. */
  public static final int MAX_MATERIALS = 100;

  /** Pixels are fitted in blocks of this many values, which stay in the processor's cache. */
  private static final int BLOCK_VALUES = 1 << 14;

  public Unmix {
    Objects.requireNonNull(amounts);
    Objects.requireNonNull(noise);
    Matrix.requireEqual(spectra.columns(), background.length);
    if (spectra.rows() < 1 || spectra.rows() > MAX_MATERIALS || !(count > 0)) {
      throw new IllegalArgumentException(spectra.rows() + " materials with a count of " + count);
    }
  }

  /** The same materials with other choices; null keeps the present one. */
  public Unmix with(@Nullable Amounts otherAmounts, @Nullable Noise otherNoise) {
    return new Unmix(
        spectra,
        background,
        Objects.requireNonNullElse(otherAmounts, amounts),
        Objects.requireNonNullElse(otherNoise, noise),
        count);
  }

  @Override
  public boolean givesShares() {
    return amounts != Amounts.INTENSITY;
  }

  @Override
  public int channels(int inputs) {
    Matrix.requireEqual(inputs, spectra.columns());
    return spectra.rows() + 1;
  }

  @Override
  public Operator<Matrix> prepare(Task task) {
    MixtureFit fit = fit();
    double[] units = units();
    // A weighted fit hands OpenBLAS all pairs of spectra with each block.
    int block = Math.max(Math.max(16, 2 * units.length), BLOCK_VALUES / spectra.columns());
    return pixels ->
        pixels.mapRows(
            block,
            units.length + 1,
            some -> {
              task.checkCancelled();
              DoubleMatrix signal = signal(some);
              MixtureFit.Mixtures mixtures = fit.of(signal);
              if (noise == Noise.POISSON) {
                mixtures = fit.of(signal, variances(fit.predict(mixtures.coefficients())));
              }
              return measure(mixtures, units);
            });
  }

  MixtureFit fit() {
    return new MixtureFit(spectra, amounts == Amounts.FRACTION);
  }

  /** The pixels without the background. */
  DoubleMatrix signal(Matrix pixels) {
    DoubleMatrix signal = new DoubleMatrix(pixels.rows(), background.length);
    float[] from = pixels.data();
    double[] to = signal.data();
    for (int at = 0; at < from.length; at += background.length) {
      for (int band = 0; band < background.length; band++) {
        to[at + band] = from[at + band] - background[band];
      }
    }
    return signal;
  }

  /** What photon noise would be for a signal, up to the detector's gain. */
  DoubleMatrix variances(DoubleMatrix signal) {
    DoubleMatrix variances = new DoubleMatrix(signal.rows(), background.length);
    for (int at = 0; at < signal.data().length; at += background.length) {
      for (int band = 0; band < background.length; band++) {
        double light = signal.data()[at + band] + background[band];
        variances.data()[at + band] = (light > 0 ? light : 0) + count;
      }
    }
    return variances;
  }

  /** For each material, the amount that its own spectrum counts for. */
  private double[] units() {
    return IntStream.range(0, spectra.rows()).mapToDouble(this::unit).toArray();
  }

  private double unit(int material) {
    double sum = 0;
    double size = 0;
    for (float value : spectra.row(material)) {
      sum += value;
      size += Math.abs(value);
    }
    return switch (amounts) {
      // A derivative sums to about nothing.
      case INTENSITY -> sum > size / 2 ? sum : size;
      case FRACTION -> 1;
      case SHAPE -> peak(material);
    };
  }

  /** How far from 0 a material's spectrum reaches. */
  public double peak(int material) {
    return IntStream.range(0, spectra.columns())
        .mapToDouble(band -> Math.abs(spectra.get(material, band)))
        .max()
        .orElse(0);
  }

  /** What the stage gives for pixels that were fitted already. */
  Matrix measure(MixtureFit.Mixtures mixtures) {
    return measure(mixtures, units());
  }

  private Matrix measure(MixtureFit.Mixtures mixtures, double[] units) {
    DoubleMatrix coefficients = mixtures.coefficients();
    Matrix result = new Matrix(coefficients.rows(), units.length + 1);
    for (int pixel = 0; pixel < result.rows(); pixel++) {
      double sum = 0;
      for (int k = 0; amounts == Amounts.SHAPE && k < units.length; k++) {
        sum += coefficients.get(pixel, k) * units[k];
      }
      for (int k = 0; k < units.length; k++) {
        result.set(pixel, k, (float) (coefficients.get(pixel, k) * units[k] / (sum > 0 ? sum : 1)));
      }
      result.set(pixel, units.length, (float) mixtures.residuals()[pixel]);
    }
    return result;
  }
}
