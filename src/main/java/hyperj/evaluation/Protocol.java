package hyperj.evaluation;

import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The runs of one way to split. Every method is tried on the same ones.
 *
 * @param name a {@link SplitKind#key}, {@link #FIXED} or {@link #MAP}
 * @param description in whole sentences
 */
public record Protocol(String name, String description, List<RunSplits> draws) {
  public static final String FIXED = "fixed";
  public static final String MAP = "map";

  private static final int NAMES_LISTED = 12;

  /**
   * Splits that the user made. Since they stay the same, runs differ in the seed of training.
   *
   * @param share how much of the training labels each run draws, or null for all
   */
  public static Protocol fixed(
      List<Split> splits, @Nullable Share share, int buffer, int runs, long seed, Task task) {
    RunSplits given = new RunSplits(splits, seed);
    List<RunSplits> draws = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      RunSplits draw =
          share == null ? new RunSplits(splits, seed + run) : thinned(given, share, seed + run);
      draws.add(draw.buffered(buffer, task));
    }
    String training =
        share == null ? "all training labels" : share.describe() + " of the training labels";
    return new Protocol(
        FIXED,
        "Training takes "
            + training
            + ", and the test labels are given apart."
            + describeBuffer(buffer),
        draws);
  }

  private static RunSplits thinned(RunSplits given, Share share, long seed) {
    List<Split> drawn = new LabelPool(given.training()).random(share, new SplittableRandom(seed));
    return new RunSplits(
        IntStream.range(0, drawn.size())
            .mapToObj(
                image -> new Split(drawn.get(image).training(), given.splits().get(image).test()))
            .toList(),
        given.seed());
  }

  static String describeBuffer(int buffer) {
    return buffer > 1
        ? " Test pixels nearer than " + buffer + " pixels to a training pixel are dropped."
        : "";
  }

  /** Whether every run has something to test. */
  public boolean hasTestPixels() {
    return draws.stream().allMatch(draw -> draw.testPixels() > 0);
  }

  /** One sentence for each side that lacks classes of the legend in some run. */
  List<String> missingClasses(Legend legend) {
    return Stream.of(
            missing(
                legend,
                RunSplits::training,
                "training pixel",
                "A class that is not trained is always wrong."),
            missing(
                legend,
                RunSplits::test,
                "test pixel",
                "The figures say nothing of a class that is not tested."))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<String> missing(
      Legend legend, Function<RunSplits, List<Labels>> side, String what, String effect) {
    List<Legend> present = draws.stream().map(side).map(Legends::of).toList();
    List<String> names = new ArrayList<>();
    for (MapClass entry : legend.classes()) {
      long runs = present.stream().filter(classes -> classes.indexOf(entry.number()) < 0).count();
      if (runs > 0) {
        names.add(
            entry.name()
                + (draws.size() > 1 ? " (" + runs + " of " + draws.size() + " runs)" : ""));
      }
    }
    if (names.isEmpty()) {
      return Optional.empty();
    }
    String listed = String.join(", ", names.subList(0, Math.min(NAMES_LISTED, names.size())));
    String more =
        names.size() > NAMES_LISTED ? " and " + (names.size() - NAMES_LISTED) + " more" : "";
    return Optional.of(
        "Classes are missing from a side of the "
            + name
            + " split: there is no "
            + what
            + " of "
            + listed
            + more
            + ". "
            + effect);
  }
}
