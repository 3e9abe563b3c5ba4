package hyperj.stage.kernel;

import hyperj.math.Matrix;
import hyperj.model.AddedScores;
import hyperj.model.Chain;
import hyperj.model.IncrementalFit;
import hyperj.model.Samples;
import hyperj.model.Strokes;
import hyperj.model.Training;
import hyperj.stage.smooth.Smooth;
import hyperj.stage.smooth.SmoothProbabilities;
import hyperj.stage.smooth.Speckle;
import hyperj.stage.spectral.Channels;
import hyperj.stage.spectral.ShapeProjection;
import hyperj.stage.spectral.SpectrumViews;
import hyperj.task.Lazy;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Kernel ridge regressions on a pixel's spectrum and on its neighbourhood, mixed and smoothed as
 * one detail says. docs/auto.md gives the reasons.
 */
public final class RidgeBlend implements IncrementalFit {
  /** With fewer, most classes have nothing left when a stroke is held out. */
  private static final double MIN_STROKES_PER_CLASS = 1.5;

  private final Training spectra;
  private final SpectrumViews views;
  private final @Nullable Smooth smooth;

  /** The views, and after them the smoothed components. */
  private final Training features;

  private final List<FeatureSet> spectral;
  private final @Nullable FeatureSet around;
  private final Supplier<Speckle> speckle;
  private Blend blend;

  /**
   * It needs no labels yet.
   *
   * @param smooth turns the noise-reduced components into the neighbourhood; null to use none
   */
  public RidgeBlend(Training spectra, SpectrumViews views, @Nullable Smooth smooth) {
    this.spectra = spectra;
    this.views = views;
    this.smooth = smooth;
    Training own = spectra.then(views.stage());
    ShapeProjection noiseReduced = views.stage().keeping(views.noiseReducedChannels().toArray());
    features = smooth == null ? own : spectra.join(own, spectra.then(noiseReduced).then(smooth));
    spectral = FeatureSet.spectral(views, features.channels());
    around = smooth == null ? null : FeatureSet.neighbourhood(views, features.channels());
    speckle = new Lazy<>(() -> Speckle.probe(own));
    blend = Blend.untuned(spectral, around);
  }

  /** Searches and fits on the training's own labels. The stages compute only what the fit uses. */
  public Training train(OptionalDouble wanted) {
    Task task = spectra.task();
    Samples samples = features.labelled();
    search(samples, spectra.strokes(), wanted.isEmpty(), task);
    double detail = wanted.orElse(blend.detail());
    if (wanted.isEmpty() && smooth != null) {
      task.note("auto chose %s", SmoothProbabilities.describe(detail));
    }
    return spectra
        .then(fromSpectra(regressions(samples, detail, task), detail))
        .then(ending(detail));
  }

  private Chain fromSpectra(KernelRidge all, double detail) {
    if (smooth == null || blend.around(detail) == 0) {
      return Chain.of(views.stage().keeping(all.used()), all.on(all.used()));
    }
    int last = all.members().size() - 1;
    KernelRidge own = new KernelRidge(all.members().subList(0, last));
    KernelRidge neighbourhood = new KernelRidge(all.members().subList(last, last + 1));
    int[] kept =
        IntStream.concat(Arrays.stream(own.used()), views.noiseReducedChannels())
            .distinct()
            .sorted()
            .toArray();
    Channels toSmooth = new Channels(kept.length - views.noiseReduced(), kept.length);
    return Chain.of(
        views.stage().keeping(kept),
        new AddedScores(
            Chain.of(own.on(kept)),
            Chain.of(toSmooth, smooth, neighbourhood.on(neighbourhood.used()))));
  }

  @Override
  public Chain features() {
    return features.chain();
  }

  @Override
  public void search(Samples samples, Strokes strokes, Task task) {
    search(samples, strokes, true, task);
  }

  private void search(Samples samples, Strokes strokes, boolean choosesDetail, Task task) {
    if (strokes.count() < MIN_STROKES_PER_CLASS * samples.classCount()) {
      task.note(
          "A second stroke or ROI of each class, elsewhere in the image, will improve the map. With about one ROI a class, auto has nothing to test itself on, and its probabilities are rough.");
    }
    blend =
        new BlendSearch(HeldOutSamples.draw(samples, strokes, spectra.random()), task)
            .choose(spectral, around, choosesDetail ? speckle : null);
  }

  @Override
  public double chosenDetail() {
    return blend.detail();
  }

  @Override
  public Chain fit(Samples samples, double detail, Task task) {
    return Chain.of(regressions(samples, detail, task), ending(detail));
  }

  private KernelRidge regressions(Samples samples, double detail, Task task) {
    List<Blend.Share> shares = blend.at(detail);
    IntFunction<KernelRidge.Member> member =
        i -> {
          Blend.Share share = shares.get(i);
          return share
              .ridge()
              .fit(samples, share.set().channels(), share.weight(), spectra.random(), task);
        };
    return new KernelRidge(task.begin("Fitting", shares.size()).map(shares.size(), member));
  }

  private Chain ending(double detail) {
    return Chain.of(
        blend.calibration().apply(blend.around(detail)), SmoothProbabilities.at(detail));
  }

  @Override
  public Matrix weigh(Matrix values) {
    float[] weights = new float[values.columns()];
    for (Blend.Share share : blend.at(blend.detail())) {
      ChannelWeights own = share.set().channels();
      for (int channel : own.used()) {
        weights[channel] = (float) Math.sqrt(share.weight()) * own.weights()[channel];
      }
    }
    return new ChannelWeights(weights).select(values);
  }
}
