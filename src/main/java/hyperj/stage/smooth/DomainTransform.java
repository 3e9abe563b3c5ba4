package hyperj.stage.smooth;

import hyperj.math.Exponential;
import java.util.Arrays;

/**
 * The recursive edge-preserving filter of Gastal and Oliveira (2011), at one scale. Images are
 * arrays of rows, so that the passes down and up are vector loops.
 */
final class DomainTransform {

  /** Rows filtered together: each step along a row waits for the last, and four fill the wait. */
  private static final int LANES = 4;

  private final int passes;
  private final float[][] left;
  private final float[][] above;

  /**
   * How different each pixel is from the one to its left and the one above it; infinite where
   * nothing may pass.
   */
  record Edges(float[][] left, float[][] above) {}

  DomainTransform(Edges edges, Smooth.Size size) {
    passes = size.passes();
    // The paper's equation 14: each pass has half the width of the last, so its weight is the
    // square.
    double firstWidth =
        size.space() * Math.sqrt(3) * Math.pow(2, passes - 1) / Math.sqrt(Math.pow(4, passes) - 1);
    float decay = (float) (Math.sqrt(2) / firstWidth);
    left = weights(edges.left(), decay, size.space() / size.range());
    above = weights(edges.above(), decay, size.space() / size.range());
  }

  private static float[][] weights(float[][] differences, float decay, float stretch) {
    float[][] weights = new float[differences.length][];
    Arrays.setAll(weights, y -> weights(differences[y], decay, stretch));
    return weights;
  }

  private static float[] weights(float[] differences, float decay, float stretch) {
    float[] row = new float[differences.length];
    for (int x = 0; x < row.length; x++) {
      row[x] = decay * (1 + stretch * differences[x]);
    }
    Exponential.decayMinusOne(row, row, row.length);
    for (int x = 0; x < row.length; x++) {
      row[x] = differences[x] == Float.POSITIVE_INFINITY ? 0 : row[x] + 1;
    }
    return row;
  }

  /** Filters one image in place. */
  void filter(float[][] image) {
    int height = image.length;
    float[][] scratch = new float[LANES][image[0].length];
    float[][] weights = new float[LANES][];
    float[][] rows = new float[LANES][];
    float[] unused = new float[image[0].length];
    for (int pass = 0; pass < passes; pass++) {
      for (int top = 0; top < height; top += LANES) {
        for (int lane = 0; lane < LANES; lane++) {
          rows[lane] = top + lane < height ? image[top + lane] : unused;
          weights[lane] = forPass(left[Math.min(height - 1, top + lane)], pass, scratch[lane]);
        }
        across(rows, weights);
        for (int y = Math.max(1, top); y < Math.min(height, top + LANES); y++) {
          pull(image[y], image[y - 1], forPass(above[y], pass, scratch[0]));
        }
      }
      for (int y = height - 2; y >= 0; y--) {
        pull(image[y], image[y + 1], forPass(above[y + 1], pass, scratch[0]));
      }
    }
  }

  private static float[] forPass(float[] first, int pass, float[] out) {
    if (pass == 0) {
      return first;
    }
    square(first, out);
    for (int i = 1; i < pass; i++) {
      square(out, out);
    }
    return out;
  }

  private static void square(float[] values, float[] out) {
    for (int x = 0; x < out.length; x++) {
      out[x] = values[x] * values[x];
    }
  }

  private static void pull(float[] row, float[] neighbour, float[] weights) {
    for (int x = 0; x < row.length; x++) {
      row[x] += weights[x] * (neighbour[x] - row[x]);
    }
  }

  private static void across(float[][] rows, float[][] weights) {
    float[] a = rows[0];
    float[] b = rows[1];
    float[] c = rows[2];
    float[] d = rows[3];
    float[] wa = weights[0];
    float[] wb = weights[1];
    float[] wc = weights[2];
    float[] wd = weights[3];
    float lastA = a[0];
    float lastB = b[0];
    float lastC = c[0];
    float lastD = d[0];
    for (int x = 1; x < a.length; x++) {
      a[x] = lastA = mix(a[x], lastA, wa[x]);
      b[x] = lastB = mix(b[x], lastB, wb[x]);
      c[x] = lastC = mix(c[x], lastC, wc[x]);
      d[x] = lastD = mix(d[x], lastD, wd[x]);
    }
    for (int x = a.length - 2; x >= 0; x--) {
      a[x] = lastA = mix(a[x], lastA, wa[x + 1]);
      b[x] = lastB = mix(b[x], lastB, wb[x + 1]);
      c[x] = lastC = mix(c[x], lastC, wc[x + 1]);
      d[x] = lastD = mix(d[x], lastD, wd[x + 1]);
    }
  }

  /** Written so that only one product and one sum wait for {@code last}. */
  private static float mix(float value, float last, float weight) {
    return (value - weight * value) + weight * last;
  }
}
