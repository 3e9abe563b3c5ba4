package hyperj.render;

import hyperj.cube.Cube;
import hyperj.cube.Region;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which bands are worth looking at, judged on a few runs of pixels.
 *
 * @param noise for each band, the mean squared step between neighbours over the variance: about 2
 *     for pure noise, and NaN for a band that is constant or mostly missing
 * @param signal for each band, the variance that neighbours share
 */
public record BandQuality(double[] noise, double[] signal) {
  private static final int BANDS_TO_TRY = 15;

  /** In variance: a band is dark if it has less than a fifth of the contrast of another. */
  private static final int DARKER = 25;

  private static final int RUNS = 24;
  private static final int VALUES_PER_RUN = 1 << 15;

  /**
   * A band that shows something, counted from 0. The ends of a spectrum are often noise, so it is
   * the middle one, unless that is dark or noisy beside another of a few that are tried.
   */
  public static int firstToShow(Cube cube) {
    IntToDoubleFunction signal = band -> of(cube, band, 1).signal[0];
    int best = cube.bands() / 2;
    double bar = DARKER * signal.applyAsDouble(best);
    int tries = Math.min(BANDS_TO_TRY, cube.bands());
    for (int i = 0; i < tries; i++) {
      int band = (int) ((i + 0.5) * cube.bands() / tries);
      double found = signal.applyAsDouble(band);
      if (found > bar) {
        best = band;
        bar = found;
      }
    }
    return best;
  }

  static BandQuality of(Cube cube) {
    return of(cube, 0, cube.bands());
  }

  private static BandQuality of(Cube cube, int firstBand, int bands) {
    int runs = Math.min(RUNS, cube.height());
    int length = Math.min(cube.width(), Math.max(8, VALUES_PER_RUN / cube.bands()));
    DoubleSummaryStatistics[] values = statistics(bands);
    DoubleSummaryStatistics[] squares = statistics(bands);
    DoubleSummaryStatistics[] steps = statistics(bands);
    for (int run = 0; run < runs; run++) {
      // A stride coprime to the number of runs spreads them over the image, off its diagonal.
      int x = (int) ((long) (cube.width() - length) * (run * 7 % RUNS) / (RUNS - 1));
      int y = (int) ((run + 0.5) * cube.height() / runs);
      float[] spectra = cube.read(new Region(x, y, length, 1), firstBand, bands);
      for (int i = bands; i < spectra.length; i++) {
        double value = spectra[i];
        double step = value - spectra[i - bands];
        if (!Double.isNaN(step)) {
          values[i % bands].accept(value);
          squares[i % bands].accept(value * value);
          steps[i % bands].accept(step * step);
        }
      }
    }
    long most = Arrays.stream(values).mapToLong(DoubleSummaryStatistics::getCount).max().orElse(0);
    double[] noise = new double[bands];
    double[] signal = new double[bands];
    for (int band = 0; band < bands; band++) {
      DoubleSummaryStatistics seen = values[band];
      double variance = squares[band].getAverage() - seen.getAverage() * seen.getAverage();
      boolean live = 2 * seen.getCount() > most && seen.getMax() > seen.getMin();
      noise[band] = live ? steps[band].getAverage() / variance : Double.NaN;
      signal[band] = live ? Math.max(0, variance - steps[band].getAverage() / 2) : 0;
    }
    return new BandQuality(noise, signal);
  }

  private static DoubleSummaryStatistics[] statistics(int bands) {
    return Stream.generate(DoubleSummaryStatistics::new)
        .limit(bands)
        .toArray(DoubleSummaryStatistics[]::new);
  }

  /** The bands that vary; all of them if the sample shows none to. */
  int[] live() {
    int[] live = IntStream.range(0, noise.length).filter(b -> !Double.isNaN(noise[b])).toArray();
    return live.length > 0 ? live : IntStream.range(0, noise.length).toArray();
  }

  /** The live bands without those far noisier than most, such as where water vapour absorbs. */
  int[] clean() {
    int[] live = live();
    double median =
        Arrays.stream(live).mapToDouble(b -> noise[b]).sorted().toArray()[live.length / 2];
    double limit = Math.max(0.5, 2 * median);
    return Arrays.stream(live).filter(band -> !(noise[band] > limit)).toArray();
  }
}
