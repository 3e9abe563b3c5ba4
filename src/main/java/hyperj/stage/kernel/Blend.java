package hyperj.stage.kernel;

import hyperj.stage.classifier.Softmax;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The regressions that make up a classifier, before they are fitted to all labels.
 *
 * @param spectral with weights that sum to 1
 * @param neighbourhood null where neighbours are not to be used
 * @param least a spectral regression with a lower weight is left out; the more the neighbourhood
 *     counts, the higher this bar
 * @param detail the value that suits the labels and the cube
 * @param calibration for a weight of the neighbourhood, what turns the scores into probabilities
 */
record Blend(
    List<Share> spectral,
    @Nullable Share neighbourhood,
    double least,
    double detail,
    DoubleFunction<Softmax> calibration) {
  static final Softmax UNCALIBRATED = new Softmax(5);

  /** The spectra keep the rest, and so decide wherever no labelled neighbourhood is alike. */
  private static final double MAX_NEIGHBOURHOOD = 0.7;

  /** One regression and its weight. */
  record Share(FeatureSet set, Ridge ridge, double weight) {
    Share times(double factor) {
      return new Share(set, ridge, weight * factor);
    }
  }

  /** Before any search. */
  static Blend untuned(List<FeatureSet> spectral, @Nullable FeatureSet around) {
    double sum = spectral.stream().mapToDouble(FeatureSet::prior).sum();
    return new Blend(
        spectral.stream().map(set -> new Share(set, set.start(), set.prior() / sum)).toList(),
        around == null ? null : new Share(around, around.start(), 1),
        0,
        1,
        weight -> UNCALIBRATED);
  }

  /** The weight of the neighbourhood's scores at a detail. */
  double around(double chosen) {
    return neighbourhood == null ? 0 : MAX_NEIGHBOURHOOD * (1 - chosen);
  }

  /** The regressions at a detail; the neighbourhood's is the last, if it has any weight. */
  List<Share> at(double chosen) {
    double around = around(chosen);
    List<Share> shares = new ArrayList<>();
    double largest = spectral.stream().mapToDouble(Share::weight).max().orElseThrow();
    double bar = Math.min(largest, least / Math.pow(1 - around, 1.5));
    List<Share> kept = spectral.stream().filter(share -> share.weight >= bar).toList();
    double sum = kept.stream().mapToDouble(Share::weight).sum();
    kept.forEach(share -> shares.add(share.times((1 - around) / sum)));
    if (neighbourhood != null && around > 0) {
      shares.add(neighbourhood.times(around));
    }
    return shares;
  }
}
