package hyperj.model.input;

import hyperj.math.Ranking;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Band centres in rising order, whatever order their file has them in. */
final class BandCentres {
  /** Centres that differ by less than this share of the spacing are the same band. */
  private static final double SAME = 0.05;

  /** A step this many times as wide as those around it is a gap, as where water absorbs. */
  private static final double GAP = 3.5;

  /** Steps on each side that tell the spacing; several, since overlapping detectors interleave. */
  private static final int NEAR = 3;

  private final int[] bands;
  private final double[] centres;

  BandCentres(double[] unsorted) {
    bands = Ranking.rising(unsorted.length, band -> unsorted[band]);
    centres = Arrays.stream(bands).mapToDouble(band -> unsorted[band]).toArray();
  }

  /** The median distance between neighbours; 0 for a single band. */
  double spacing() {
    double[] steps =
        IntStream.range(0, centres.length - 1).mapToDouble(this::step).sorted().toArray();
    return steps.length == 0 ? 0 : steps[steps.length / 2];
  }

  /** How far apart two centres may be to count as one, on this axis and on {@code other}. */
  double tolerance(BandCentres other) {
    double size = Math.max(Math.abs(centres[0]), Math.abs(centres[centres.length - 1]));
    return Math.max(1e-6 * size, SAME * Math.min(spacing(), other.spacing()));
  }

  /** The distance from the band with this centre to its nearer neighbour. */
  double widthOf(double centre) {
    int at = countBelow(centre);
    return IntStream.of(at - 1, at)
        .filter(from -> from >= 0 && from < centres.length - 1)
        .mapToDouble(this::step)
        .min()
        .orElse(0);
  }

  /** The bands whose centres are within {@code distance} of a place. */
  int[] near(double place, double distance) {
    return Arrays.copyOfRange(
        bands, countBelow(place - distance), countBelow(Math.nextUp(place + distance)));
  }

  /** Whether a place lies between the outer edges of the first and the last band. */
  boolean spans(double place) {
    int last = centres.length - 1;
    return last > 0
        && place >= centres[0] - 0.51 * widestStep(0, NEAR)
        && place <= centres[last] + 0.51 * widestStep(last - NEAR, last);
  }

  /** The value at a place that the axis {@link #spans}, from the bands on either side of it. */
  BandMix interpolate(double place) {
    int above = countBelow(place);
    if (above == 0 || above == centres.length) {
      return BandMix.of(bands[Math.min(above, centres.length - 1)]);
    }
    int below = above - 1;
    double usual = Math.max(widestStep(below - NEAR, below), widestStep(above, above + NEAR));
    double share = (place - centres[below]) / step(below);
    if (usual > 0 && step(below) > GAP * usual) {
      int nearest = share < 0.5 ? below : above;
      return Math.abs(place - centres[nearest]) <= usual / 2
          ? BandMix.of(bands[nearest])
          : BandMix.of();
    }
    return new BandMix(
        new int[] {bands[below], bands[above]}, new float[] {(float) (1 - share), (float) share});
  }

  private double step(int from) {
    return centres[from + 1] - centres[from];
  }

  private double widestStep(int from, int to) {
    return IntStream.range(Math.max(0, from), Math.min(centres.length - 1, to))
        .mapToDouble(this::step)
        .max()
        .orElse(0);
  }

  private int countBelow(double place) {
    int low = 0;
    int high = centres.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (centres[middle] < place) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
