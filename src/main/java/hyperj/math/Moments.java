package hyperj.math;

import java.util.Arrays;

/** The mean and the standard deviation (over n) of each column. */
public record Moments(double[] mean, double[] deviation) {
  /** Leaves NaN out. A column with nothing else has mean and deviation 0. */
  public static Moments of(Matrix samples) {
    int columns = samples.columns();
    float[] data = samples.data();
    double[] mean = new double[columns];
    double[] deviation = new double[columns];
    int[] missing = new int[columns];
    for (int at = 0; at < data.length; at += columns) {
      for (int c = 0; c < columns; c++) {
        float value = data[at + c];
        if (Float.isNaN(value)) {
          missing[c]++;
        } else {
          mean[c] += value;
        }
      }
    }
    Arrays.setAll(mean, c -> mean[c] / Math.max(1, samples.rows() - missing[c]));
    for (int at = 0; at < data.length; at += columns) {
      for (int c = 0; c < columns; c++) {
        double difference = data[at + c] - mean[c];
        deviation[c] += Double.isNaN(difference) ? 0 : difference * difference;
      }
    }
    Arrays.setAll(
        deviation, c -> Math.sqrt(deviation[c] / Math.max(1, samples.rows() - missing[c])));
    return new Moments(mean, deviation);
  }
}
