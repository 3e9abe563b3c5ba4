package hyperj.stage.kernel;

import hyperj.math.DoubleMatrix;
import hyperj.model.Samples;
import hyperj.model.Strokes;
import hyperj.stage.classifier.Softmax;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The labelled pixels on which a search holds out one stroke at a time.
 *
 * @param targets their classes, one-hot
 * @param strokes the rows of each
 * @param repeats how much there is to learn from that: the strokes of each class beyond its first,
 *     where a speck beside a large stroke counts for little (Kish's effective number)
 */
record HeldOutSamples(Samples samples, DoubleMatrix targets, List<int[]> strokes, double repeats) {
  private static final int MAX_SAMPLES = 440;

  static HeldOutSamples draw(Samples all, Strokes allStrokes, RandomGenerator random) {
    int[] rows = all.balancedRows(MAX_SAMPLES, random);
    Samples samples = all.select(rows);
    List<int[]> strokes = allStrokes.among(rows);
    double[] sizes = new double[samples.classCount()];
    double[] squares = new double[samples.classCount()];
    for (int[] stroke : strokes) {
      sizes[samples.classes()[stroke[0]]] += stroke.length;
      squares[samples.classes()[stroke[0]]] += (double) stroke.length * stroke.length;
    }
    double repeats =
        IntStream.range(0, sizes.length)
            .mapToDouble(c -> sizes[c] > 0 ? sizes[c] * sizes[c] / squares[c] - 1 : 0)
            .sum();
    return new HeldOutSamples(samples, Ridge.oneHot(samples), strokes, repeats);
  }

  /** The mean squared distance of scores from the targets. It is never 0, so it can divide. */
  double error(DoubleMatrix scores) {
    double squares = 0;
    for (int i = 0; i < scores.data().length; i++) {
      double difference = scores.data()[i] - targets.data()[i];
      squares += difference * difference;
    }
    return squares / targets.rows() + 1e-9;
  }

  /**
   * Without a class's only stroke, nothing can predict that class, so it says nothing of the rest.
   */
  Softmax calibrate(DoubleMatrix heldOut) {
    int[] strokesOfClass = new int[samples.classCount()];
    strokes.forEach(stroke -> strokesOfClass[samples.classes()[stroke[0]]]++);
    int[] rows =
        IntStream.range(0, samples.size())
            .filter(row -> strokesOfClass[samples.classes()[row]] > 1)
            .toArray();
    return Softmax.calibrated(
        heldOut.toFloats().selectRows(rows),
        samples.select(rows).classes(),
        Blend.UNCALIBRATED.sharpness());
  }
}
