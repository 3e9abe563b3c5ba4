package hyperj.evaluation;

import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.math.Shuffle;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The labels of several images as one list, in which a set of labels is a {@link BitSet}. */
final class LabelPool {
  private final List<Labels> images;
  private final int[] starts;
  private final int[] classes;
  private final int[] classSizes;

  LabelPool(List<Labels> images) {
    this.images = images;
    starts = new int[images.size() + 1];
    for (int image = 0; image < images.size(); image++) {
      starts[image + 1] = Math.addExact(starts[image], images.get(image).size());
    }
    int[] numbers = images.stream().flatMapToInt(image -> Arrays.stream(image.numbers())).toArray();
    Legend legend = Legend.empty().covering(numbers);
    classes = Arrays.stream(numbers).map(legend::indexOf).toArray();
    classSizes = new int[legend.size()];
    for (int index : classes) {
      classSizes[index]++;
    }
  }

  int size() {
    return classes.length;
  }

  /** The index of a label's class among all that occur. */
  int classOf(int label) {
    return classes[label];
  }

  /** The number of labels of each class. */
  int[] classSizes() {
    return classSizes.clone();
  }

  /** One split an image, with the share of each class drawn from all labels. */
  List<Split> random(Share share, RandomGenerator random) {
    BitSet all = new BitSet(size());
    all.set(0, size());
    BitSet training = sample(all, share, random);
    return split(training, training);
  }

  /** The share of each whole class, drawn from the candidates alone, as far as they go. */
  BitSet sample(BitSet candidates, Share share, RandomGenerator random) {
    int[] wanted = Arrays.stream(classSizes).map(share::of).toArray();
    BitSet drawn = new BitSet(size());
    for (int label : Shuffle.order(size(), random)) {
      if (candidates.get(label) && wanted[classes[label]] > 0) {
        wanted[classes[label]]--;
        drawn.set(label);
      }
    }
    return drawn;
  }

  /** One split an image, which tests on all labels that are not {@code withheld} from the test. */
  List<Split> split(BitSet training, BitSet withheld) {
    return IntStream.range(0, images.size())
        .mapToObj(
            image ->
                new Split(
                    images.get(image).where(label -> training.get(starts[image] + label)),
                    images.get(image).where(label -> !withheld.get(starts[image] + label))))
        .toList();
  }
}
