package hyperj.stage.kernel;

import hyperj.math.Covariance;
import hyperj.math.DoubleMatrix;
import hyperj.math.Eigen;
import hyperj.math.Matrix;
import hyperj.math.Moments;
import hyperj.model.Samples;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Kernel ridge regression to one-hot targets.
 *
 * @param factor the w of {@link Kernel#MATERN}
 * @param penalty what is added to the kernel matrix's diagonal
 * @param variance the share of the features' variance that must be kept
 */
record Ridge(double factor, double penalty, double variance) {
  /** With more samples than this, only some are centres, so that time and memory stay linear. */
  private static final int MAX_CENTRES = 1500;

  private static final int BLOCK_ROWS = 512;

  /** With fewer centres, or more channels, finding the axes costs more than it saves. */
  private static final int MIN_CENTRES_TO_PROJECT = 400;

  private static final int MAX_CHANNELS_TO_PROJECT = 600;

  Ridge(double factor, double penalty) {
    this(factor, penalty, 1);
  }

  Ridge keeping(double share) {
    return new Ridge(factor, penalty, share);
  }

  /** Fits the regression, and scales its scores by {@code share}. */
  KernelRidge.Member fit(
      Samples samples, ChannelWeights channels, double share, RandomGenerator random, Task task) {
    int[] chosen = samples.balancedRows(MAX_CENTRES, random);
    Matrix axes = axes(channels.select(samples.features().selectRows(chosen)), task);
    UnaryOperator<Matrix> view = channels.projectedOn(axes);
    Samples centres = through(view, samples.select(chosen));
    DoubleMatrix among = kernel(distances(centres.features(), centres.features()), factor);
    task.checkCancelled();
    DoubleMatrix coefficients =
        chosen.length == samples.size()
            ? solve(among, penalty, oneHot(centres))
            : withLandmarks(samples, view, centres.features(), among, task);
    double[] values = coefficients.data();
    Arrays.setAll(values, i -> values[i] * share);
    return new KernelRidge.Member(
        channels, axes, (float) factor, centres.features(), coefficients.toFloats());
  }

  /** The leading principal axes of the centres, or null to keep every channel. */
  private @Nullable Matrix axes(Matrix centres, Task task) {
    if (variance >= 1
        || centres.rows() < MIN_CENTRES_TO_PROJECT
        || centres.columns() > MAX_CHANNELS_TO_PROJECT) {
      return null;
    }
    DoubleMatrix covariance = Covariance.of(centres, Moments.of(centres).floatMean(), task);
    Eigen eigen = Eigen.of(covariance, centres.columns());
    double wanted = variance * covariance.trace();
    int kept = 1;
    for (double sum = eigen.values()[0]; kept < centres.columns() && sum < wanted; kept++) {
      sum += eigen.values()[kept];
    }
    return eigen.vectors().toFloats().rowRange(0, kept).transposed();
  }

  /** Nyström: (K'K + penalty Kcc) a = K'Y, where K is between the samples and the centres. */
  private DoubleMatrix withLandmarks(
      Samples samples, UnaryOperator<Matrix> view, Matrix centres, DoubleMatrix among, Task task) {
    DoubleMatrix normal = among;
    Arrays.setAll(normal.data(), i -> normal.data()[i] * penalty);
    DoubleMatrix right = new DoubleMatrix(centres.rows(), samples.classCount());
    for (int first = 0; first < samples.size(); first += BLOCK_ROWS) {
      task.checkCancelled();
      Samples block =
          through(
              view,
              samples.select(
                  IntStream.range(first, Math.min(samples.size(), first + BLOCK_ROWS)).toArray()));
      DoubleMatrix kernel = kernel(distances(block.features(), centres), factor);
      normal.add(kernel.gram());
      right.add(kernel.transposedTimes(oneHot(block)));
    }
    return solve(normal, 1e-14 * normal.trace(), right);
  }

  /** Raises the ridge where rounding has left the matrix indefinite, as duplicate pixels can. */
  private static DoubleMatrix solve(DoubleMatrix matrix, double ridge, DoubleMatrix right) {
    return DoubleStream.iterate(ridge, r -> r * 100)
        .limit(10)
        .mapToObj(r -> matrix.plusDiagonal(r).solve(right))
        .flatMap(Optional::stream)
        .findFirst()
        .orElseThrow(() -> new ArithmeticException("The kernel matrix is not positive definite"));
  }

  private static Samples through(UnaryOperator<Matrix> view, Samples samples) {
    return samples.withFeatures(view.apply(samples.features()));
  }

  static DoubleMatrix oneHot(Samples samples) {
    DoubleMatrix targets = new DoubleMatrix(samples.size(), samples.classCount());
    for (int row = 0; row < samples.size(); row++) {
      targets.set(row, samples.classes()[row], 1);
    }
    return targets;
  }

  /** In double precision, which the smallest penalties need. */
  static DoubleMatrix distances(Matrix rows, Matrix columns) {
    DoubleMatrix result = rows.toDoubles().timesTransposed(columns.toDoubles());
    double[] squares =
        IntStream.range(0, columns.rows()).mapToDouble(columns::squaredLength).toArray();
    for (int row = 0; row < rows.rows(); row++) {
      toDistances(result.data(), row * squares.length, rows.squaredLength(row), squares);
    }
    return result;
  }

  private static void toDistances(double[] products, int at, double own, double[] others) {
    for (int i = 0; i < others.length; i++) {
      products[at + i] = Math.sqrt(Math.abs(own + others[i] - 2 * products[at + i]));
    }
  }

  static DoubleMatrix kernel(DoubleMatrix distances, double factor) {
    DoubleMatrix kernel = new DoubleMatrix(distances.rows(), distances.columns());
    double root = Math.sqrt(factor);
    for (int at = 0; at < kernel.data().length; at += kernel.columns()) {
      matern(distances.data(), root, kernel.data(), at, at + kernel.columns());
    }
    return kernel;
  }

  private static void matern(double[] distances, double root, double[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      double r = root * distances[i];
      out[i] = (1 + r) * Math.exp(-r);
    }
  }
}
