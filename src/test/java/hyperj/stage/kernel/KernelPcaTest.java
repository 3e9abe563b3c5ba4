package hyperj.stage.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hyperj.math.Matrix;
import hyperj.stage.Points;
import hyperj.task.Task;
import org.junit.jupiter.api.Test;

class KernelPcaTest {
  @Test
  void componentsDifferBetweenPixelsAsInScikitLearn() {
    Matrix components =
        KernelPca.of(Points.of(0, 60, 4), 2).apply(Points.of(100, 3, 4), Task.silent());
    float[] differences = new float[4];
    for (int i = 0; i < 4; i++) {
      differences[i] = Math.abs(components.data()[2 + i] - components.get(0, i % 2));
    }
    assertThat(differences)
        .containsExactly(new float[] {0.43694f, 0.29598f, 0.83153f, 0.19382f}, within(1e-4f));
  }
}
