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
    return spectra -> spectra.withRows(StandardNormalVariate::standardize);
  }

  private static void standardize(float[] spectrum) {
    double sum = 0;
    for (float value : spectrum) {
      sum += value;
    }
    double mean = sum / spectrum.length;
    double squares = 0;
    for (float value : spectrum) {
      squares += (value - mean) * (value - mean);
    }
    double factor = squares > 0 ? Math.sqrt((spectrum.length - 1) / squares) : 0;
    for (int i = 0; i < spectrum.length; i++) {
      spectrum[i] = (float) ((spectrum[i] - mean) * factor);
    }
  }
}
