package hyperj.benchmark;

import hyperj.cube.Cube;
import hyperj.cube.Scene;
import hyperj.evaluation.MethodOutcome;
import hyperj.evaluation.Metric;
import hyperj.evaluation.SplitKind;
import hyperj.evaluation.Spread;
import hyperj.io.CubeFiles;
import hyperj.io.LabelRasters;
import hyperj.method.Recipe;
import hyperj.task.Spelling;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Each paper's experiment with its controls, on the random and the buffered block split: {@code
 * papers [PAPER] [METHOD] [--runs N] [--scenes DIR]}. PAPER is the first author, in lower case. DIR
 * holds the papers' own scenes, such as PaviaU.mat with PaviaU_gt.mat; a stand-in is used for each
 * that it lacks.
 */
public final class PapersBenchmark {
  /** Its pixels are in a shuffled order, so blocks would mean nothing. */
  private static final String SHUFFLED = "ksc-pixels";

  private final List<String> filters = new ArrayList<>();
  private final Map<String, List<MethodOutcome>> done = new HashMap<>();
  private final Set<String> claims = new LinkedHashSet<>();
  private Path ownScenes = Scenes.folder("");
  private int runs = 3;

  private PapersBenchmark() {}

  public static void main(String[] args) {
    PapersBenchmark benchmark = new PapersBenchmark();
    for (Iterator<String> rest = List.of(args).iterator(); rest.hasNext(); ) {
      String arg = rest.next();
      switch (arg) {
        case "--runs" -> benchmark.runs = Integer.parseInt(rest.next());
        case "--scenes" -> benchmark.ownScenes = Path.of(rest.next());
        default -> benchmark.filters.add(arg);
      }
    }
    benchmark.run();
  }

  private void run() {
    Set<String> known = new TreeSet<>();
    Papers.EXPERIMENTS.forEach(e -> e.rows().forEach(row -> known.addAll(words(e, row))));
    for (String filter : filters) {
      if (!known.contains(filter)) {
        throw Spelling.unknown("paper or method", filter, known);
      }
    }
    System.out.println(
        "| paper, its scene | method | our scene, share | paper | random split | buffered blocks | what differs |\n|---|---|---|---|---|---|---|");
    Papers.EXPERIMENTS.forEach(this::run);
    if (!claims.isEmpty()) {
      System.out.println(
          "\n| paper | claim | our scene | random split | buffered blocks |\n|---|---|---|---|---|");
      claims.forEach(System.out::println);
    }
  }

  private static List<String> words(Papers.Experiment experiment, Papers.Row row) {
    return List.of(experiment.paper(), row.recipe().split(" ", -1)[0]);
  }

  private void run(Papers.Experiment experiment) {
    Papers.Data data = experiment.data();
    Optional<Path> own =
        Stream.of(data.cubeFile().replace(".mat", "_corrected.mat"), data.cubeFile())
            .map(ownScenes::resolve)
            .filter(Files::exists)
            .findFirst();
    String scene = own.map(file -> file.getFileName().toString()).orElse(data.standIn());
    String differences =
        Stream.of(own.isPresent() ? "" : data.difference(), experiment.remark())
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining("; "));
    Map<Integer, List<MethodOutcome>> results = new HashMap<>();
    for (int index = 0; index < experiment.rows().size(); index++) {
      Papers.Row row = experiment.rows().get(index);
      if (words(experiment, row).containsAll(filters)) {
        List<MethodOutcome> outcomes =
            done.computeIfAbsent(
                scene + experiment.share() + row.title(),
                key -> {
                  Scene opened = open(data, own);
                  try (Cube cube = opened.cube()) {
                    return measure(
                        new Scene(row.input(cube), opened.labels()),
                        !scene.equals(SHUFFLED),
                        experiment.share(),
                        row.method());
                  }
                });
        print(experiment, row, scene, outcomes, results.isEmpty() ? differences : "");
        results.put(index, outcomes);
      }
    }
    for (Papers.Claim claim : experiment.claims()) {
      List<MethodOutcome> better = results.get(claim.better());
      List<MethodOutcome> worse = results.get(claim.worse());
      if (better != null && worse != null) {
        String verdicts =
            bySplit(
                better.size(),
                split -> judge(experiment.metric(), better.get(split), worse.get(split)));
        claims.add(
            "| "
                + author(experiment)
                + " | "
                + claim.text()
                + " | "
                + scene
                + " | "
                + verdicts
                + " |");
      }
    }
  }

  private Scene open(Papers.Data data, Optional<Path> own) {
    return own.map(
            file ->
                new Scene(
                    CubeFiles.open(file), LabelRasters.read(ownScenes.resolve(data.labelsFile()))))
        .orElseGet(() -> Scenes.open(data.standIn()));
  }

  private List<MethodOutcome> measure(Scene scene, boolean blocks, double share, Recipe recipe) {
    return Trials.of(
        scene,
        recipe,
        share,
        blocks ? List.of(SplitKind.RANDOM, SplitKind.BLOCKS) : List.of(SplitKind.RANDOM),
        runs);
  }

  private static void print(
      Papers.Experiment experiment,
      Papers.Row row,
      String scene,
      List<MethodOutcome> outcomes,
      String differences) {
    Metric metric = experiment.metric();
    System.out.printf(
        Locale.ROOT,
        "| %s, %s | %s | %s %.0f%% | %s | %s | %s |%n",
        author(experiment),
        experiment.data().title(),
        row.title(),
        scene,
        100 * experiment.share(),
        Double.isNaN(row.figure())
            ? ""
            : String.format(
                Locale.ROOT, metric == Metric.KAPPA ? "kappa %.2f" : "%.1f", row.figure()),
        bySplit(outcomes.size(), split -> figure(metric, outcomes.get(split).spread(metric))),
        differences);
  }

  private static String author(Papers.Experiment experiment) {
    return Character.toUpperCase(experiment.paper().charAt(0)) + experiment.paper().substring(1);
  }

  /** The cells of the two splits, of which the second may not have been possible. */
  private static String bySplit(int splits, IntFunction<String> cell) {
    return cell.apply(0) + " | " + (splits > 1 ? cell.apply(1) : "not possible");
  }

  private static String figure(Metric metric, Spread spread) {
    return metric == Metric.KAPPA
        ? "kappa " + spread.format(1, "%.3f")
        : spread.format(100, "%.2f");
  }

  /**
   * Both rows had the same splits, so their difference is taken run by run. It counts only where it
   * is larger than its own deviation and that of either row.
   */
  private static String judge(Metric metric, MethodOutcome better, MethodOutcome worse) {
    Spread lead =
        Spread.of(
            IntStream.range(0, better.runs().size())
                .mapToDouble(
                    run -> metric.of(better.runs().get(run)) - metric.of(worse.runs().get(run)))
                .toArray());
    double spread =
        Stream.of(lead, better.spread(metric), worse.spread(metric))
            .mapToDouble(Spread::deviation)
            .max()
            .orElseThrow();
    String verdict =
        lead.mean() > spread ? "upheld" : lead.mean() < -spread ? "reversed" : "unclear";
    return verdict + " (" + figure(metric, new Spread(lead.mean(), spread)) + ")";
  }
}
