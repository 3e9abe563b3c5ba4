package hyperj.live;

import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.evaluation.ConfusionMatrix;
import hyperj.labels.ConnectedGroups;
import hyperj.math.Matrix;
import hyperj.model.Samples;
import hyperj.model.Strokes;
import hyperj.stage.classifier.Folds;
import hyperj.task.Progress;
import hyperj.task.Task;
import hyperj.task.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * How well strokes are classified by a model that has not seen them. A stroke is a group of labels
 * of one class that touch or nearly do, however large: its parts are too alike to test each other.
 *
 * @param strokes how many each class has, by its index in the matrix's legend
 * @param matrix counts only the classes that have {@link #ENOUGH} strokes
 */
public record StrokeAccuracy(int[] strokes, ConfusionMatrix matrix) {
  /** With two, each would be judged by a model that knows a single place of its class. */
  static final int ENOUGH = 3;

  private static final int FOLDS = 5;

  /** In pixels. Labels that are this near, as the specks of a cluster are, count as one stroke. */
  private static final int NEAR = 4;

  /** Two classes, and the share of their held-out pixels that were taken for the other. */
  private record MixUp(MapClass first, MapClass second, double share) {}

  /** For each label, the place in the list of the first label of its stroke. */
  public static int[] strokeOfEach(Labels labels) {
    int[] strokes = new int[labels.size()];
    for (int[] group : ConnectedGroups.within(NEAR, labels)) {
      Arrays.stream(group).forEach(label -> strokes[label] = group[0]);
    }
    return strokes;
  }

  /** Fits five times, each time without a fifth of each class's strokes. */
  static StrokeAccuracy of(
      LiveFit all, Strokes strokes, Function<Samples, LiveFit> fit, Task task) {
    Samples samples = all.samples();
    Legend legend = all.legend();
    int[] counts = new int[legend.size()];
    List<int[]> members = strokes.among(IntStream.range(0, samples.size()).toArray());
    members.forEach(stroke -> counts[samples.classes()[stroke[0]]]++);
    int[] folds = Folds.dealStrokes(samples, members, FOLDS);
    IntStream.Builder truth = IntStream.builder();
    IntStream.Builder found = IntStream.builder();
    Progress progress = task.begin("Testing on held-out strokes", FOLDS);
    for (int fold = 0; fold < FOLDS; fold++) {
      int now = fold;
      IntPredicate held = row -> folds[row] == now && counts[samples.classes()[row]] >= ENOUGH;
      Samples test = samples.select(IntStream.range(0, folds.length).filter(held).toArray());
      if (test.size() > 0) {
        int[] rest = IntStream.range(0, folds.length).filter(held.negate()).toArray();
        Matrix probabilities = fit.apply(samples.select(rest)).probabilities(test.features(), task);
        for (int row = 0; row < test.size(); row++) {
          truth.add(legend.get(test.classes()[row]).number());
          found.add(legend.get(probabilities.argmax(row)).number());
        }
      }
      progress.advance(1);
    }
    return new StrokeAccuracy(
        counts, ConfusionMatrix.of(legend, truth.build().toArray(), found.build().toArray()));
  }

  /** The share of a class's held-out pixels that were right; empty if it has too few strokes. */
  public OptionalDouble of(MapClass kind) {
    int index = matrix.legend().indexOf(kind.number());
    return index < 0 || strokes[index] < ENOUGH
        ? OptionalDouble.empty()
        : OptionalDouble.of(matrix.recall(index));
  }

  /** The worst pair; empty if no pixel was wrong. */
  private Optional<MixUp> mixUp() {
    Legend legend = matrix.legend();
    MixUp worst = null;
    for (int a = 0; a < legend.size(); a++) {
      for (int b = a + 1; b < legend.size(); b++) {
        double wrong = matrix.count(a, b) + (double) matrix.count(b, a);
        double share = wrong / Math.max(1, matrix.support(a) + matrix.support(b));
        if (share > (worst == null ? 0 : worst.share)) {
          worst = new MixUp(legend.get(a), legend.get(b), share);
        }
      }
    }
    return Optional.ofNullable(worst);
  }

  /** What the user should know: which classes lack strokes, and which are mixed up most. */
  public String describe() {
    List<String> few =
        matrix.legend().classes().stream()
            .filter(kind -> of(kind).isEmpty())
            .map(MapClass::name)
            .toList();
    if (few.size() == strokes.length) {
      return "Too few strokes to tell the accuracy. Paint "
          + ENOUGH
          + " apart from each other for each class.";
    }
    String worst =
        mixUp()
            .map(
                pair ->
                    "Mixed up most: %s and %s (%s)."
                        .formatted(
                            pair.first.name(),
                            pair.second.name(),
                            pair.share < 0.01 ? "under 1%" : Wording.percent(pair.share)))
            .orElse("No held-out pixel is wrong.");
    return few.isEmpty()
        ? worst
        : worst + " Too few strokes to tell for " + Wording.some(few, 1) + ".";
  }
}
