package hyperj.stage.spectral;

import hyperj.math.Matrix;
import hyperj.math.Moments;
import hyperj.model.Operator;
import hyperj.model.PixelStage;
import hyperj.model.Step;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Shifts and stretches each channel: (value - offset) * factor. A constant channel becomes 0. */
public record Scale(float[] offset, float[] factor) implements PixelStage {
  /** Variation below this share of a channel's size is rounding, and is not magnified. */
  private static final double ROUNDING = 1e-6;

  /** To mean 0 and deviation 1 over the whole cube. */
  public static Step standard() {
    return training -> standardizing(training.unlabelled());
  }

  /** To mean 0 and deviation 1 over the given rows. */
  public static Scale standardizing(Matrix samples) {
    Moments moments = Moments.of(samples);
    return of(moments.mean(), moments.deviation());
  }

  /** To mean 0 over the given rows, so that distances from dot products keep their digits. */
  public static Scale centring(Matrix samples) {
    return uniform(Moments.of(samples).floatMean(), 1);
  }

  /** With the same factor for all channels. */
  public static Scale uniform(float[] offset, float factor) {
    float[] factors = new float[offset.length];
    Arrays.fill(factors, factor);
    return new Scale(offset, factors);
  }

  /**
   * Centres the labelled pixels, and stretches all channels alike until their variances add up to
   * {@code total}: it sets the weight of one group of features beside another.
   */
  public static Step toTotalVariance(double total) {
    return training -> {
      Moments moments = Moments.of(training.labelled().features());
      double[] spread = new double[moments.mean().length];
      Arrays.fill(spread, Math.sqrt(moments.totalVariance() / total));
      return of(moments.mean(), spread);
    };
  }

  /** Each channel to the range from 0 to 1 over the whole cube. */
  public static Step toUnitRange() {
    return training -> {
      Matrix samples = training.unlabelled();
      double[] low = new double[samples.columns()];
      double[] high = new double[samples.columns()];
      Arrays.fill(low, Double.POSITIVE_INFINITY);
      Arrays.fill(high, Double.NEGATIVE_INFINITY);
      for (int row = 0; row < samples.rows(); row++) {
        for (int c = 0; c < low.length; c++) {
          low[c] = Math.min(low[c], samples.get(row, c));
          high[c] = Math.max(high[c], samples.get(row, c));
        }
      }
      return of(low, IntStream.range(0, low.length).mapToDouble(c -> high[c] - low[c]).toArray());
    };
  }

  private static Scale of(double[] origin, double[] spread) {
    Scale scale = new Scale(new float[origin.length], new float[origin.length]);
    for (int c = 0; c < origin.length; c++) {
      scale.offset[c] = (float) origin[c];
      boolean varies = spread[c] > Math.max(ROUNDING * Math.abs(origin[c]), Float.MIN_NORMAL);
      scale.factor[c] = varies ? (float) (1 / spread[c]) : 0;
    }
    return scale;
  }

  @Override
  public int channels(int inputs) {
    Matrix.requireEqual(inputs, offset.length);
    Matrix.requireEqual(inputs, factor.length);
    return inputs;
  }

  @Override
  public Operator<Matrix> prepare(Task task) {
    return this::scale;
  }

  /** Scales the rows on this thread. */
  public Matrix scale(Matrix rows) {
    return rows.withRows(this::scaleInPlace);
  }

  private void scaleInPlace(float[] row) {
    for (int c = 0; c < row.length; c++) {
      row[c] = (row[c] - offset[c]) * factor[c];
    }
  }
}
