package hyperj.stage.unmix;

import hyperj.math.DoubleMatrix;
import hyperj.math.Matrix;
import hyperj.math.NonNegativeFit;
import hyperj.task.Lazy;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * Fits pixels as mixtures of some spectra, with none of them taken away. The sums over bands are
 * products in double precision, since similar spectra magnify their rounding. Safe across threads.
 */
final class MixtureFit {
  private final int materials;
  private final boolean sumsToOne;

  /** The spectra, divided by their {@link #lengths} unless they must sum to one. */
  private final DoubleMatrix basis;

  private final double[] lengths;

  /** For each pair of spectra in the lower triangle, a row of their product in each band. */
  private final Supplier<DoubleMatrix> pairs = new Lazy<>(this::pairs);

  private final double[] gram;

  /** With a row of the spectra for each material. */
  MixtureFit(Matrix spectra, boolean sumsToOne) {
    this.sumsToOne = sumsToOne;
    materials = spectra.rows();
    basis = spectra.toDoubles();
    lengths = new double[materials];
    Arrays.setAll(
        lengths,
        k -> sumsToOne || spectra.squaredLength(k) == 0 ? 1 : Math.sqrt(spectra.squaredLength(k)));
    Arrays.setAll(basis.data(), i -> basis.data()[i] / lengths[i / basis.columns()]);
    gram = basis.timesTransposed(basis).data();
  }

  private DoubleMatrix pairs() {
    DoubleMatrix products = new DoubleMatrix(materials * (materials + 1) / 2, basis.columns());
    for (int i = 0, pair = 0; i < materials; i++) {
      for (int j = 0; j <= i; j++, pair++) {
        for (int band = 0; band < basis.columns(); band++) {
          products.set(pair, band, basis.get(i, band) * basis.get(j, band));
        }
      }
    }
    return products;
  }

  /**
   * How many times each spectrum is in each pixel, and the root of the mean square that is left.
   * Both are NaN for a pixel that has fewer values than there are spectra.
   */
  record Mixtures(DoubleMatrix coefficients, double[] residuals) {}

  /** With all bands alike. Those that are NaN have no say. */
  Mixtures of(DoubleMatrix pixels) {
    double[] squares = squaredLengths(pixels);
    if (Arrays.stream(squares).anyMatch(Double::isNaN)) {
      DoubleMatrix alike = new DoubleMatrix(pixels.rows(), pixels.columns());
      Arrays.fill(alike.data(), 1);
      return of(pixels, alike);
    }
    DoubleMatrix rights = pixels.timesTransposed(basis);
    Solver solver = new Solver(pixels.rows());
    double[] residuals = new double[pixels.rows()];
    for (int pixel = 0; pixel < residuals.length; pixel++) {
      double left = solver.solve(pixel, gram, rights, squares[pixel]);
      residuals[pixel] = Math.sqrt(left / pixels.columns());
    }
    return new Mixtures(solver.coefficients, residuals);
  }

  /** With each value weighted by the inverse of its variance. The residuals are not weighted. */
  Mixtures of(DoubleMatrix pixels, DoubleMatrix variances) {
    int bands = pixels.columns();
    DoubleMatrix weights = new DoubleMatrix(pixels.rows(), bands);
    DoubleMatrix weighted = new DoubleMatrix(pixels.rows(), bands);
    double[] squares = new double[pixels.rows()];
    int[] present = new int[pixels.rows()];
    for (int pixel = 0, i = 0; pixel < present.length; pixel++) {
      for (int band = 0; band < bands; band++, i++) {
        double value = pixels.data()[i];
        if (!Double.isNaN(value)) {
          weights.data()[i] = 1 / variances.data()[i];
          weighted.data()[i] = value * weights.data()[i];
          squares[pixel] += value * weighted.data()[i];
          present[pixel]++;
        }
      }
    }
    DoubleMatrix rights = weighted.timesTransposed(basis);
    double[] triangles = weights.timesTransposed(pairs.get()).data();
    Solver solver = new Solver(pixels.rows());
    double[] own = new double[gram.length];
    for (int pixel = 0, at = 0; pixel < present.length; pixel++) {
      for (int i = 0; i < materials; i++) {
        for (int j = 0; j <= i; j++, at++) {
          own[i * materials + j] = triangles[at];
          own[j * materials + i] = triangles[at];
        }
      }
      if (present[pixel] >= materials) {
        solver.solve(pixel, own, rights, squares[pixel]);
      } else {
        Arrays.fill(
            solver.coefficients.data(), pixel * materials, (pixel + 1) * materials, Double.NaN);
      }
    }
    return new Mixtures(
        solver.coefficients, residuals(pixels, predict(solver.coefficients), present));
  }

