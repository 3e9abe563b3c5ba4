package hyperj.stage.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hyperj.cube.ArrayRaster;
import hyperj.cube.Cube;
import hyperj.cube.Scene;
import hyperj.math.Matrix;
import hyperj.model.Training;
import hyperj.task.Task;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class SpectralStagesTest {
  private static final float NAN = Float.NaN;
  private final Task task = Task.silent();

  @Test
  void aGapTakesItsNeighboursDeviationsAndADeadBandItsMean() {
    FillGaps fill = new FillGaps(new float[] {10, 20, 30, 5}, new float[] {1, 2, 1, 0});
    Matrix filled =
        fill.apply(new Matrix(2, 4, new float[] {11, NAN, 33, 999, NAN, NAN, NAN, NAN}), task);
    assertThat(filled.data()).containsExactly(11, 24, 33, 5, 10, 20, 30, 5);
  }

  @Test
  void aConstantChannelIsStandardizedToZero() {
    Matrix samples = new Matrix(2, 2, new float[] {1, 0.1f, 5, 0.1f});
    assertThat(Scale.standardizing(samples).scale(samples).data()).containsExactly(-1, 0, 1, 0);
  }

  @Test
  void unitLengthLeavesZeroAlone() {
    assertThat(UnitLength.normalize(new Matrix(2, 2, new float[] {3, 4, 0, 0})).data())
        .containsExactly(new float[] {0.6f, 0.8f, 0, 0}, within(1e-7f));
  }

  @Test
  void pcaFollowsTheLoudNoiseAndMnfTheQuietPattern() {
    RandomGenerator random = new SplittableRandom(1);
    float[] values = new float[40 * 40 * 2];
    for (int pixel = 0; pixel < 1600; pixel++) {
      values[2 * pixel] = (float) (10 * random.nextGaussian());
      values[2 * pixel + 1] = pixel < 800 ? 1 : -1;
    }
    Cube cube = Cube.of("cube", new ArrayRaster(40, 40, 2, values));
    Training training = Training.of(List.of(Scene.unlabelled(cube)), 0, task);
    assertThat(((Projection) Projection.pca(1).fit(training)).axes().data())
        .containsExactly(new float[] {1, 0}, within(0.01f));
    float[] mnf = ((Projection) Projection.mnf(1).fit(training)).axes().data();
    assertThat(Math.abs(mnf[0] / mnf[1])).isLessThan(0.01f);
  }
}
