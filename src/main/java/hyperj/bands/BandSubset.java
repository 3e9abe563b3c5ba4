package hyperj.bands;

import hyperj.math.DoubleMatrix;
import hyperj.math.Matrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Bands that are added one at a time, and how far apart they put the classes. This is Cholesky's
 * factorization of the covariance, pivoted on those bands: each adds the part of it that the
 * earlier ones do not predict, so squared Mahalanobis distances grow by one term a band.
 */
final class BandSubset {
  private final ClassScatter scatter;
  private final IntFunction<double[]> covariances;
  private final List<Pivot> pivots = new ArrayList<>();

  /** Of each band, the variance that the added ones do not predict. */
  private final double[] variances;

  /** The same part of the mean of each class, in each band. */
  private final double[][] means;

  /** Between each pair of classes, in the order (1, 0), (2, 0), (2, 1), ... */
  private final double[] squaredDistances;

  /**
   * An added band.
   *
   * @param deviation of its new part
   * @param loadings how much of that part is in each band
   * @param means of that part in each class, in deviations
   */
  private record Pivot(int band, double deviation, double[] loadings, double[] means) {}

  /** {@code covariances} stands in for the scatter's, so that they can be remembered. */
  BandSubset(ClassScatter scatter, IntFunction<double[]> covariances, double ridge) {
    this.scatter = scatter;
    this.covariances = covariances;
    int bands = scatter.means().columns();
    variances =
        IntStream.range(0, bands).mapToDouble(band -> scatter.variance(band) + ridge).toArray();
    means = scatter.means().toRows();
    squaredDistances = new double[means.length * (means.length - 1) / 2];
  }

  /** In the order in which they were added. */
  List<Integer> bands() {
    return pivots.stream().map(Pivot::band).toList();
  }

  void add(int band) {
    double deviation = Math.sqrt(variances[band]);
    double[] loadings = covariances.apply(band).clone();
    pivots.forEach(pivot -> DoubleMatrix.subtract(loadings, pivot.loadings[band], pivot.loadings));
    Arrays.setAll(loadings, other -> loadings[other] / deviation);
    Arrays.setAll(variances, other -> variances[other] - loadings[other] * loadings[other]);
    double[] along = Arrays.stream(means).mapToDouble(mean -> mean[band] / deviation).toArray();
    for (int a = 0, pair = 0; a < means.length; a++) {
      DoubleMatrix.subtract(means[a], along[a], loadings);
      for (int b = 0; b < a; b++) {
        squaredDistances[pair++] += (along[a] - along[b]) * (along[a] - along[b]);
      }
    }
    pivots.add(new Pivot(band, deviation, loadings, along));
  }

  /**
   * For each band that is not added yet, how much the classes would overlap with it: the sum over
   * their pairs of 1 / (1 + d² / 16)², with d in units of the pair's own spread. That starts as the
   * Bhattacharyya coefficient exp(-d² / 8), but falls more slowly, as real classes have longer
   * tails than normal ones.
   */
  double[] overlaps() {
    double[] precisions = Arrays.stream(variances).map(variance -> 1 / variance).toArray();
    double[] sums = new double[variances.length];
    for (int a = 0, pair = 0; a < means.length; a++) {
      for (int b = 0; b < a; b++) {
        double unit = 16 * (scatter.spread(a) + scatter.spread(b)) / 2;
        double base = unit + squaredDistances[pair++];
        for (int band = 0; band < sums.length; band++) {
          double difference = means[a][band] - means[b][band];
          double root = unit / (base + difference * difference * precisions[band]);
          sums[band] += root * root;
        }
      }
    }
    return sums;
  }

  /** For the first band, the first two, and so on: the class that is nearest to each spectrum. */
  int[][] classify(Matrix spectra) {
    DoubleMatrix scaled = scatter.standardized(spectra);
    int[][] nearest = new int[pivots.size()][scaled.rows()];
    double[] parts = new double[pivots.size()];
    for (int row = 0; row < scaled.rows(); row++) {
      double[] distances = new double[means.length];
      for (int step = 0; step < parts.length; step++) {
        Pivot pivot = pivots.get(step);
        double part = scaled.get(row, pivot.band);
        for (int earlier = 0; earlier < step; earlier++) {
          part -= parts[earlier] * pivots.get(earlier).loadings[pivot.band];
        }
        parts[step] = part / pivot.deviation;
        for (int c = 0; c < distances.length; c++) {
          distances[c] += Math.pow(parts[step] - pivot.means[c], 2);
          if (distances[c] < distances[nearest[step][row]]) {
            nearest[step][row] = c;
          }
        }
      }
    }
    return nearest;
  }
}
