package hyperj.stage.kernel;

import hyperj.model.Samples;
import hyperj.model.Strokes;
import hyperj.model.Training;
import hyperj.stage.classifier.Softmax;
import hyperj.task.Task;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * Fits a {@link KernelRidge} on the best of several feature sets. docs/auto.md gives the reasons.
 */
public final class RidgeBlend {
  /** With fewer, most classes have nothing left when a stroke is held out. */
  private static final double MIN_STROKES_PER_CLASS = 1.5;

  private static final Ridge UNTUNED = new Ridge(0.3, 0.01);
  static final Softmax UNCALIBRATED = new Softmax(5);

  private RidgeBlend() {}

  /** The sets' branches all continue {@code spectra}, and at least two sets are spectral. */
  public static Training fit(Training spectra, List<FeatureSet> sets) {
    Blend blend =
        choose(
            sets,
            () -> join(spectra, FeatureSet.branches(sets)).labelled(),
            spectra.strokes(),
            spectra.legend().size(),
            spectra.random(),
            spectra.task());
    List<Training> branches =
        FeatureSet.branches(blend.shares().stream().map(Blend.Share::set).toList());
    Training features = join(spectra, branches);
    return features
        .then(blend.fit(features.labelled(), branches, features::random, spectra.task()))
        .then(blend.calibration());
  }

  /** Asks for the samples, with the features of all sets, only if there is a choice to make. */
  static Blend choose(
      List<FeatureSet> sets,
      Supplier<Samples> samples,
      Strokes strokes,
      int classes,
      RandomGenerator random,
      Task task) {
    if (strokes.count() < MIN_STROKES_PER_CLASS * classes) {
      Blend blend = untuned(sets);
      task.note(
          "A second stroke or ROI of each class, elsewhere in the image, will improve the map. With about one ROI a class nothing can be held out, so auto uses %s, and its probabilities are not calibrated.",
          blend.describe());
      return blend;
    }
    Blend blend = new BlendSearch(samples.get(), strokes, random, task).choose(sets);
    task.note("From %,d strokes, auto chose %s.", strokes.count(), blend.describe());
    return blend;
  }

  static Blend untuned(List<FeatureSet> sets) {
    return new Blend(
        sets.stream()
            .filter(FeatureSet::isSpectral)
            .map(set -> new Blend.Share(set, UNTUNED, set.untunedShare()))
            .toList(),
        UNCALIBRATED);
  }

  static Training join(Training spectra, List<Training> branches) {
    return spectra.join(branches.toArray(Training[]::new));
  }
}
