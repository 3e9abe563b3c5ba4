package hyperj.stage.unmix;

import hyperj.math.Covariance;
import hyperj.math.DoubleMatrix;
import hyperj.math.Eigen;
import hyperj.math.Matrix;
import hyperj.math.MeanRows;
import hyperj.math.Moments;
import hyperj.math.Ranking;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the spectra of which a cube's pixels are mixtures. N-FINDR (Winter 1999) takes the pixels
 * that span the largest volume. Those are extremes of noise too, so each is then replaced by the
 * mean of the pixels that are rich in it, as far as the mixtures still enclose the cube.
 */
final class PureSpectra {
  private static final int PIXELS = 12_000;
  private static final int SWEEPS = 3;
  private static final int ROUNDS = 10;

  /** A pixel is rich in a material from this part of its highest share on; tried in turn. */
  private static final double[] RICH = {0.8, 0.9, 0.95, 0.98};

  /** How far pixels may lie outside the mixtures, in variances of the first axis left out. */
  private static final double OUTSIDE = 3;

  /** An axis with this little of the first one's variance is the rounding of floats. */
  private static final double ROUNDING = 1e-12;

  private final int count;
  private final Task task;

  /** The leading axes through the origin, one a row. All the work is done along them. */
  private final Matrix axes;

  private final Matrix points;
  private final DoubleMatrix pointsToFit;
  private final double leeway;

  private PureSpectra(Matrix pixels, Eigen spread, int count, Task task) {
    this.count = count;
    this.task = task;
    axes = spread.vectors().toFloats().rowRange(0, count);
    points = pixels.timesTransposed(axes);
    pointsToFit = points.toDoubles();
    leeway = spread.values().length > count ? OUTSIDE * spread.values()[count] : 0;
  }

  /**
   * A row for each of {@code count} materials, the commonest first.
   *
   * @param sample pixels of the cube of that name, in a random order and without gaps
   */
  static Matrix find(Matrix sample, int count, String cube, Task task) {
    Matrix pixels = sample.firstRows(PIXELS);
    Eigen spread = Eigen.of(Covariance.of(pixels, new float[pixels.columns()], task), count + 1);
    long different =
        Arrays.stream(spread.values()).filter(v -> v > ROUNDING * spread.values()[0]).count();
    if (different < count) {
      throw BadInputException.of(
          "%s has too few different spectra to find %d materials: it holds %d. Ask for fewer.",
          cube, count, different);
    }
    return new PureSpectra(pixels, spread, count, task).find();
  }

  /** Some materials as points, with the shares that they get of each pixel. */
  private record Trial(Matrix corners, Matrix shares, double outside) {}

  private Matrix find() {
    // Darkness is one more corner where light is emitted, and none where it is reflected.
    List<Matrix> views = List.of(points, aboutTheirMean());
    Trial best =
        Collections.min(
            task.begin("Finding materials", views.size())
                .map(views.size(), i -> averaged(points.selectRows(corners(views.get(i))))),
            Comparator.comparingDouble(Trial::outside));
    double[] means = Moments.of(best.shares).mean();
    return best.corners.selectRows(Ranking.rising(count, k -> -means[k])).times(axes);
  }

  /** The points with their axis of least spread held level, so that the origin does not count. */
  private Matrix aboutTheirMean() {
    Moments moments = Moments.of(points);
    Eigen spread = Eigen.of(Covariance.of(points, moments.floatMean(), task), count);
    Matrix turned = points.timesTransposed(spread.vectors().toFloats());
    float level = (float) Math.sqrt(moments.totalVariance());
    IntStream.range(0, turned.rows()).forEach(row -> turned.set(row, count - 1, level));
    return turned;
  }

  /** The rows that span the most with the origin: each in turn is the furthest from the others. */
  private int[] corners(Matrix view) {
    DoubleMatrix rows = view.toDoubles();
    int[] corners = new int[count];
    for (int turn = 0; turn < (1 + SWEEPS) * count; turn++) {
      task.checkCancelled();
      int place = turn % count;
      int[] others =
          IntStream.range(0, Math.min(turn, count))
              .filter(k -> k != place)
              .map(k -> corners[k])
              .toArray();
      // The eigenvectors without variance are at right angles to all the others.
      DoubleMatrix across =
          Eigen.of(view.selectRows(others).toDoubles().gram().times(-1), count - others.length)
              .vectors();
      Matrix away = rows.timesTransposed(across).toFloats();
      corners[place] =
          IntStream.range(0, away.rows())
              .reduce(
                  0, (far, row) -> away.squaredLength(row) > away.squaredLength(far) ? row : far);
    }
    return corners;
  }

  private Trial averaged(Matrix corners) {
    Trial best = trial(corners);
    for (int round = 0, level = 0; round < ROUNDS && level < RICH.length; ) {
      Trial next = trial(means(best, RICH[level]));
      if (next.outside <= Math.max(leeway, best.outside)) {
        best = next;
        round++;
      } else {
        level++;
      }
    }
    return best;
  }

  private Matrix means(Trial trial, double rich) {
    MeanRows means = new MeanRows(count, count);
    Matrix shares = trial.shares.transposed();
    for (int k = 0; k < count; k++) {
      double least = rich * shares.get(k, shares.argmax(k));
      for (int row = 0; row < points.rows(); row++) {
        if (shares.get(k, row) >= least) {
          means.add(k, points.data(), row * count);
        }
      }
    }
    return means.toMatrix();
  }

  private Trial trial(Matrix corners) {
    task.checkCancelled();
    MixtureFit.Mixtures mixtures = new MixtureFit(corners, false).of(pointsToFit);
    Matrix spectra = corners.times(axes);
    Matrix measured =
        new Unmix(spectra, new float[spectra.columns()], Amounts.SHAPE, Noise.GAUSSIAN, 1)
            .measure(mixtures);
    double outside = Arrays.stream(mixtures.residuals()).map(r -> r * r * count).sum();
    return new Trial(corners, measured.columnRange(0, count), outside / points.rows());
  }
}
