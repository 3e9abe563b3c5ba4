package hyperj.stage.spectral;

import hyperj.math.Matrix;
import hyperj.model.Operator;
import hyperj.model.PixelStage;
import hyperj.task.Task;

/** Scales each vector to length 1, which takes out the brightness of the light. Zero stays zero. */
public record UnitLength() implements PixelStage {
  @Override
  public int channels(int inputs) {
    return inputs;
  }

  @Override
  public Operator<Matrix> prepare(Task task) {
    return UnitLength::normalize;
  }

  /** Scales the rows on this thread. */
  public static Matrix normalize(Matrix rows) {
    float[] values = rows.data().clone();
    for (int at = 0; at < values.length; at += rows.columns()) {
      double squares = rows.squaredLength(at / rows.columns());
      float factor = squares > 1e-70 ? (float) (1 / Math.sqrt(squares)) : 0;
      for (int i = at; i < at + rows.columns(); i++) {
        values[i] *= factor;
      }
    }
    return new Matrix(rows.rows(), rows.columns(), values);
  }
}
