package hyperj.stage.kernel;

import hyperj.model.Samples;
import hyperj.model.Training;
import hyperj.stage.classifier.Softmax;
import hyperj.task.Task;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;

/**
 * The regressions that make up a classifier, before they are fitted to all labels.
 *
 * @param calibration turns their summed scores into probabilities
 */
record Blend(List<Share> shares, Softmax calibration) {
  /** One regression and its weight. The weights sum to 1. */
  record Share(FeatureSet set, Ridge ridge, double weight) {}

  /** Fits the regressions to samples whose features are the outputs of {@code branches}. */
  KernelRidge fit(
      Samples samples, List<Training> branches, Supplier<RandomGenerator> random, Task task) {
    IntFunction<KernelRidge.Member> member =
        i -> {
          Share share = shares.get(i);
          ChannelWeights channels = share.set().weightsAmong(branches);
          return share.ridge().fit(samples, channels, share.weight(), random.get(), task);
        };
    return new KernelRidge(task.begin("Fitting", shares.size()).map(shares.size(), member));
  }

  String describe() {
    return shares.stream()
        .sorted(Comparator.comparingDouble(share -> -share.weight()))
        .map(
            share ->
                String.format(Locale.ROOT, "%s (%.0f%%)", share.set().name(), 100 * share.weight()))
        .collect(Collectors.joining(" and "));
  }
}
