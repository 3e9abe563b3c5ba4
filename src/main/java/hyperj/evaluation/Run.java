package hyperj.evaluation;

import hyperj.cube.Legend;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How one map did on the test pixels of one {@link RunSplits}.
 *
 * @param correct which test pixels it got right, image after image
 * @param effort how the map was made; null for a finished map
 */
public record Run(
    RunSplits splits, ConfusionMatrix matrix, BitSet correct, @Nullable Effort effort) {
  /**
   * What a method took and saw.
   *
   * @param window the side of the square of pixels that the model looks at
   * @param trainingInWindow the share of test pixels with a training pixel in that square
   * @param trainingAdjacent the share of test pixels that touch a training pixel
   * @param notes what the method chose on its own
   */
  public record Effort(
      double trainSeconds,
      double classifySeconds,
      int window,
      double trainingInWindow,
      double trainingAdjacent,
      List<String> notes) {}

  static Run of(RunSplits splits, Legend legend, List<MapSample> samples, @Nullable Effort effort) {
    int[] reference =
        splits.test().stream().flatMapToInt(test -> Arrays.stream(test.numbers())).toArray();
    int[] predicted =
        samples.stream().flatMapToInt(map -> Arrays.stream(map.predicted())).toArray();
    BitSet correct = new BitSet(reference.length);
    IntStream.range(0, reference.length)
        .filter(i -> reference[i] == predicted[i])
        .forEach(correct::set);
    return new Run(splits, ConfusionMatrix.of(legend, reference, predicted), correct, effort);
  }
}
