package hyperj.labels;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Region;
import hyperj.cube.Wavelengths;
import hyperj.math.MeanRows;
import hyperj.task.Progress;
import hyperj.task.Task;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The mean spectrum of each class, gathered while labels are checked against their cubes. */
public final class ClassSpectra {
  private static final int VALUES_PER_READ = 1 << 20;

  private final Map<Integer, MeanRows> byClass = new HashMap<>();
  private @Nullable Wavelengths wavelengths;

  /** Reads the labelled pixels, and returns the labels of those that have data. */
  public Labels add(Cube cube, Labels labels, Task task) {
    wavelengths = byClass.isEmpty() ? cube.metadata().wavelengths() : wavelengths;
    BitSet withData = new BitSet(labels.size());
    Progress progress = task.begin("Reading labelled pixels", labels.size());
    int longest = Math.max(1, VALUES_PER_READ / cube.bands());
    for (int from = 0; from < labels.size(); ) {
      int x = labels.x(from);
      int to = labels.firstFrom((int) Math.min(cube.width(), (long) x + longest), labels.y(from));
      float[] row = cube.read(new Region(x, labels.y(from), labels.x(to - 1) - x + 1, 1));
      for (int label = from; label < to; label++) {
        int at = (labels.x(label) - x) * cube.bands();
        withData.set(
            label, IntStream.range(at, at + cube.bands()).anyMatch(i -> !Float.isNaN(row[i])));
        byClass
            .computeIfAbsent(labels.numbers()[label], unseen -> new MeanRows(1, cube.bands()))
            .add(0, row, at);
      }
      progress.advance(to - from);
      from = to;
    }
    int lost = labels.size() - withData.cardinality();
    if (lost > 0) {
      task.warn(
          "%,d of %,d labelled pixels of %s have no data in %s and were left out.",
          lost, labels.size(), labels.name(), cube.name());
    }
    return labels.where(withData::get);
  }

  /** NaN in bands without data; empty for a class with no labels. */
  public Optional<double[]> mean(int number) {
    return Optional.ofNullable(byClass.get(number)).map(means -> means.mean(0));
  }

  /** Those of the cubes, which all have the same bands. */
  public @Nullable Wavelengths wavelengths() {
    return wavelengths;
  }
}
