package hyperj.model.input;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.Cubes;
import hyperj.cube.Cube;
import hyperj.cube.Metadata;
import hyperj.cube.PixelSize;
import java.util.List;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;

class ZeroBorderTest {
  private static final Cube MARGIN = zeroWhere((x, y) -> y < 2);

  private static Cube zeroWhere(BiPredicate<Integer, Integer> zero) {
    return Cubes.of("scan", 12, 10, 3, (x, y, band) -> zero.test(x, y) ? 0 : 5 * band);
  }

  private static List<String> warnings(ModelInput input, Cube cube) {
    Cubes.Heard heard = new Cubes.Heard();
    input.inspect(cube, "the model", heard.task(), admitted -> admitted.read(admitted.bounds()));
    return heard.warnings;
  }

  @Test
  void aMarginOrACornerOfZerosGetsOneWarning() {
    for (Cube cube :
        List.of(MARGIN, zeroWhere((x, y) -> x == 11), zeroWhere((x, y) -> y - x > 5))) {
      assertThat(warnings(ModelInput.of(cube), cube))
          .singleElement()
          .asString()
          .contains("scan", "--threshold 1e-9");
    }
  }

  @Test
  void theAdvisedThresholdLeavesItOutWithoutAWord() {
    ModelInput input = ModelInput.of(MARGIN).above(1e-9);
    assertThat(Cubes.spectrum(input.admit(MARGIN, ""), 0, 0)[1]).isNaN();
    assertThat(warnings(input, MARGIN)).isEmpty();
  }

  @Test
  void declaredZerosADeadPixelAndAMicroscopesBackgroundGetNone() {
    for (Cube cube :
        List.of(
            MARGIN.withMetadata(Metadata.none().withNoData(0.0)),
            zeroWhere((x, y) -> x + y == 0),
            MARGIN.withMetadata(Metadata.none().withPixelSize(new PixelSize(0.2, 0.2, "µm"))))) {
      assertThat(warnings(ModelInput.of(cube), cube)).isEmpty();
    }
  }
}
