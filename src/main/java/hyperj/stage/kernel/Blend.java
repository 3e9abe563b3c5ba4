package hyperj.stage.kernel;

import hyperj.stage.classifier.Softmax;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * The regressions that make up a classifier, before they are fitted to all labels.
 *
 * @param calibration turns their summed scores into probabilities
 */
record Blend(List<Share> shares, Softmax calibration) {
  /** One regression and its weight. The weights sum to 1. */
  record Share(FeatureSet set, Ridge ridge, double weight) {}

  String describe() {
    return shares.stream()
        .sorted(Comparator.comparingDouble(share -> -share.weight()))
        .map(
            share ->
                String.format(Locale.ROOT, "%s (%.0f%%)", share.set().name(), 100 * share.weight()))
        .collect(Collectors.joining(" and "));
  }
}
