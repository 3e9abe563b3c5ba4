package hyperj.stage.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hyperj.math.Matrix;
import hyperj.math.Moments;
import hyperj.model.Samples;
import hyperj.nn.Examples;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LabelledExamplesTest {
  private static Examples examples(
      Matrix patches, int[] classes, int window, Augmentation augmentation) {
    Samples samples = new Samples(patches, classes, 2, List.of());
    return new LabelledExamples(
        samples,
        IntStream.range(0, classes.length).toArray(),
        patches.columns() % (window * window),
        window,
        augmentation,
        new SplittableRandom(1));
  }

  private static Matrix drawn(Examples examples, int example, int length) {
    Matrix inputs = new Matrix(4000, length);
    Matrix targets = new Matrix(inputs.rows(), 2);
    IntStream.range(0, inputs.rows()).forEach(row -> examples.draw(example, inputs, targets, row));
    return inputs;
  }

  /** Each as its digits. */
  private static Stream<String> differentRows(Matrix rows) {
    return IntStream.range(0, rows.rows())
        .mapToObj(row -> Arrays.toString(rows.row(row)).replaceAll("\\.0|\\D", ""))
        .distinct();
  }

  @Test
  void turnsGiveTheEightSymmetriesOfASquare() {
    Matrix patch = new Matrix(1, 9, new float[] {1, 2, 3, 4, 5, 6, 7, 8, 9});
    Matrix turned = drawn(examples(patch, new int[] {0}, 3, new Augmentation(true, 1, 0)), 0, 9);
    assertThat(differentRows(turned))
        .containsExactlyInAnyOrder(
            "123456789",
            "321654987",
            "789456123",
            "987654321",
            "147258369",
            "741852963",
            "369258147",
            "963852741");
  }

  @Test
  void valuesBeforeThePatchStayInPlace() {
    Matrix rows = new Matrix(2, 6, new float[] {0, 0, 0, 0, 0, 0, 8, 9, 1, 2, 3, 4});
    Matrix turned = drawn(examples(rows, new int[2], 2, new Augmentation(true, 1, 0)), 1, 6);
    assertThat(differentRows(turned))
        .containsExactlyInAnyOrder(
            "891234", "892143", "893412", "894321", "891324", "893142", "892413", "894231");
  }

  @Test
  void laterFoldsAddAShareOfTheClassDeviationInEachBand() {
    Matrix pixels = new Matrix(3, 2, new float[] {0, 10, 4, 50, 500, 500});
    Examples examples = examples(pixels, new int[] {0, 0, 1}, 1, new Augmentation(false, 3, 0.25));
    assertThat(examples.size()).isEqualTo(9);
    assertThat(Moments.of(drawn(examples, 1, 2)).deviation()).containsExactly(0, 0);
    Moments noisy = Moments.of(drawn(examples, 4, 2));
    assertThat(noisy.mean()).containsExactly(new double[] {4, 50}, within(0.3));
    assertThat(noisy.deviation()[0]).isCloseTo(0.25 * 2, within(0.03));
    assertThat(noisy.deviation()[1]).isCloseTo(0.25 * 20, within(0.3));
  }
}
