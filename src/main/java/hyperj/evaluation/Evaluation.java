package hyperj.evaluation;

import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Scene;
import hyperj.method.Recipe;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Methods, or a finished map, scored on test pixels.
 *
 * @param legend every class that is labelled or predicted
 * @param outcomes protocol by protocol, and within each, method by method
 */
public record Evaluation(Legend legend, List<MethodOutcome> outcomes, List<String> warnings) {
  private static final int METHODS_IN_VERDICT = 3;

  /** With fewer training pixels a class, accuracy still rises steeply with each one more. */
  private static final int FEW_PER_CLASS = 20;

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

  /** The same with the block split, which is the one to quote, before all others. */
  public Evaluation forReaders() {
    List<MethodOutcome> ordered = new ArrayList<>(outcomes);
    ordered.sort(
        Comparator.comparing(each -> !each.protocol().name().equals(SplitKind.BLOCKS.key())));
    return new Evaluation(legend, ordered, warnings);
  }

  /**
   * Which figure to quote and what the other is for, if the random and the block split were run.
   */
  public Optional<String> verdict() {
    List<MethodOutcome> random = on(SplitKind.RANDOM.key());
    List<MethodOutcome> blocks = on(SplitKind.BLOCKS.key());
    if (random.isEmpty() || blocks.isEmpty()) {
      return Optional.empty();
    }
    List<RunSplits> runs = blocks.get(0).protocol().runs();
    int tested = runs.stream().mapToInt(RunSplits::testedClasses).min().orElse(0);
    if (2 * tested <= legend.size()) {
      return Optional.of(
          ("Label each class in a second place, and until then quote neither figure."
                  + " The block split tests only %s of %s classes, and the random split flatters every method.")
              .formatted(tested, legend.size()));
    }
    return Optional.of(
        ("For your results, quote the block figure: %s."
                    + " It is the overall accuracy away from the training pixels."
                    + " The random split gives %s. Use that only to compare with papers.")
                .formatted(accuracies(blocks), accuracies(random))
            + caveat(runs.get(0).trainingPixels()));
  }

  private String caveat(int trainingPixels) {
    return trainingPixels < FEW_PER_CLASS * legend.size()
        ? " Both come from only %s training pixels, so a model from all your labels may do much better."
            .formatted(trainingPixels)
        : "";
  }

  /** Of each method or, if they are too many for a sentence, of the worst and the best. */
  private static String accuracies(List<MethodOutcome> methods) {
    if (methods.size() <= METHODS_IN_VERDICT) {
      return methods.stream().map(Evaluation::accuracy).collect(Collectors.joining(", "));
    }
    Comparator<MethodOutcome> byAccuracy =
        Comparator.comparingDouble(method -> method.spread(Metric.OVERALL_ACCURACY).mean());
    return "between %s and %s"
        .formatted(
            accuracy(Collections.min(methods, byAccuracy)),
            accuracy(Collections.max(methods, byAccuracy)));
  }

  private static String accuracy(MethodOutcome method) {
    return String.format(
        Locale.ROOT,
        "%.2f%% for %s",
        100 * method.spread(Metric.OVERALL_ACCURACY).mean(),
        method.method());
  }
}
