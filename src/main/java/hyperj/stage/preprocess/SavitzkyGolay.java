package hyperj.stage.preprocess;

import hyperj.math.Matrix;
import hyperj.model.Operator;
import hyperj.model.PixelStage;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Smooths each spectrum, or takes its derivative per band, by fitting a polynomial to the window
 * around each band (Savitzky and Golay 1964). Near an end, the polynomial of the outermost window
 * is used, as SciPy does by default.
 *
 * @param runs the lengths of the runs of adjacent bands; no window reaches from one into the next
 */
record SavitzkyGolay(int window, int order, int derivative, List<Integer> runs)
    implements PixelStage {
  static final int MAX_WINDOW = 501;
  static final int MAX_ORDER = 10;

  public SavitzkyGolay {
    runs = List.copyOf(runs);
    if (window < 1
        || window > MAX_WINDOW
        || order < 0
        || order > MAX_ORDER
        || derivative < 0
        || derivative > order
        || runs.stream().anyMatch(length -> length < 1)) {
      throw new IllegalArgumentException("No such Savitzky-Golay filter");
    }
  }

  @Override
  public int channels(int inputs) {
    Matrix.requireEqual(inputs, runs.stream().reduce(0, Math::addExact));
    return inputs;
  }

  @Override
  public Operator<Matrix> prepare(Task task) {
    Map<Integer, double[][]> bySize = new HashMap<>();
    List<double[]> taps = new ArrayList<>();
    int[] firsts = new int[runs.stream().reduce(0, Math::addExact)];
    for (int length : runs) {
      int start = taps.size();
      int size = Math.min(window, length);
      double[][] weights = bySize.computeIfAbsent(size, this::weights);
      for (int band = 0; band < length; band++) {
        int first = Math.max(0, Math.min(length - size, band - size / 2));
        firsts[start + band] = start + first;
        taps.add(weights[band - first]);
      }
    }
    return spectra -> filter(spectra, firsts, taps);
  }

  private static Matrix filter(Matrix spectra, int[] firsts, List<double[]> taps) {
    float[] in = spectra.data();
    float[] out = new float[in.length];
    for (int at = 0; at < in.length; at += firsts.length) {
      for (int band = 0; band < firsts.length; band++) {
        double[] weights = taps.get(band);
        int first = at + firsts[band];
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
          sum += weights[i] * in[first + i];
        }
        out[at + band] = (float) sum;
      }
    }
    return new Matrix(spectra.rows(), spectra.columns(), out);
  }

  /**
   * The weight of each band of a window in the result at each band of it. The fit is the sum of the
   * projections on the polynomials that are orthonormal over the window, which stay exact where the
   * normal equations would not: b(k+1) p(k+1) = x p(k) - b(k) p(k-1).
   */
  private double[][] weights(int size) {
    double[][] weights = new double[size][size];
    // Row d holds the d-th derivative of a polynomial at each band.
    double[][] previous = new double[derivative + 1][size];
    double[][] current = new double[derivative + 1][size];
    Arrays.fill(current[0], 1 / Math.sqrt(size));
    for (int degree = 0; degree <= Math.min(order, size - 1); degree++) {
      double[][] next = new double[derivative + 1][size];
      for (int at = 0; at < size; at++) {
        for (int band = 0; band < size; band++) {
          weights[at][band] += current[derivative][at] * current[0][band];
        }
        for (int d = 0; d <= derivative; d++) {
          double timesX =
              (at - (size - 1) / 2.0) * current[d][at] + (d == 0 ? 0 : d * current[d - 1][at]);
          next[d][at] =
              (timesX - recurrence(degree, size) * previous[d][at]) / recurrence(degree + 1, size);
        }
      }
      previous = current;
      current = next;
    }
    return weights;
  }

  private static double recurrence(double k, double size) {
    return k == 0 ? 0 : k / 2 * Math.sqrt((size * size - k * k) / (4 * k * k - 1));
  }
}
