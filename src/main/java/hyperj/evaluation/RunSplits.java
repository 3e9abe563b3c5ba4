package hyperj.evaluation;

import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.List;

/**
 * What one run trains and tests on.
 *
 * @param splits one an image
 * @param seed the seed of training
 */
public record RunSplits(List<Split> splits, long seed) {
  List<Labels> training() {
    return splits.stream().map(Split::training).toList();
  }

  List<Labels> test() {
    return splits.stream().map(Split::test).toList();
  }

  public int trainingPixels() {
    return training().stream().mapToInt(Labels::size).sum();
  }

  public int testPixels() {
    return test().stream().mapToInt(Labels::size).sum();
  }

  /** The training pixels of each class of a legend that has them all. */
  public int[] trainingPixels(Legend legend) {
    int[] counts = new int[legend.size()];
    training()
        .forEach(
            labels -> Arrays.stream(labels.numbers()).forEach(n -> counts[legend.indexOf(n)]++));
    return counts;
  }

  int testedClasses() {
    return Legends.of(test()).size();
  }

  RunSplits buffered(int buffer, Task task) {
    return new RunSplits(splits.stream().map(split -> split.buffered(buffer, task)).toList(), seed);
  }

  /** From each test pixel to the nearest training pixel of its image. */
  int[] distances(Task task) {
    return splits.stream()
        .flatMapToInt(split -> Arrays.stream(TrainingDistances.toTraining(split, task)))
        .toArray();
  }
}
