package hyperj.workbench.labelling;

import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.workbench.images.ImagePlane;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The labels of one plane. Those on pixels without data are kept, since a mask can be taken off
 * again, but they are not counted, and none can be painted there.
 */
final class PlaneLabels {
  private final ImagePlane where;

  private final ClassPlane plane;
  private final Map<Integer, Integer> counts = new HashMap<>();
  private BitSet noData = new BitSet();

  /** What was painted before it was known where there is data; null from then on. */
  private @Nullable BitSet unchecked = new BitSet();

  /** The edit under way: each changed pixel in the upper half, its former class in the lower. */
  private LongStream.Builder changes = LongStream.builder();

  private @Nullable Labels copy;

  PlaneLabels(ImagePlane where) {
    this.where = where;
    plane = new ClassPlane(where.cube().width(), where.cube().height());
  }

  ClassPlane plane() {
    return plane;
  }

  int count(int number) {
    return counts.getOrDefault(number, 0);
  }

  BitSet noData() {
    return noData;
  }

  void setNoData(BitSet pixels) {
    if (unchecked != null) {
      unchecked.stream().filter(pixels::get).forEach(pixel -> set(pixel, 0));
      unchecked = null;
    }
    noData = pixels;
    counts.clear();
    Arrays.stream(plane.pixels()).forEach(pixel -> count(pixel, 1));
  }

  /** By hand. Class 0 erases. */
  void paint(int pixel, int number) {
    if (number == 0 || !noData.get(pixel)) {
      change(pixel, number);
      if (unchecked != null) {
        unchecked.set(pixel);
      }
    }
  }

  void change(int pixel, int number) {
    if (plane.get(pixel) != number) {
      changes.add(((long) pixel << Integer.SIZE) | plane.get(pixel));
      set(pixel, number);
    }
  }

  /** Without a trace for undoing. */
  void set(int pixel, int number) {
    count(pixel, -1);
    plane.set(pixel, number);
    count(pixel, 1);
    copy = null;
  }

  private void count(int pixel, int step) {
    if (!noData.get(pixel)) {
      counts.merge(plane.get(pixel), step, Integer::sum);
    }
  }

  /** Ends the edit under way. Empty if it changed nothing here. */
  Optional<EditHistory.Change> commit() {
    long[] changed = changes.build().toArray();
    changes = LongStream.builder();
    int[] pixels = Arrays.stream(changed).mapToInt(each -> (int) (each >> Integer.SIZE)).toArray();
    int[] before = Arrays.stream(changed).mapToInt(each -> (int) each).toArray();
    int[] after = Arrays.stream(pixels).map(plane::get).toArray();
    return Optional.of(new EditHistory.Change(where, pixels, before, after))
        .filter(any -> pixels.length > 0);
  }

  /** A copy, which equals the last one unless its pixels or their classes have changed. */
  Labels labels(Legend classes) {
    if (copy == null || !classes.classes().containsAll(copy.legend().classes())) {
      copy = plane.labels(classes);
    }
    return copy;
  }
}
