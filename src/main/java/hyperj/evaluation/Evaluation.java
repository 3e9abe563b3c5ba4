package hyperj.evaluation;

import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Scene;
import hyperj.method.Recipe;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Methods, or a finished map, scored on test pixels.
 *
 * @param legend every class that is labelled or predicted
 * @param outcomes protocol by protocol, and within each, method by method
 */
public record Evaluation(Legend legend, List<MethodOutcome> outcomes, List<String> warnings) {
  /** Tries every method on every run of every protocol. Only training labels reach a method. */
  public static Evaluation of(
      List<Scene> scenes, List<Protocol> protocols, List<Recipe> recipes, RunMessages messages) {
    Stream<Labels> tests =
        protocols.stream().flatMap(p -> p.runs().stream()).flatMap(run -> run.test().stream());
    Legend legend = Legends.of(Stream.concat(scenes.stream().map(Scene::labels), tests).toList());
    protocols.forEach(protocol -> protocol.missingClasses(legend).forEach(messages::warn));
    Trial trial = new Trial(scenes, legend, messages);
    List<MethodOutcome> outcomes = new ArrayList<>();
    for (Protocol protocol : protocols) {
      recipes.forEach(recipe -> outcomes.add(trial.run(recipe, protocol)));
    }
    return new Evaluation(legend, outcomes, messages.warnings());
  }

  public List<Protocol> protocols() {
    return outcomes.stream().map(MethodOutcome::protocol).distinct().toList();
  }

  public List<MethodOutcome> on(String protocol) {
    return outcomes.stream().filter(outcome -> outcome.protocol().name().equals(protocol)).toList();
  }

  /** Each pair of methods on one protocol. */
  public List<MethodPair> comparisons(Protocol protocol) {
    List<MethodOutcome> methods = on(protocol.name());
    List<MethodPair> pairs = new ArrayList<>();
    for (int first = 0; first < methods.size(); first++) {
      for (int second = first + 1; second < methods.size(); second++) {
        pairs.add(new MethodPair(methods.get(first), methods.get(second)));
      }
    }
    return pairs;
  }

  /** How far the random and the block split differ and which to quote, if both were run. */
  public Optional<String> verdict() {
    List<MethodOutcome> random = on(SplitKind.RANDOM.key());
    List<MethodOutcome> blocks = on(SplitKind.BLOCKS.key());
    if (random.isEmpty() || blocks.isEmpty()) {
      return Optional.empty();
    }
    String gaps =
        IntStream.range(0, random.size())
            .mapToObj(method -> gap(random.get(method), blocks.get(method)))
            .collect(Collectors.joining(", and "));
    String advice = advice(blocks.get(0).protocol());
    return Optional.of("On the buffered block split, overall accuracy is " + gaps + "; " + advice);
  }

  private String advice(Protocol blocks) {
    int tested = blocks.runs().stream().mapToInt(RunSplits::testedClasses).min().orElse(0);
    return 2 * tested > legend.size()
        ? "quote the block figure for places away from the labels, and the random one only to compare with papers."
        : "quote neither before each class is labelled in a second place, as the blocks test only %s of %s classes."
            .formatted(tested, legend.size());
  }

  private static String gap(MethodOutcome random, MethodOutcome blocks) {
    double near = Math.rint(10_000 * random.spread(Metric.OVERALL_ACCURACY).mean()) / 100;
    double far = Math.rint(10_000 * blocks.spread(Metric.OVERALL_ACCURACY).mean()) / 100;
    return String.format(
        Locale.ROOT,
        "%.2f%% for %s, %.2f points %s its %.2f%% on the random split",
        far,
        random.method(),
        Math.abs(near - far),
        far > near ? "above" : "below",
        near);
  }
}
