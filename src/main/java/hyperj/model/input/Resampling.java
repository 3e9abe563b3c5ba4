package hyperj.model.input;

import hyperj.cube.BandSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How each wanted band follows from the bands that a cube has.
 *
 * @param mixes one for each wanted band; empty where the cube has nothing near it
 * @param beyond the wanted bands that lie outside the cube's range, not just in a gap of it
 */
record Resampling(Kind kind, List<BandMix> mixes, BitSet beyond) {
  enum Kind {
    /** Wavelengths are missing or cannot be compared, so the bands are taken in their order. */
    BY_POSITION,
    /** The cube has each band that it covers. */
    SELECTED,
    INTERPOLATED
  }

  /** From this many of the cube's bands to one wanted band, their mean is less noisy than two. */
  private static final int FINER = 3;

  /**
   * The way from {@code have} to the {@code kept} bands of {@code original}; empty if there is
   * none, because neither wavelengths nor counts can be matched.
   *
   * @param estimates whether to interpolate a band that has none of the cube's within its width
   */
  static Optional<Resampling> between(
      BandSet have, BandSet original, int[] kept, boolean estimates) {
    Optional<double[]> centres = have.centresLike(original);
    if (centres.isPresent()) {
      double[] all = Objects.requireNonNull(original.wavelengths()).values();
      return Optional.of(byWavelength(centres.get(), all, kept, estimates));
    }
    if (have.count() == original.count()) {
      return Optional.of(taking(Kind.BY_POSITION, kept));
    }
    return have.count() == kept.length
        ? Optional.of(taking(Kind.BY_POSITION, IntStream.range(0, kept.length).toArray()))
        : Optional.empty();
  }

  private static Resampling taking(Kind kind, int[] bands) {
    return new Resampling(kind, Arrays.stream(bands).mapToObj(BandMix::of).toList(), new BitSet());
  }

  private static Resampling byWavelength(
      double[] have, double[] original, int[] kept, boolean estimates) {
    BandCentres axis = new BandCentres(have);
    BandCentres wantedAxis = new BandCentres(original);
    double tolerance = axis.tolerance(wantedAxis);
    // Overlapping detectors can repeat a wavelength, and then only the order tells bands apart.
    if (have.length == original.length
        && IntStream.range(0, have.length)
            .allMatch(i -> Math.abs(have[i] - original[i]) <= tolerance)) {
      return taking(Kind.SELECTED, kept);
    }
    double[] wanted = Arrays.stream(kept).mapToDouble(band -> original[band]).toArray();
    boolean selected =
        Arrays.stream(wanted)
            .allMatch(
                place ->
                    axis.near(place, tolerance).length > 0
                        || !axis.spans(place)
                        || axis.interpolate(place).bands().length < 2);
    double spacing = axis.spacing();
    List<BandMix> mixes = new ArrayList<>();
    BitSet beyond = new BitSet();
    for (double place : wanted) {
      int[] same = axis.near(place, tolerance);
      double width = wantedAxis.widthOf(place);
      int[] inside = axis.near(place, width / 2);
      if (!selected && inside.length > 0 && fills(axis, spacing, place, width)) {
        mixes.add(BandMix.of(inside));
      } else if (same.length > 0) {
        mixes.add(BandMix.of(nearest(same, have, place)));
      } else if (axis.spans(place)) {
        mixes.add(estimates || inside.length > 0 ? axis.interpolate(place) : BandMix.of());
      } else {
        beyond.set(mixes.size());
        mixes.add(BandMix.of());
      }
    }
    return new Resampling(selected ? Kind.SELECTED : Kind.INTERPOLATED, mixes, beyond);
  }

  /** Over a window with one side empty, the mean would belong to another wavelength. */
  private static boolean fills(BandCentres axis, double spacing, double place, double width) {
    return width >= FINER * spacing
        && axis.near(place - width / 2, spacing).length > 0
        && axis.near(place + width / 2, spacing).length > 0;
  }

  private static int nearest(int[] bands, double[] centres, double place) {
    return Arrays.stream(bands)
        .boxed()
        .min(Comparator.comparingDouble(band -> Math.abs(centres[band] - place)))
        .orElseThrow();
  }

  boolean covers(int wanted) {
    return !mixes.get(wanted).isEmpty();
  }

  /** Whether it takes just these bands, in this order. */
  boolean takes(int[] bands) {
    return mixes.size() == bands.length
        && IntStream.range(0, bands.length)
            .allMatch(i -> Arrays.equals(mixes.get(i).bands(), new int[] {bands[i]}));
  }

  /** The cube's bands that any mix needs. */
  IntSummaryStatistics needed() {
    return mixes.stream().flatMapToInt(mix -> Arrays.stream(mix.bands())).summaryStatistics();
  }

  /** Resamples spectra of {@code bandCount} values, which begin at the cube's {@code firstBand}. */
  float[] apply(float[] spectra, int firstBand, int bandCount) {
    BandMix[] each = mixes.toArray(BandMix[]::new);
    float[] result = new float[Math.multiplyExact(spectra.length / bandCount, each.length)];
    int at = 0;
    for (int from = 0; from < spectra.length; from += bandCount) {
      for (BandMix mix : each) {
        result[at++] = mix.apply(spectra, from - firstBand);
      }
    }
    return result;
  }
}
