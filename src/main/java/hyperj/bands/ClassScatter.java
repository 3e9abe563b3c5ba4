package hyperj.bands;

import hyperj.math.DoubleMatrix;
import hyperj.math.Matrix;
import hyperj.math.MeanRows;
import hyperj.math.Moments;
import hyperj.model.Samples;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The classes as normal distributions that share one covariance. Each band is in units of its
 * deviation within the classes. The covariance is that of the pixels plus a ridge. It is not kept,
 * since there may be thousands of bands.
 */
final class ClassScatter {
  /** A class is taken to vary by at least this share of a band's whole variance. */
  private static final double LEAST_VARIANCE = 1e-4;

  /** Even many pixels tell little of the differences between neighbouring bands. */
  private static final double LEAST_RIDGE = 0.001;

  /** In the spread of one class, that of all counts as so many of its pixels. */
  private static final int PRIOR_PIXELS = 10;

  private final int[] sizes;
  private final int freedom;
  private final double[] centre;
  private final double[] factors;

  /** A row a class. */
  private final DoubleMatrix means;

  /** Each pixel less its class's mean, scaled so that their Gram matrix is the covariance. */
  private final DoubleMatrix residuals;

  /** Of each band, the sum of the squares of the residuals. */
  private final double[] variances;

  private final double[] spreads;

  ClassScatter(Samples samples) {
    Matrix spectra = samples.features();
    int[] classes = samples.classes();
    int bands = spectra.columns();
    sizes = samples.classSizes();
    freedom = Math.max(1, classes.length - sizes.length);
    MeanRows sums = new MeanRows(sizes.length, bands);
    for (int row = 0; row < classes.length; row++) {
      sums.add(classes[row], spectra.data(), row * bands);
    }
    Matrix rawMeans = sums.toMatrix();
    double[] within = new double[bands];
    residuals = new DoubleMatrix(classes.length, bands);
    for (int row = 0; row < classes.length; row++) {
      for (int band = 0; band < bands; band++) {
        double residual = (double) spectra.get(row, band) - rawMeans.get(classes[row], band);
        residuals.set(row, band, residual);
        within[band] += residual * residual / freedom;
      }
    }
    Moments whole = Moments.of(spectra);
    centre = whole.mean();
    factors = new double[bands];
    variances = new double[bands];
    for (int band = 0; band < bands; band++) {
      double variance = within[band] + LEAST_VARIANCE * Math.pow(whole.deviation()[band], 2);
      factors[band] = variance > 0 ? 1 / Math.sqrt(variance) : 0;
      variances[band] = variance > 0 ? within[band] / variance : 0;
    }
    double[] values = residuals.data();
    double perPixel = 1 / Math.sqrt(freedom);
    Arrays.setAll(values, i -> values[i] * factors[i % bands] * perPixel);
    means = standardized(rawMeans);
    spreads = spreads(classes);
  }

  private double[] spreads(int[] classes) {
    double[] values = residuals.data();
    double[] sums = new double[sizes.length];
    for (int i = 0; i < values.length; i++) {
      sums[classes[i / centre.length]] += values[i] * values[i] * freedom / centre.length;
    }
    Arrays.setAll(sums, c -> (sums[c] + PRIOR_PIXELS) / (sizes[c] - 1 + PRIOR_PIXELS));
    return sums;
  }

  /** Spectra in the units of the {@link #means}. */
  DoubleMatrix standardized(Matrix spectra) {
    DoubleMatrix scaled = spectra.toDoubles();
    double[] values = scaled.data();
    Arrays.setAll(
        values, i -> (values[i] - centre[i % centre.length]) * factors[i % centre.length]);
    return scaled;
  }

  DoubleMatrix means() {
    return means;
  }

  /** How many times the shared variance a class has, on average over the bands. */
  double spread(int classIndex) {
    return spreads[classIndex];
  }

  /** What is added to each variance where so many bands are used: more, the fewer the pixels. */
  double ridge(int bands) {
    return LEAST_RIDGE + bands / (2.0 * freedom);
  }

  /** Without the ridge. */
  double variance(int band) {
    return variances[band];
  }

  /** Of a band with each band, without the ridge. */
  double[] covariances(int band) {
    double[] sums = new double[centre.length];
    for (int row = 0; row < residuals.rows(); row++) {
      double own = residuals.get(row, band);
      for (int other = 0; other < sums.length; other++) {
        sums[other] += own * residuals.get(row, other);
      }
    }
    return sums;
  }

  /** Whether two bands with this covariance are the same but for scale and offset. */
  boolean areCopies(int band, int other, double covariance) {
    double shared = total(band, other, covariance);
    return shared * shared
        >= (1 - 1e-6) * total(band, band, variances[band]) * total(other, other, variances[other]);
  }

  /** The sum of the products of two bands over all pixels, within and between the classes. */
  private double total(int band, int other, double covariance) {
    double sum = covariance * freedom;
    for (int c = 0; c < sizes.length; c++) {
      sum += sizes[c] * means.get(c, band) * means.get(c, other);
    }
    return sum;
  }

  /** The class whose mean is nearest to each spectrum, by the Mahalanobis distance in all bands. */
  int[] classify(Matrix spectra) {
    DoubleMatrix weights = overCovariance(means.transposed());
    DoubleMatrix scores = standardized(spectra).times(weights);
    for (int c = 0; c < sizes.length; c++) {
      double square = 0;
      for (int band = 0; band < centre.length; band++) {
        square += means.get(c, band) * weights.get(band, c);
      }
      for (int row = 0; row < scores.rows(); row++) {
        scores.set(row, c, scores.get(row, c) - square / 2);
      }
    }
    return IntStream.range(0, scores.rows()).map(scores.toFloats()::argmax).toArray();
  }

  /**
   * The inverse covariance times a matrix; by Woodbury's identity if pixels are fewer than bands.
   */
  private DoubleMatrix overCovariance(DoubleMatrix right) {
    double ridge = ridge(centre.length);
    if (residuals.rows() >= centre.length) {
      return residuals.gram().plusDiagonal(ridge).solve(right).orElseThrow();
    }
    DoubleMatrix ofPixels =
        residuals
            .timesTransposed(residuals)
            .plusDiagonal(ridge)
            .solve(residuals.times(right))
            .orElseThrow();
    DoubleMatrix solution = residuals.transposedTimes(ofPixels).times(-1);
    solution.add(right);
    return solution.times(1 / ridge);
  }
}
