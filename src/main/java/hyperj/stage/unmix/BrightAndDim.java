package hyperj.stage.unmix;

import hyperj.cube.PixelVisitor;
import hyperj.math.MeanRows;
import hyperj.model.input.Intensity;
import java.util.Arrays;

/**
 * Averages the bright pixels of a control, and the dim ones. Noise helps a pixel over a threshold,
 * and would so enter the mean of a faint dye. Where the control has shapes, each pixel is therefore
 * sorted by the brightness of the one before it.
 */
final class BrightAndDim implements PixelVisitor {
  /** How many standard errors apart the two groups are, at least, if the control has shapes. */
  private static final double CLEAR = 10;

  /** Where brightness is only noise, the even and the odd bands correlate by less than this. */
  private static final double UNRELATED = 0.3;

  private final int bands;
  private final double threshold;

  /** In both, group 0 is dim and 1 is bright. */
  private final MeanRows byOwn;

  private final MeanRows byNeighbour;
  private final long[] counts = new long[2];
  private final Correlation halves = new Correlation();
  private int before = -1;

  BrightAndDim(int bands, double threshold) {
    this.bands = bands;
    this.threshold = threshold;
    byOwn = new MeanRows(2, bands);
    byNeighbour = new MeanRows(2, bands);
  }

  @Override
  public void visit(int x, int y, float[] values, int at) {
    float intensity = Intensity.of(values, at, bands);
    int group = Float.isNaN(intensity) ? -1 : intensity >= threshold ? 1 : 0;
    if (group >= 0) {
      counts[group]++;
      byOwn.add(group, values, at);
      halves.add(everyOther(values, at, at + bands), everyOther(values, at + 1, at + bands));
      if (x > 0 && before >= 0) {
        byNeighbour.add(before, values, at);
      }
    }
    before = group;
  }

  private static double everyOther(float[] values, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i += 2) {
      sum += Float.isNaN(values[i]) ? 0 : values[i];
    }
    return sum;
  }

  Control control() {
    double[] bright = byOwn.mean(1);
    double[] dim = byOwn.mean(0);
    double error = contrast(byOwn) / Math.sqrt((double) Math.min(counts[0], counts[1]));
    if (contrast(byNeighbour) > CLEAR * error) {
      double[] inside = byNeighbour.mean(1);
      double[] outside = byNeighbour.mean(0);
      // Pixels at the edges of shapes are in the wrong group, which only makes the difference less.
      double scale = contrast(byOwn) / contrast(byNeighbour);
      Arrays.setAll(bright, band -> dim[band] + scale * (inside[band] - outside[band]));
      return new Control(bright, dim);
    }
    if (counts[0] == 0) {
      return new Control(bright, null);
    } else if (Control.total(dim) > contrast(byOwn) && halves.isBelow(UNRELATED)) {
      // Only noise has parted the groups.
      double share = (double) counts[0] / (counts[0] + counts[1]);
      Arrays.setAll(bright, band -> bright[band] + share * (dim[band] - bright[band]));
      return new Control(bright, null);
    }
    return new Control(bright, dim);
  }

  private static double contrast(MeanRows groups) {
    return Control.total(groups.mean(1)) - Control.total(groups.mean(0));
  }

  /** Of two numbers that are seen together, by Welford's updates. */
  private static final class Correlation {
    private long count;
    private double firstMean;
    private double secondMean;
    private double firstSquares;
    private double secondSquares;
    private double products;

    void add(double first, double second) {
      double firstStep = first - firstMean;
      double secondStep = second - secondMean;
      count++;
      firstMean += firstStep / count;
      secondMean += secondStep / count;
      firstSquares += firstStep * (first - firstMean);
      secondSquares += secondStep * (second - secondMean);
      products += firstStep * (second - secondMean);
    }

    boolean isBelow(double limit) {
      return products < limit * Math.sqrt(firstSquares * secondSquares);
    }
  }
}
