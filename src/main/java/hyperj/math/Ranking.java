package hyperj.math;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Orders the places of a list by a figure for each. */
public final class Ranking {
  private Ranking() {}

  /** From 0 to {@code count - 1}, by rising figure; equals stay in their order. */
  public static int[] rising(int count, IntToDoubleFunction figure) {
    return IntStream.range(0, count)
        .boxed()
        .sorted(Comparator.comparingDouble(figure::applyAsDouble))
        .mapToInt(i -> i)
        .toArray();
  }
}
