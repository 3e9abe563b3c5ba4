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
      float factor = (float) factor(rows, at / rows.columns());
      for (int i = at; i < at + rows.columns(); i++) {
        values[i] *= factor;
      }
    }
    return new Matrix(rows.rows(), rows.columns(), values);
  }

  /** What brings a row to length 1. */
  static double factor(Matrix rows, int row) {
    double squares = rows.squaredLength(row);
    return squares > 1e-70 ? 1 / Math.sqrt(squares) : 0;
  }
}
