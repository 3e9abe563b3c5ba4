package hyperj.stage.kernel;

import hyperj.model.Samples;
import hyperj.model.Strokes;
import hyperj.model.Training;
import hyperj.stage.classifier.Softmax;
import hyperj.task.Progress;
import hyperj.task.Task;
import java.util.List;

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
    Task task = spectra.task();
    Strokes strokes = Strokes.of(spectra.labelled(), spectra.scenes());
    Blend blend;
    if (strokes.count() < MIN_STROKES_PER_CLASS * spectra.legend().size()) {
      List<FeatureSet> spectral = sets.stream().filter(FeatureSet::isSpectral).toList();
      blend =
          new Blend(
              spectral.stream()
                  .map(set -> new Blend.Share(set, UNTUNED, set.untunedShare()))
                  .toList(),
              UNCALIBRATED);
      task.note(
          "With about one ROI a class nothing can be held out, so auto uses %s, and its probabilities are not calibrated. A second ROI of each class, elsewhere in the image, will improve the map.",
          blend.describe());
    } else {
      Samples all = join(spectra, FeatureSet.branches(sets)).labelled();
      blend = new BlendSearch(all, strokes, spectra.random(), task).choose(sets);
      task.note("From %,d strokes, auto chose %s.", strokes.count(), blend.describe());
    }
    return fit(spectra, blend);
  }

  private static Training fit(Training spectra, Blend blend) {
    List<Training> branches =
        FeatureSet.branches(blend.shares().stream().map(Blend.Share::set).toList());
    Training features = join(spectra, branches);
    Samples samples = features.labelled();
    Task task = spectra.task();
    Progress progress = task.begin("Fitting", blend.shares().size());
    List<KernelRidge.Member> members =
        task.map(
            blend.shares().size(),
            i -> {
              Blend.Share share = blend.shares().get(i);
              KernelRidge.Member member =
                  share
                      .ridge()
                      .fit(
                          samples,
                          share.set().weightsAmong(branches),
                          share.weight(),
                          features.random(),
                          task);
              progress.advance(1);
              return member;
            });
    return features.then(new KernelRidge(members)).then(blend.calibration());
  }

  private static Training join(Training spectra, List<Training> branches) {
    return spectra.join(branches.toArray(Training[]::new));
  }
}
