package hyperj.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.task.BadInputException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
  enum Shape {
    ROUND,
    VERY_FLAT
  }

  record Inner(@Option(value = "A rate.", max = 1) double learningRate) {}

  record Outer(
      @Option(value = "A side.", min = 1, odd = true) int window,
      @Option("Sizes.") List<Integer> layers,
      @Option("A shape.") Shape shape,
      @Option("A switch.") boolean on,
      Inner inner) {}

  private static final Outer DEFAULTS =
      new Outer(3, List.of(10, 20), Shape.VERY_FLAT, true, new Inner(1e-4));

  @Test
  void optionsAreDescribedAsTheUserTypesThem() {
    assertThat(Options.describe(DEFAULTS))
        .extracting(s -> s.key() + "=" + s.value())
        .containsExactly(
            "window=3", "layers=10,20", "shape=very-flat", "on=true", "learning-rate=0.0001");
  }

  @Test
  void typedValuesReplaceOnlyTheirOwnDefaults() {
    assertThat(
            Options.with(
                DEFAULTS, Map.of("layers", "5, 6,7", "learning-rate", "1e-2", "shape", "Round")))
        .isEqualTo(new Outer(3, List.of(5, 6, 7), Shape.ROUND, true, new Inner(0.01)));
  }

  @ParameterizedTest
  @CsvSource({
    "window,4,an odd whole number",
    "window,x,must be a number",
    "learning-rate,2,must be at most 1",
    "learning-rate,NaN,must be a number",
    "shape,rond,Did you mean 'round'"
  })
  void aBadValueIsRefusedWithItsKey(String key, String value, String cause) {
    assertThatThrownBy(() -> Options.with(DEFAULTS, Map.of(key, value)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(key, cause);
  }
}
