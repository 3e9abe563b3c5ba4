package hyperj.stage.spectral;

import hyperj.math.Matrix;
import hyperj.model.Operator;
import hyperj.model.PixelStage;
import hyperj.task.Task;
import java.util.Arrays;

/**
 * Projects a spectrum on some axes and its shape, the spectrum at unit length, on others. One
 * matrix product serves both, because the two differ only by a factor.
 *
 * @param shapes how many of the projection's first axes are for the shape. Those components are 0
 *     for the shape of the projection's mean.
 */
public record ShapeProjection(Projection projection, int shapes) implements PixelStage {
  /** With only some of its components, given in rising order. */
  public ShapeProjection keeping(int[] components) {
    Matrix axes = projection.axes().selectColumns(components);
    return new ShapeProjection(
        new Projection(projection.mean(), axes),
        (int) Arrays.stream(components).filter(component -> component < shapes).count());
  }

  @Override
  public int channels(int inputs) {
    if (shapes < 0 || shapes > projection.channels(inputs)) {
      throw new IllegalArgumentException(shapes + " components of the shape");
    }
    return projection.channels(inputs);
  }

  @Override
  public Operator<Matrix> prepare(Task task) {
    Operator<Matrix> project = projection.prepare(task);
    Matrix mean = new Matrix(1, projection.mean().length, projection.mean());
    float[] ofMean = mean.times(projection.axes()).data();
    double meanFactor = UnitLength.factor(mean, 0);
    return spectra -> {
      Matrix components = project.apply(spectra);
      float[] values = components.data();
      for (int row = 0; shapes > 0 && row < spectra.rows(); row++) {
        double factor = UnitLength.factor(spectra, row);
        float stretch = (float) factor;
        float shift = (float) (factor - meanFactor);
        for (int c = 0, at = row * ofMean.length; c < shapes; c++, at++) {
          values[at] = values[at] * stretch + ofMean[c] * shift;
        }
      }
      return components;
    };
  }
}
