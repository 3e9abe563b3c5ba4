package hyperj.evaluation;

import hyperj.task.BadInputException;
import java.math.BigDecimal;

/** How much of each class is for training. */
public sealed interface Share {
  /** The training pixels of a class that has {@code size}: one at least. */
  int of(int size);

  /** In words, such as "10% of each class". */
  String describe();

  /** A fraction of each class, rounded, that leaves a pixel to test where there are two. */
  record Fraction(double value) implements Share {
    public Fraction {
      if (!(value > 0 && value < 1)) {
        throw BadInputException.of(
            "train-fraction must be above 0 and below 1, not %s. For 10%%, give 0.1.", value);
      }
    }

    @Override
    public int of(int size) {
      return (int) Math.max(1, Math.min(size - 1, Math.round(value * size)));
    }

    @Override
    public String describe() {
      return BigDecimal.valueOf(value).movePointRight(2).toPlainString() + "% of each class";
    }
  }

  /** A number of pixels a class, but at most half of it. */
  record PerClass(int count) implements Share {
    public PerClass {
      if (count < 1) {
        throw BadInputException.of("train-per-class must be 1 or more, not %d.", count);
      }
    }

    @Override
    public int of(int size) {
      return Math.max(1, Math.min(count, size / 2));
    }

    @Override
    public String describe() {
      return count + (count == 1 ? " pixel" : " pixels") + " a class (at most half of it)";
    }
  }
}
