package hyperj.stage.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hyperj.math.Matrix;
import hyperj.task.Task;
import org.junit.jupiter.api.Test;

class ShapeProjectionTest {
  private static final ShapeProjection BOTH =
      new ShapeProjection(
          new Projection(new float[] {0, 2}, new Matrix(2, 2, new float[] {1, 1, 2, 10})), 1);

  private static final Matrix SPECTRA = new Matrix(3, 2, new float[] {3, 4, 30, 40, 0, 0});

  @Test
  void theShapeIgnoresBrightnessAndTheRestDoesNot() {
    // The shapes (0.6, 0.8) and (0, 0), less the mean's (0, 1), along (1, 2).
    assertThat(BOTH.apply(SPECTRA, Task.silent()).data())
        .containsExactly(new float[] {0.2f, 23, 0.2f, 410, -2, -20}, within(1e-5f));
  }

  @Test
  void componentsThatAreKeptKeepTheirKind() {
    assertThat(BOTH.keeping(new int[] {1}).apply(SPECTRA, Task.silent()).data())
        .containsExactly(23, 410, -20);
  }
}
