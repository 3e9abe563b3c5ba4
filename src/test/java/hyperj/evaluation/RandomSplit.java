package hyperj.evaluation;

import hyperj.cube.Labels;
import java.util.List;
import java.util.SplittableRandom;

/** The random split of a single image. */
final class RandomSplit {
  private RandomSplit() {}

  static Split of(Labels labels, Share share, long seed) {
    return new LabelPool(List.of(labels)).random(share, new SplittableRandom(seed)).get(0);
  }
}
