package hyperj.stage.network;

import hyperj.math.Matrix;
import hyperj.math.Shuffle;
import hyperj.model.Chain;
import hyperj.model.Operator;
import hyperj.model.PixelStage;
import hyperj.model.Samples;
import hyperj.model.Step;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Holds each band within limits. A few hot pixels would otherwise set its scale, and squeeze all
 * other values into a range too narrow for a network to learn from.
 */
public record Clip(float[] low, float[] high) implements PixelStage {
  private static final double CUBE_TAIL = 0.02;
  private static final double CLASS_TAIL = 0.25;

  /** How far the limits lie beyond the usual values, as a multiple of their range. */
  private static final float SLACK = 2;

  private static final int CUBE_SAMPLE = 2000;
  private static final int CLASS_SAMPLE = 100;

  /**
   * Limits far beyond the usual values of the cube and of every class, however rare. Adds no stage
   * if the training pixels are all within them.
   */
  public static Step outliers() {
    return training -> {
      Matrix cube = training.unlabelled();
      Samples labelled = training.labelled();
      Clip usual = new Clip(cube.row(0), cube.row(0));
      Arrays.fill(usual.low, Float.POSITIVE_INFINITY);
      Arrays.fill(usual.high, Float.NEGATIVE_INFINITY);
      usual.cover(cube.firstRows(CUBE_SAMPLE), CUBE_TAIL);
      RandomGenerator random = training.random();
      for (int index = 0; index < labelled.classCount(); index++) {
        int[] chosen = Shuffle.among(labelled.rowsOf(index), CLASS_SAMPLE, random);
        usual.cover(labelled.features().selectRows(chosen), CLASS_TAIL);
      }
      Clip limits = usual.widened();
      return limits.holds(cube) ? Chain.of() : limits;
    };
  }

  /** Takes in each column of the rows, but for the share {@code tail} at either end. */
  private void cover(Matrix rows, double tail) {
    Matrix columns = rows.transposed();
    int skipped = (int) (tail * rows.rows());
    for (int c = 0; c < low.length; c++) {
      float[] values = columns.row(c);
      Arrays.sort(values);
      low[c] = Math.min(low[c], values[skipped]);
      high[c] = Math.max(high[c], values[values.length - 1 - skipped]);
    }
  }

  private boolean holds(Matrix rows) {
    float[] values = rows.data();
    return IntStream.range(0, values.length)
        .noneMatch(i -> values[i] < low[i % low.length] || values[i] > high[i % low.length]);
  }

  private Clip widened() {
    Clip wide = new Clip(low.clone(), high.clone());
    for (int c = 0; c < low.length; c++) {
      wide.low[c] -= SLACK * (high[c] - low[c]);
      wide.high[c] += SLACK * (high[c] - low[c]);
    }
    return wide;
  }

  @Override
  public int channels(int inputs) {
    Matrix.requireEqual(inputs, low.length);
    Matrix.requireEqual(inputs, high.length);
    return inputs;
  }

  @Override
  public Operator<Matrix> prepare(Task task) {
    return rows -> rows.withRows(this::clip);
  }

  private void clip(float[] spectrum) {
    for (int c = 0; c < spectrum.length; c++) {
      spectrum[c] = Math.max(low[c], Math.min(spectrum[c], high[c]));
    }
  }
}
