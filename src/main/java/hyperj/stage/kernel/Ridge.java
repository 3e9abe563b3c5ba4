package hyperj.stage.kernel;

import hyperj.math.DoubleMatrix;
import hyperj.math.Matrix;
import hyperj.model.Samples;
import hyperj.task.Task;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Kernel ridge regression to one-hot targets.
 *
 * @param factor the w of {@link Kernel#MATERN}
 * @param penalty what is added to the kernel matrix's diagonal
 */
record Ridge(double factor, double penalty) {
  /**
   * The most centres. A regression with a small share gets far fewer, since its errors count less.
   */
  private static final int CENTRES = 1000;

  /** The samples among which they are chosen. */
  private static final int CANDIDATES = 3000;

  private static final int BLOCK_ROWS = 512;

  /** Fits the regression, and scales its scores by {@code share}. */
  KernelRidge.Member fit(
      Samples samples, ChannelWeights channels, double share, RandomGenerator random, Task task) {
    Samples candidates =
        through(channels, samples.select(samples.balancedRows(CANDIDATES, random)));
    Samples centres =
        candidates.select(
            CentreChoice.among(candidates, this, (int) (CENTRES * Math.pow(share, 1.5)), task));
    DoubleMatrix among = kernel(distances(centres.features(), centres.features()), factor);
    DoubleMatrix coefficients =
        centres.size() == samples.size()
            ? solve(among, penalty, oneHot(centres))
            : withLandmarks(samples, channels, centres.features(), among, task);
    return member(channels, centres.features(), coefficients, share);
  }

  KernelRidge.Member member(
      ChannelWeights channels, Matrix centres, DoubleMatrix coefficients, double share) {
    return new KernelRidge.Member(
        channels, null, (float) factor, centres, coefficients.times(share).toFloats());
  }

  /** Nyström: (K'K + penalty Kcc) a = K'Y, where K is between the samples and the centres. */
  private DoubleMatrix withLandmarks(
      Samples samples, ChannelWeights channels, Matrix centres, DoubleMatrix among, Task task) {
    DoubleMatrix normal = among.times(penalty);
    DoubleMatrix right = new DoubleMatrix(centres.rows(), samples.classCount());
    for (int first = 0; first < samples.size(); first += BLOCK_ROWS) {
      task.checkCancelled();
      Samples block =
          through(
              channels,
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

  private static Samples through(ChannelWeights channels, Samples samples) {
    return samples.withFeatures(channels.select(samples.features()));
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
