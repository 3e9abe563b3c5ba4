package hyperj.stage.kernel;

import hyperj.stage.spectral.SpectrumViews;
import java.util.ArrayList;
import java.util.List;

/**
 * One way to describe a pixel in a {@link RidgeBlend}.
 *
 * @param channels its part of all features, scaled to a total variance of about 1
 * @param prior its share of the spectral scores where nothing can be held out
 * @param start where the search for its regression begins
 */
record FeatureSet(ChannelWeights channels, double prior, Ridge start) {
  private static final Ridge SPECTRAL_START = new Ridge(0.3, 0.01);

  /** A narrow kernel, so that a neighbourhood counts only where labelled ones resemble it. */
  private static final Ridge NEIGHBOURHOOD_START = new Ridge(2, 0.01);

  /** The sets that are made of the pixel's own spectrum, among so many features. */
  static List<FeatureSet> spectral(SpectrumViews views, int features) {
    int principal = views.principal();
    List<FeatureSet> sets = new ArrayList<>();
    sets.add(new FeatureSet(ChannelWeights.range(0, principal, features, 1), 0.6, SPECTRAL_START));
    sets.add(
        new FeatureSet(
            ChannelWeights.range(principal, principal, features, 1), 0.25, SPECTRAL_START));
    if (views.noiseReduced() > 0) {
      sets.add(
          new FeatureSet(
              standardized(2 * principal, views.channels(), features), 0.15, SPECTRAL_START));
    }
    return sets;
  }

  /** The features that follow the views. */
  static FeatureSet neighbourhood(SpectrumViews views, int features) {
    return new FeatureSet(
        standardized(views.channels(), features, features), 0, NEIGHBOURHOOD_START);
  }

  private static ChannelWeights standardized(int from, int to, int features) {
    return ChannelWeights.range(from, to - from, features, 1 / Math.sqrt(to - from));
  }
}
