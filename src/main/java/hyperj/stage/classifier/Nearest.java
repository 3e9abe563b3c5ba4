package hyperj.stage.classifier;

import hyperj.math.LinearMap;
import hyperj.math.Matrix;
import hyperj.math.Moments;
import hyperj.model.Chain;
import hyperj.model.Operator;
import hyperj.model.PixelStage;
import hyperj.model.Samples;
import hyperj.model.Step;
import hyperj.model.Training;
import hyperj.stage.kernel.KernelRows;
import hyperj.stage.spectral.Scale;
import hyperj.stage.spectral.UnitLength;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Scores each class by how near its nearest prototype is: minus the logarithm of the squared
 * distance, so that probabilities depend on ratios of distances and not on their unit.
 *
 * @param prototypes one a row, centred near 0
 * @param classes the class of each; every class has one
 * @param floor added to squared distances, below which they are only rounding
 */
public record Nearest(Matrix prototypes, int[] classes, float floor) implements PixelStage {
  private static final int PROTOTYPES_AT_ONCE = 1024;
  private static final double ROUNDING = 1e-6;

  /** The nearest-neighbour classifier: every labelled pixel is a prototype. */
  public static Step neighbour() {
    return training -> {
      Scale centre = Scale.centring(training.labelled().features());
      HeldOut heldOut = new HeldOut(training.then(centre).labelled(), training);
      return Chain.of(centre, heldOut.calibrated(Nearest::ofEvery));
    };
  }

  /**
   * How well the {@link #neighbour} does on held-out labels, as a cross-entropy: lower is better.
   */
  public static double neighbourLoss(Training training) {
    Samples samples = training.then(Scale.centring(training.labelled().features())).labelled();
    return new HeldOut(samples, training).test(Nearest::ofEvery).loss();
  }

  /**
   * The spectral angle mapper. Between vectors of length 1, the distance grows with the angle, so
   * the nearest class is that with the smallest angle to its mean spectrum.
   */
  public static Step angle() {
    return training -> {
      // A constant band says nothing, but a large one would shrink every angle.
      float[] varies = Scale.standardizing(training.unlabelled()).factor().clone();
      IntStream.range(0, varies.length).forEach(band -> varies[band] = Math.signum(varies[band]));
      Training directions =
          training.then(new Scale(new float[varies.length], varies)).then(new UnitLength());
      Scale centre = Scale.centring(directions.labelled().features());
      HeldOut.Learner learner = samples -> ofMeanDirections(samples, centre);
      Training centred = directions.then(centre);
      return centred
          .since(training)
          .then(new HeldOut(centred.labelled(), training).calibrated(learner));
    };
  }

  /** One prototype a class. The samples are vectors of length 1 that {@code centre} has shifted. */
  private static Nearest ofMeanDirections(Samples samples, Scale centre) {
    Matrix means = new Matrix(samples.classCount(), centre.offset().length);
    for (int c = 0; c < means.rows(); c++) {
      float[] mean = Moments.of(samples.features().selectRows(samples.rowsOf(c))).floatMean();
      for (int band = 0; band < mean.length; band++) {
        means.set(c, band, mean[band] + centre.offset()[band]);
      }
    }
    return of(
        centre.scale(UnitLength.normalize(means)), IntStream.range(0, means.rows()).toArray());
  }

  private static Nearest ofEvery(Samples samples) {
    return of(samples.features(), samples.classes());
  }

  private static Nearest of(Matrix prototypes, int[] classes) {
    double size =
        IntStream.range(0, classes.length)
            .mapToDouble(prototypes::squaredLength)
            .average()
            .orElse(0);
    return new Nearest(prototypes, classes, (float) Math.max(Float.MIN_NORMAL, ROUNDING * size));
  }

  @Override
  public int channels(int inputs) {
    Matrix.requireEqual(inputs, prototypes.columns());
    Matrix.requireEqual(classes.length, prototypes.rows());
    IntSummaryStatistics range = Arrays.stream(classes).summaryStatistics();
    Matrix.requireEqual(range.getMin(), 0);
    return range.getMax() + 1;
  }

  @Override
  public Operator<Matrix> prepare(Task task) {
    int classCount = channels(prototypes.columns());
    List<KernelRows> groups = new ArrayList<>();
    for (int first = 0; first < classes.length; first += PROTOTYPES_AT_ONCE) {
      int end = Math.min(classes.length, first + PROTOTYPES_AT_ONCE);
      groups.add(new KernelRows(prototypes.rowRange(first, end)));
    }
    return rows ->
        rows.mapRows(
            LinearMap.BLOCK_ROWS, classCount, block -> scores(block, groups, classCount, task));
  }

  private Matrix scores(Matrix block, List<KernelRows> groups, int classCount, Task task) {
    Matrix scores = new Matrix(block.rows(), classCount);
    float[] values = scores.data();
    Arrays.fill(values, Float.MAX_VALUE);
    for (int group = 0; group < groups.size(); group++) {
      task.checkCancelled();
      keepLeast(groups.get(group).squaredDistances(block), group * PROTOTYPES_AT_ONCE, scores);
    }
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) -Math.log(Math.max(0, values[i]) + (double) floor);
    }
    return scores;
  }

  private void keepLeast(Matrix distances, int first, Matrix least) {
    for (int row = 0; row < distances.rows(); row++) {
      for (int i = 0; i < distances.columns(); i++) {
        if (distances.get(row, i) < least.get(row, classes[first + i])) {
          least.set(row, classes[first + i], distances.get(row, i));
        }
      }
    }
  }
}
