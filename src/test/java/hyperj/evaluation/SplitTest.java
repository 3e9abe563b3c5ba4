package hyperj.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.cube.Labels;
import hyperj.cube.Legend;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SplitTest {
  /** Classes 1 to 4 with 95, 20, 4 and 1 pixels. */
  private final Labels labels =
      Labels.of(
          "labels",
          12,
          10,
          IntStream.range(0, 120).map(i -> i < 95 ? 1 : i < 115 ? 2 : i < 119 ? 3 : 4).toArray(),
          Legend.empty());

  private static long[] sizes(Labels labels) {
    return IntStream.rangeClosed(1, 4)
        .mapToLong(number -> Arrays.stream(labels.numbers()).filter(n -> n == number).count())
        .toArray();
  }

  @Test
  void aFractionIsRoundedAndAtLeastOnePixel() {
    Split split = RandomSplit.of(labels, new Share.Fraction(0.1), 1);
    assertThat(sizes(split.training())).containsExactly(10, 2, 1, 1);
    assertThat(sizes(split.test())).containsExactly(85, 18, 3, 0);
    assertThat(split.test().pixels()).doesNotContain(split.training().pixels());
  }

  @Test
  void aCountTakesAtMostHalfOfAClass() {
    assertThat(sizes(RandomSplit.of(labels, new Share.PerClass(15), 1).training()))
        .containsExactly(15, 10, 2, 1);
  }

  @Test
  void theSeedDecidesTheDraw() {
    Share share = new Share.Fraction(0.3);
    assertThat(RandomSplit.of(labels, share, 1).training().pixels())
        .isEqualTo(RandomSplit.of(labels, share, 1).training().pixels())
        .isNotEqualTo(RandomSplit.of(labels, share, 2).training().pixels());
  }
}