  /** The spectra that some coefficients stand for. */
  DoubleMatrix predict(DoubleMatrix coefficients) {
    DoubleMatrix scaled = new DoubleMatrix(coefficients.rows(), materials);
    Arrays.setAll(scaled.data(), i -> coefficients.data()[i] * lengths[i % materials]);
    return scaled.times(basis);
  }

  private static double[] squaredLengths(DoubleMatrix pixels) {
    double[] squares = new double[pixels.rows()];
    double[] values = pixels.data();
    for (int pixel = 0; pixel < squares.length; pixel++) {
      // Four sums, because one would wait for each addition to end.
      double first = 0;
      double second = 0;
      double third = 0;
      double fourth = 0;
      int i = pixel * pixels.columns();
      int end = i + pixels.columns();
      for (; i < end - 3; i += 4) {
        first += values[i] * values[i];
        second += values[i + 1] * values[i + 1];
        third += values[i + 2] * values[i + 2];
        fourth += values[i + 3] * values[i + 3];
      }
      for (; i < end; i++) {
        first += values[i] * values[i];
      }
      squares[pixel] = first + second + third + fourth;
    }
    return squares;
  }

  private static double[] residuals(DoubleMatrix pixels, DoubleMatrix predicted, int[] present) {
    double[] residuals = new double[pixels.rows()];
    for (int pixel = 0; pixel < residuals.length; pixel++) {
      double sum = 0;
      for (int i = pixel * pixels.columns(); i < (pixel + 1) * pixels.columns(); i++) {
        double left = Double.isNaN(pixels.data()[i]) ? 0 : pixels.data()[i] - predicted.data()[i];
        sum += left * left;
      }
      residuals[pixel] = Math.sqrt(sum / present[pixel]);
    }
    return residuals;
  }

  /** Fills in the coefficients of some pixels, one at a time. */
  private final class Solver {
    private final NonNegativeFit fit = new NonNegativeFit(materials);
    private final double[] right = new double[materials];
    private final double[] x = new double[materials];
    private final double[] shifted = new double[materials * materials];
    private final double[] level = new double[materials];
    private final DoubleMatrix coefficients;

    Solver(int pixels) {
      coefficients = new DoubleMatrix(pixels, materials);
    }

    /** Returns the sum of squares that is left of the pixel's {@code square}. */
    double solve(int pixel, double[] products, DoubleMatrix rights, double square) {
      System.arraycopy(rights.data(), pixel * materials, right, 0, materials);
      if (sumsToOne) {
        solveToOne(products, square);
      } else {
        fit.solve(products, right, x);
      }
      double left = square;
      for (int i = 0; i < materials; i++) {
        coefficients.set(pixel, i, x[i] / lengths[i]);
        double pull = -2 * right[i];
        for (int j = 0; j < materials; j++) {
          pull += products[i * materials + j] * x[j];
        }
        left += x[i] * pull;
      }
      return Math.max(0, left);
    }

    /**
     * With a sum of one, the misfit is the mixture of the spectra less the pixel. The free fit that
     * brings that near 0, and the sum near 1, is a multiple of the exact answer for any weight.
     */
    private void solveToOne(double[] products, double square) {
      double weight = Double.MIN_NORMAL;
      for (int i = 0; i < materials; i++) {
        weight += (products[i * materials + i] + square) / materials;
      }
      for (int i = 0; i < materials; i++) {
        level[i] = weight;
        for (int j = 0; j < materials; j++) {
          shifted[i * materials + j] =
              products[i * materials + j] - right[i] - right[j] + square + weight;
        }
      }
      fit.solve(shifted, level, x);
      double sum = 0;
      for (double part : x) {
        sum += part;
      }
      for (int i = 0; i < materials; i++) {
        x[i] /= sum;
      }
    }
  }
}
