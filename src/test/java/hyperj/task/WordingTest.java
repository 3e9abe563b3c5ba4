package hyperj.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class WordingTest {
  @Test
  void plainNumbersAreTheDecimalsThatWereRead() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 10_000; i++) {
      long limit = (long) Math.pow(10, random.nextInt(1, 13));
      String text =
          BigDecimal.valueOf(random.nextLong(-limit, limit), random.nextInt(-3, 16))
              .stripTrailingZeros()
              .toPlainString();
      assertThat(Wording.plain(Double.parseDouble(text))).isEqualTo(text);
    }
    assertThat(Wording.plain(0.1 + 0.2)).isEqualTo("0.30000000000000004");
  }
}
