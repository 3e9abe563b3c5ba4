package hyperj.math;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Seeded orders and samples. */
public final class Shuffle {
  private Shuffle() {}

  /** The numbers from 0 to {@code size - 1} in a random order. */
  public static int[] order(int size, RandomGenerator random) {
    return choose(size, size, random);
  }

  /** {@code count} different numbers below {@code size}, or all of them, in a random order. */
  public static int[] choose(int count, int size, RandomGenerator random) {
    int[] numbers = new int[size];
    Arrays.setAll(numbers, i -> i);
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
