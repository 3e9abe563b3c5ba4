package hyperj.evaluation;

import hyperj.cube.ClassMap;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How often each class was taken for each other, with the figures that follow from it, as
 * scikit-learn defines them. A pixel that is left at 0 counts as wrong. Classes are given by their
 * index in the legend, and a figure that is not defined is NaN.
 */
public final class ConfusionMatrix {
  private final Legend legend;

  /** One row a reference class; one column a predicted class, and a last one for unclassified. */
  private final long[][] counts;

  private ConfusionMatrix(Legend legend) {
    this.legend = legend;
    counts = new long[legend.size()][legend.size() + 1];
  }

  /** Scores a map at the labelled pixels. */
  public static ConfusionMatrix of(Labels reference, ClassMap map) {
    int[] predicted = map.at(reference);
    Legend classes = Legends.union(List.of(reference.legend(), map.legend().covering(predicted)));
    return of(classes, reference.numbers(), predicted);
  }

  /** From class numbers, all of which the legend has. */
  public static ConfusionMatrix of(Legend legend, int[] reference, int[] predicted) {
    ConfusionMatrix matrix = new ConfusionMatrix(legend);
    for (int i = 0; i < reference.length; i++) {
      int column = predicted[i] == 0 ? legend.size() : legend.indexOf(predicted[i]);
      matrix.counts[legend.indexOf(reference[i])][column]++;
    }
    return matrix;
  }

  /** The counts of this matrix and of another with the same legend. */
  ConfusionMatrix plus(ConfusionMatrix other) {
    ConfusionMatrix sum = new ConfusionMatrix(legend);
    for (int row = 0; row < counts.length; row++) {
      for (int column = 0; column < counts[row].length; column++) {
        sum.counts[row][column] = counts[row][column] + other.counts[row][column];
      }
    }
    return sum;
  }

  public Legend legend() {
    return legend;
  }

  /** As {@code predicted}, the index after the last class stands for no class. */
  public long count(int reference, int predicted) {
    return counts[reference][predicted];
  }

  /** The pixels of a class that were given no class. */
  public long unclassified(int reference) {
    return counts[reference][legend.size()];
  }

  public long unclassified() {
    return predicted(legend.size());
  }

  /** The test pixels of a class. */
  public long support(int index) {
    return Arrays.stream(counts[index]).sum();
  }

  /** The test pixels that were given a class. */
  public long predicted(int index) {
    return Arrays.stream(counts).mapToLong(row -> row[index]).sum();
  }

  long total() {
    return classes().mapToLong(this::support).sum();
  }

  /** Also called user's accuracy; 0 for a class that is never predicted. */
  public double precision(int index) {
    return (double) counts[index][index] / Math.max(1, predicted(index));
  }

  /** Also called producer's accuracy; 0 for a class with no test pixel. */
  public double recall(int index) {
    return (double) counts[index][index] / Math.max(1, support(index));
  }

  public double f1(int index) {
    return 2.0 * counts[index][index] / Math.max(1, support(index) + predicted(index));
  }

  public double overallAccuracy() {
    return (double) classes().mapToLong(index -> counts[index][index]).sum() / total();
  }

  /** The mean recall of the classes that have test pixels. */
  double averageAccuracy() {
    return classes()
        .filter(i -> support(i) > 0)
        .mapToDouble(this::recall)
        .average()
        .orElse(Double.NaN);
  }

  /** Cohen's kappa: (observed - chance) / (1 - chance). */
  public double kappa() {
    double total = (double) total();
    double chance = classes().mapToDouble(i -> support(i) / total * (predicted(i) / total)).sum();
    return (overallAccuracy() - chance) / (1 - chance);
  }

  /** The classes' F1, weighted by their test pixels. */
  double weightedF1() {
    return classes().mapToDouble(index -> f1(index) * support(index)).sum() / total();
  }

  private IntStream classes() {
    return IntStream.range(0, legend.size());
  }
}
