package hyperj.stage.spectral;

import hyperj.math.Matrix;
import hyperj.math.Moments;
import hyperj.model.Operator;
import hyperj.model.PixelStage;
import hyperj.model.Step;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Replaces missing values, so that later stages see none. A gap lies as many deviations from its
 * band's mean as the bands on either side of it do; a pixel without data becomes the mean spectrum.
 * A band that was empty or constant in training is held at its mean, whatever a later cube has
 * there.
 */
public record FillGaps(float[] mean, float[] deviation) implements PixelStage {
  /** With the mean and the deviation of each band over the whole cube. */
  public static Step fitted() {
    return training -> {
      Moments moments = Moments.of(training.unlabelled());
      return new FillGaps(moments.floatMean(), moments.floatDeviation());
    };
  }

  /** Joins the values on either side of a gap by a straight line, whatever their scale. */
  public static FillGaps straight(int bands) {
    float[] ones = new float[bands];
    Arrays.fill(ones, 1);
    return new FillGaps(new float[bands], ones);
  }

  @Override
  public int channels(int inputs) {
    Matrix.requireEqual(inputs, mean.length);
    Matrix.requireEqual(inputs, deviation.length);
    return inputs;
  }

  @Override
  public Operator<Matrix> prepare(Task task) {
    int[] dead = IntStream.range(0, mean.length).filter(band -> deviation[band] == 0).toArray();
    return spectra -> {
      if (dead.length == 0 && !hasGap(spectra.data(), 0, spectra.data().length)) {
        return spectra;
      }
      float[] values = spectra.data().clone();
      for (int at = 0; at < values.length; at += mean.length) {
        for (int band : dead) {
          values[at + band] = mean[band];
        }
        if (hasGap(values, at, at + mean.length)) {
          fill(values, at);
        }
      }
      return new Matrix(spectra.rows(), spectra.columns(), values);
    };
  }

  /** A sum is NaN if any term is, and takes a fraction of the time of a test of each. */
  private static boolean hasGap(float[] values, int from, int to) {
    float sum = 0;
    int i = from;
    for (; i + 8 <= to; i += 8) {
      float first = (values[i] + values[i + 1]) + (values[i + 2] + values[i + 3]);
      float second = (values[i + 4] + values[i + 5]) + (values[i + 6] + values[i + 7]);
      sum += (first + second) * 0;
    }
    for (; i < to; i++) {
      sum += values[i] * 0;
    }
    return Float.isNaN(sum);
  }

  private void fill(float[] values, int at) {
    int before = -1;
    for (int band = 0; band <= mean.length; band++) {
      boolean end = band == mean.length;
      if (end || (deviation[band] > 0 && !Float.isNaN(values[at + band]))) {
        float left = before >= 0 ? score(values, at, before) : end ? 0 : score(values, at, band);
        float right = end ? left : score(values, at, band);
        for (int gap = before + 1; gap < band; gap++) {
          float score = left + (right - left) * (gap - before) / (band - before);
          values[at + gap] = mean[gap] + score * deviation[gap];
        }
        before = band;
      }
    }
  }

  private float score(float[] values, int at, int band) {
    return (values[at + band] - mean[band]) / deviation[band];
  }
}
