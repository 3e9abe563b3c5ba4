package hyperj.stage.classifier;

import hyperj.math.Matrix;
import hyperj.math.Moments;
import hyperj.model.Samples;
import java.util.stream.IntStream;

/** The mean vector of each class. */
final class ClassMeans {
  private ClassMeans() {}

  /** One row a class. */
  static Matrix of(Samples samples) {
    int channels = samples.features().columns();
    return Matrix.stack(
        IntStream.range(0, samples.classCount())
            .mapToObj(c -> Moments.of(samples.features().selectRows(samples.rowsOf(c))).floatMean())
            .map(mean -> new Matrix(1, channels, mean))
            .toList());
  }
}
