package hyperj.stage.kernel;

import hyperj.math.DoubleMatrix;
import hyperj.math.Matrix;
import hyperj.stage.smooth.Speckle;
import hyperj.task.Progress;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tunes and weighs feature sets by how well they predict strokes that they were not fitted to, and
 * chooses the detail. docs/auto.md gives the reasons.
 */
final class BlendSearch {
  /**
   * A spectral set's weight falls with its error to the power of this times the root of the
   * repeats.
   */
  private static final double TRUST = 0.4;

  /**
   * A smaller weight, if it is believed, changes few pixels, and would cost as much time as a large
   * one.
   */
  private static final double MIN_WEIGHT = 0.12;

  /** The detail that is given up for each unit of {@link Speckle}. */
  private static final double PER_SPECKLE = 2.5;

  /** And for each factor of e by which the neighbourhood's error is below the spectra's. */
  private static final double PER_GAIN = 0.75;

  /** The repeats at which what the held-out strokes say is half believed. */
  private static final double HALF_BELIEF = 10;

  private static final int DETAIL_STEPS = 20;

  private final HeldOutSamples samples;
  private final Task task;
  private final double belief;

  BlendSearch(HeldOutSamples samples, Task task) {
    this.samples = samples;
    this.task = task;
    belief = samples.repeats() / (samples.repeats() + HALF_BELIEF);
  }

  /**
   * The speckle is asked for only with a set for the neighbourhood; null if the detail is given.
   */
  Blend choose(
      List<FeatureSet> spectral, @Nullable FeatureSet around, @Nullable Supplier<Speckle> speckle) {
    List<FeatureSet> sets = Stream.concat(spectral.stream(), Stream.ofNullable(around)).toList();
    Progress progress = task.begin("Choosing features", 2L * sets.size());
    List<RidgeSearch> searches =
        progress.map(sets.size(), i -> new RidgeSearch(sets.get(i), samples, task));
    List<RidgeSearch.Trial> trials = progress.map(sets.size(), i -> searches.get(i).descend());
    double[] weights = weigh(spectral, trials);
    List<Blend.Share> shares = new ArrayList<>();
    DoubleMatrix own = new DoubleMatrix(samples.targets().rows(), samples.targets().columns());
    for (int i = 0; i < weights.length; i++) {
      shares.add(new Blend.Share(spectral.get(i), trials.get(i).ridge(), weights[i]));
      own.add(trials.get(i).heldOut().times(weights[i]));
    }
    if (around == null) {
      return new Blend(shares, null, belief * MIN_WEIGHT, 1, weight -> samples.calibrate(own));
    }
    RidgeSearch.Trial last = trials.get(spectral.size());
    double noise = speckle == null ? 0 : speckle(spectral, searches, speckle.get());
    return new Blend(
        shares,
        new Blend.Share(around, last.ridge(), 1),
        belief * MIN_WEIGHT,
        detail(noise, Math.log(samples.error(own) / last.error())),
        weight -> {
          DoubleMatrix mixed = own.times(1 - weight);
          mixed.add(last.heldOut().times(weight));
          return samples.calibrate(mixed);
        });
  }

  private double detail(double speckle, double gain) {

    // It levels off, so that whole regions take both speckle and strokes that speak for them.
    double coarseness = Math.tanh(Math.max(0, PER_SPECKLE * speckle + PER_GAIN * belief * gain));
    return Math.rint(DETAIL_STEPS * (1 - coarseness)) / DETAIL_STEPS;
  }

  /**
   * Of the untuned regressions. Strokes that were painted where the map was wrong predict each
   * other badly, so tuning on them gives flat scores, which would hide the noise.
   */
  private double speckle(List<FeatureSet> spectral, List<RidgeSearch> searches, Speckle probe) {
    List<KernelRidge.Member> members = new ArrayList<>();
    for (int i = 0; i < spectral.size(); i++) {
      FeatureSet set = spectral.get(i);
      Matrix centres = set.channels().select(samples.samples().features());
      DoubleMatrix coefficients = searches.get(i).first().coefficients();
      members.add(set.start().member(set.channels(), centres, coefficients, set.prior()));
    }
    return probe.of(
        new KernelRidge(members).on(IntStream.range(0, probe.channels()).toArray()), task);
  }

  private double[] weigh(List<FeatureSet> sets, List<RidgeSearch.Trial> trials) {
    double least =
        trials.stream()
            .limit(sets.size())
            .mapToDouble(RidgeSearch.Trial::error)
            .min()
            .orElseThrow();
    double power = TRUST * Math.sqrt(samples.repeats());
    double[] weights = new double[sets.size()];
    Arrays.setAll(
        weights, i -> sets.get(i).prior() * Math.pow(least / trials.get(i).error(), power));
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }
}
