package hyperj.labels;

import hyperj.cube.Labels;
import hyperj.task.Task;
import hyperj.task.Wording;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Several sets of labels for one image, whose classes agree in their numbers. */
public final class LabelStack {
  private LabelStack() {}

  /** The labels of all. Where they differ on a pixel the last wins, with a warning. */
  public static Labels flattened(List<Labels> layers, Task task) {
    Labels first = layers.get(0);
    if (layers.size() == 1) {
      return first;
    }
    long[] pixels =
        layers.stream().flatMapToLong(layer -> Arrays.stream(layer.pixels())).sorted().toArray();
    int count = 0;
    for (long pixel : pixels) {
      if (count == 0 || pixels[count - 1] != pixel) {
        pixels[count++] = pixel;
      }
    }
    int[] numbers = new int[count];
    BitSet contested = new BitSet();
    for (Labels layer : layers) {
      for (int i = 0; i < layer.size(); i++) {
        int at = Arrays.binarySearch(pixels, 0, count, layer.pixels()[i]);
        if (numbers[at] != 0 && numbers[at] != layer.numbers()[i]) {
          contested.set(at);
        }
        numbers[at] = layer.numbers()[i];
      }
    }
    String name = Wording.some(layers.stream().map(Labels::name).distinct().toList(), 10);
    if (!contested.isEmpty()) {
      task.warn(
          "In %s, %,d pixels have more than one class. The one that comes last was taken.",
          name, contested.cardinality());
    }
    return new Labels(
        name,
        first.width(),
        first.height(),
        Arrays.copyOf(pixels, count),
        numbers,
        ClassNumbers.union(layers));
  }
}
