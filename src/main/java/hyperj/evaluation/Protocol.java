package hyperj.evaluation;

import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.task.Task;
import hyperj.task.Wording;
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
public record Protocol(String name, String description, List<RunSplits> runs) {
  public static final String FIXED = "fixed";
  public static final String MAP = "map";

  private static final int NAMES_LISTED = 12;

  /**
   * Splits that the user made. Since they stay the same, runs differ in the seed of training.
   *
   * @param share how much of the training labels each run draws, or null for all
   */
  public static Protocol fixed(
      List<Split> splits, @Nullable Share share, int buffer, int count, long seed, Task task) {
    List<RunSplits> runs = new ArrayList<>();
    for (int run = 0; run < count; run++) {
      RunSplits runSplits =
          share == null
              ? new RunSplits(splits, seed + run)
              : new RunSplits(thinned(splits, share, seed + run), seed);
      runs.add(runSplits.buffered(buffer, task));
    }
    String training =
        share == null ? "all training labels" : share.describe() + " of the training labels";
    String description = "Training takes " + training + ", and the test labels are given apart.";
    return new Protocol(FIXED, description + describeBuffer(buffer), runs);
  }

  private static List<Split> thinned(List<Split> given, Share share, long seed) {
    LabelPool pool = new LabelPool(given.stream().map(Split::training).toList());
    List<Split> drawn = pool.random(share, new SplittableRandom(seed));
    return IntStream.range(0, drawn.size())
        .mapToObj(image -> new Split(drawn.get(image).training(), given.get(image).test()))
        .toList();
  }

  static String describeBuffer(int buffer) {
    return buffer > 1
        ? " Test pixels nearer than " + buffer + " pixels to a training pixel are dropped."
        : "";
  }

  /** Whether every run has something to test. */
  public boolean hasTestPixels() {
    return runs.stream().allMatch(run -> run.testPixels() > 0);
  }

  /** One sentence for each side that lacks classes of the legend in some run. */
  List<String> missingClasses(Legend legend) {
    String untrained = "A class that is not trained is always wrong.";
    String untested = "The figures say nothing of a class that is not tested.";
    return Stream.concat(
            missing(legend, RunSplits::training, "training", untrained).stream(),
            missing(legend, RunSplits::test, "test", untested).stream())
        .toList();
  }

  private Optional<String> missing(
      Legend legend, Function<RunSplits, List<Labels>> side, String what, String effect) {
    List<Legend> present = runs.stream().map(side).map(Legends::of).toList();
    List<String> names = new ArrayList<>();
    for (MapClass entry : legend.classes()) {
      long lacking =
          present.stream().filter(classes -> classes.indexOf(entry.number()) < 0).count();
      if (lacking > 0) {
        String often = runs.size() > 1 ? " (" + lacking + " of " + runs.size() + " runs)" : "";
        names.add(entry.name() + often);
      }
    }
    if (names.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "Classes are missing from a side of the %s split: there is no %s pixel of %s. %s"
            .formatted(name, what, Wording.some(names, NAMES_LISTED), effect));
  }
}
