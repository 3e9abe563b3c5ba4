package hyperj.stage.kernel;

import hyperj.model.Training;
import java.util.Arrays;
import java.util.List;

/**
 * One way to describe a pixel, which competes with others in a {@link RidgeBlend}.
 *
 * @param handicap its error counts 1 + handicap / strokes times, since few strokes flatter a set
 *     that uses the neighbourhood
 * @param untunedShare its weight where nothing can be held out; above 0 only for a set that is made
 *     of the pixel's own spectrum
 * @param parts each gets the same total variance, and together they get 1
 */
public record FeatureSet(String name, double handicap, double untunedShare, List<Part> parts) {
  /** The first {@code channels} outputs of a branch of the training, standardized. */
  public record Part(Training branch, int channels) {
    public static Part all(Training branch) {
      return new Part(branch, branch.channels());
    }
  }

  public static FeatureSet spectral(String name, double untunedShare, Part part) {
    return new FeatureSet(name, 0, untunedShare, List.of(part));
  }

  public static FeatureSet spatial(String name, double handicap, Part... parts) {
    return new FeatureSet(name, handicap, 0, List.of(parts));
  }

  boolean isSpectral() {
    return untunedShare > 0;
  }

  /** The branches that any of the sets needs. */
  static List<Training> branches(List<FeatureSet> sets) {
    return sets.stream().flatMap(set -> set.parts.stream()).map(Part::branch).distinct().toList();
  }

  /** This set among the outputs of {@code branches}, side by side. */
  ChannelWeights weightsAmong(List<Training> branches) {
    float[] weights = new float[branches.stream().mapToInt(Training::channels).sum()];
    for (Part part : parts) {
      int first =
          branches.subList(0, branches.indexOf(part.branch())).stream()
              .mapToInt(Training::channels)
              .sum();
      Arrays.fill(
          weights,
          first,
          first + part.channels(),
          (float) (1 / Math.sqrt(parts.size() * part.channels())));
    }
    return new ChannelWeights(weights);
  }
}
