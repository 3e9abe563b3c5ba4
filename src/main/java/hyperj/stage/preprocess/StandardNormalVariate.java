package hyperj.stage.preprocess;

import hyperj.math.Matrix;
import hyperj.model.Operator;
import hyperj.model.PixelStage;
import hyperj.task.Task;

/**
 * Gives each spectrum mean 0 and deviation 1, which takes out offsets and scatter (Barnes et al.
 * 1989). The deviation divides by n - 1, as theirs does. A flat spectrum becomes zeros.
 */
record StandardNormalVariate() implements PixelStage {
  @Override
  public int channels(int inputs) {
    return inputs;
  }

  @Override
  public Operator<Matrix> prepare(Task task) {
    return StandardNormalVariate::standardize;
  }

  private static Matrix standardize(Matrix spectra) {
    int bands = spectra.columns();
    float[] values = spectra.data().clone();
    for (int at = 0; at < values.length; at += bands) {
      double sum = 0;
      for (int i = at; i < at + bands; i++) {
        sum += values[i];
      }
      double mean = sum / bands;
      double squares = 0;
      for (int i = at; i < at + bands; i++) {
        squares += (values[i] - mean) * (values[i] - mean);
      }
      double factor = squares > 0 ? Math.sqrt((bands - 1) / squares) : 0;
      for (int i = at; i < at + bands; i++) {
        values[i] = (float) ((values[i] - mean) * factor);
      }
    }
    return new Matrix(spectra.rows(), bands, values);
  }
}
