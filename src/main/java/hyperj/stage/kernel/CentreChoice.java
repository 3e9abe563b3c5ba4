package hyperj.stage.kernel;

import hyperj.math.DoubleMatrix;
import hyperj.model.Samples;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Chooses the few centres that a regression needs, since each costs time in every pixel. The next
 * one is always the sample that a regression on those so far predicts worst. That regression grows
 * by one column of a Cholesky factor at a time.
 */
final class CentreChoice {
  /** So few cost less than the rest of a pixel's work. */
  private static final int FREE = 100;

  /** The squared distance from its one-hot target within which a sample needs no centre. */
  private static final double EXPLAINED = 0.35 * 0.35;

  private final Ridge ridge;

  /** An array a channel, and one a class, so that each step is a few vector loops. */
  private final double[][] features;

  private final double[][] residuals;
  private final List<double[]> cholesky = new ArrayList<>();
  private final BitSet chosen = new BitSet();

  private CentreChoice(Samples samples, Ridge ridge) {
    this.ridge = ridge;
    features = samples.features().toDoubles().transposed().toRows();
    residuals = Ridge.oneHot(samples).transposed().toRows();
  }

  /** The rows of at most {@code most} samples, or of {@link #FREE} if that is more. */
  static int[] among(Samples samples, Ridge ridge, int most, Task task) {
    if (samples.size() <= FREE) {
      return IntStream.range(0, samples.size()).toArray();
    }
    CentreChoice choice = new CentreChoice(samples, ridge);
    for (int count = 0; count < Math.min(samples.size(), Math.max(FREE, most)); count++) {
      task.checkCancelled();
      double[] errors = choice.errors();
      int worst = choice.worst(errors);
      if (count >= FREE && errors[worst] < EXPLAINED) {
        break;
      }
      choice.add(worst);
    }
    return choice.chosen.stream().toArray();
  }

  private double[] errors() {
    double[] errors = new double[residuals[0].length];
    for (double[] ofClass : residuals) {
      addSquares(ofClass, 0, errors);
    }
    return errors;
  }

  private int worst(double[] errors) {
    int worst = chosen.nextClearBit(0);
    for (int row = worst; row < errors.length; row++) {
      worst = errors[row] > errors[worst] && !chosen.get(row) ? row : worst;
    }
    return worst;
  }

  private void add(int centre) {
    chosen.set(centre);
    double[] distances = new double[residuals[0].length];
    for (double[] channel : features) {
      addSquares(channel, channel[centre], distances);
    }
    for (int row = 0; row < distances.length; row++) {
      distances[row] = Math.sqrt(distances[row]);
    }
    DoubleMatrix kernel =
        Ridge.kernel(new DoubleMatrix(1, distances.length, distances), ridge.factor());
    for (double[] earlier : cholesky) {
      DoubleMatrix.subtract(kernel.data(), earlier[centre], earlier);
    }
    double pivot = Math.sqrt(Math.max(0, kernel.get(0, centre)) + ridge.penalty());
    double[] column = kernel.times(1 / pivot).data();
    cholesky.add(column);
    for (double[] ofClass : residuals) {
      DoubleMatrix.subtract(ofClass, ofClass[centre] / pivot, column);
    }
  }

  private static void addSquares(double[] values, double origin, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += (values[i] - origin) * (values[i] - origin);
    }
  }
}
