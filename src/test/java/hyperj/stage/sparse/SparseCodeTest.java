package hyperj.stage.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hyperj.math.Matrix;
import hyperj.stage.Points;
import hyperj.stage.spectral.UnitLength;
import hyperj.task.Task;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SparseCodeTest {
  private static final Matrix ATOMS = UnitLength.normalize(Points.of(0, 8, 6));

  @Test
  void codesAreThoseOfScikitLearn() {
    assertThat(new SparseCode(ATOMS, 3).apply(Points.of(100, 2, 6), Task.silent()).data())
        .containsExactly(
            new float[] {
              0, -0.80847f, 0, 0, 1.17977f, 1.26704f, 0, 0, 0, 0, 0, -1.89084f, -0.54788f, 0.92456f,
              0, 0
            },
            within(1e-4f));
  }

  @Test
  void anAtomNeedsOnlyItselfAndZeroNeedsNone() {
    Matrix rows = Matrix.stack(List.of(ATOMS.rowRange(2, 3), new Matrix(1, 6)));
    float[] expected = new float[16];
    expected[2] = 1;
    assertThat(new SparseCode(ATOMS, 20).apply(rows, Task.silent()).data())
        .containsExactly(expected, within(1e-5f));
  }

  @Test
  void learningFindsTheAtomsUnderTheNoise() {
    RandomGenerator random = new SplittableRandom(1);
    Matrix pixels = new Matrix(1200, 20);
    for (int row = 0; row < pixels.rows(); row++) {
      for (int c = 0; c < pixels.columns(); c++) {
        pixels.set(row, c, (float) (0.15 * random.nextGaussian() + (c == row % 4 ? 1 : 0)));
      }
    }
    Matrix atoms = SparseCode.learn(pixels, 4, 1, Task.silent()).atoms();
    // A single pixel, from which an atom starts, has about 0.83 of its length along its axis.
    assertThat(IntStream.range(0, 4).mapToDouble(atom -> atoms.get(atom, atom)))
        .allMatch(along -> along > 0.99);
  }
}
