package hyperj.stage.kernel;

import hyperj.math.Matrix;
import hyperj.model.Chain;
import hyperj.model.PixelStage;
import hyperj.model.Samples;
import hyperj.model.Strokes;
import hyperj.model.Training;
import hyperj.task.Task;
import java.util.List;

/**
 * A {@link RidgeBlend} for labels that keep changing. The caller computes the {@link #features}
 * once, and each {@link #fit} costs only the regressions that the last {@link #search} chose. For
 * one thread at a time.
 */
public final class LiveBlend {
  private final Training spectra;
  private final List<FeatureSet> sets;
  private final List<Training> branches;
  private Blend blend;

  /** Takes what {@link RidgeBlend#fit} does, but needs no labels. */
  public LiveBlend(Training spectra, List<FeatureSet> sets) {
    this.spectra = spectra;
    this.sets = sets;
    branches = FeatureSet.branches(sets);
    blend = RidgeBlend.untuned(sets);
  }

  /** From the cube to the features of all sets. */
  public Chain features() {
    return RidgeBlend.join(spectra, branches).chain();
  }

  /** Chooses the regressions anew, as training does. */
  public void search(Samples samples, Strokes strokes, Task task) {
    blend =
        RidgeBlend.choose(
            sets, () -> samples, strokes, samples.classCount(), spectra.random(), task);
  }

  /** The stages from the features to the probability of each class. */
  public List<PixelStage> fit(Samples samples, Task task) {
    return List.of(blend.fit(samples, branches, spectra::random, task), blend.calibration());
  }

  /** The features scaled so that a squared distance is the weighted mean of the regressions'. */
  public Matrix weigh(Matrix features) {
    float[] weights = new float[features.columns()];
    for (Blend.Share share : blend.shares()) {
      float[] own = share.set().weightsAmong(branches).weights();
      for (int c = 0; c < weights.length; c++) {
        weights[c] = (float) Math.hypot(weights[c], Math.sqrt(share.weight()) * own[c]);
      }
    }
    return new ChannelWeights(weights).select(features);
  }
}
