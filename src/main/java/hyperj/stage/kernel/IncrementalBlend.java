package hyperj.stage.kernel;

import hyperj.math.Matrix;
import hyperj.model.Chain;
import hyperj.model.IncrementalFit;
import hyperj.model.Samples;
import hyperj.model.Strokes;
import hyperj.model.Training;
import hyperj.task.Task;
import java.util.List;

/** A {@link RidgeBlend} for labels that keep changing. */
public final class IncrementalBlend implements IncrementalFit {
  private final Training spectra;
  private final List<FeatureSet> sets;
  private final List<Training> branches;
  private Blend blend;

  /** Takes what {@link RidgeBlend#fit} does, but needs no labels. */
  public IncrementalBlend(Training spectra, List<FeatureSet> sets) {
    this.spectra = spectra;
    this.sets = sets;
    branches = FeatureSet.branches(sets);
    blend = RidgeBlend.untuned(sets);
  }

  @Override
  public Chain features() {
    return RidgeBlend.join(spectra, branches).chain();
  }

  @Override
  public void search(Samples samples, Strokes strokes, Task task) {
    blend =
        RidgeBlend.choose(
            sets, () -> samples, strokes, samples.classCount(), spectra.random(), task);
  }

  @Override
  public Chain fit(Samples samples, Task task) {
    return Chain.of(blend.fit(samples, branches, spectra::random, task), blend.calibration());
  }

  @Override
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
