package hyperj.math;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Seeded orders and samples. */
public final class Shuffle {
  private Shuffle() {}

  /** The numbers from 0 to {@code size - 1} in a random order. */
  public static int[] order(int size, RandomGenerator random) {
    return choose(size, size, random);
  }

  /** {@code count} different numbers below {@code size}, or all of them, in a random order. */
  public static int[] choose(int count, int size, RandomGenerator random) {
    return among(IntStream.range(0, size).toArray(), count, random);
  }

  /** {@code count} of the candidates, or all of them, in a random order and in a new array. */
  public static int[] among(int[] candidates, int count, RandomGenerator random) {
    int[] numbers = candidates.clone();
    int size = numbers.length;
    int chosen = Math.min(count, size);
    for (int i = 0; i < chosen; i++) {
      int other = i + random.nextInt(size - i);
      int moved = numbers[other];
      numbers[other] = numbers[i];
      numbers[i] = moved;
    }
    return chosen == size ? numbers : Arrays.copyOf(numbers, chosen);
  }
}
