package hyperj.stage.smooth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hyperj.cube.ArrayRaster;
import hyperj.cube.Cube;
import hyperj.cube.Region;
import hyperj.math.Matrix;
import hyperj.model.Chain;
import hyperj.model.Field;
import hyperj.model.TiledRun;
import hyperj.stage.spectral.FillGaps;
import hyperj.task.ScratchFile;
import hyperj.task.ScratchPlanes;
import hyperj.task.Task;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SmoothTest {
  private static final Smooth SMOOTH =
      new Smooth(1, List.of(new Smooth.Size(3, 3, 3), new Smooth.Size(20, 2, 2)));

  private static Cube noise(int width, int height) {
    RandomGenerator random = new SplittableRandom(3);
    float[] values = new float[width * height * 2];
    for (int i = 0; i < values.length; i++) {
      values[i] = random.nextFloat();
    }
    return Cube.of("noise", new ArrayRaster(width, height, 2, values));
  }

  private static Matrix smooth(Cube cube, Region section) {
    try (Field field = TiledRun.open(Chain.of(SMOOTH), cube, section, Task.silent())) {
      return field.read(section).values();
    }
  }

  /** The paper's filter, pixel by pixel and in double precision. */
  private static double[] reference(
      Cube cube, int channel, double space, double range, int passes) {
    int width = cube.width();
    float[] guide = cube.read(cube.bounds(), 0, 1);
    float[] input = cube.read(cube.bounds(), channel, 1);
    double[] image = IntStream.range(0, input.length).mapToDouble(i -> input[i]).toArray();
    for (int pass = 1; pass <= passes; pass++) {
      double a =
          Math.exp(
              -Math.sqrt(2)
                  / (space
                      * Math.sqrt(3)
                      * Math.pow(2, passes - pass)
                      / Math.sqrt(Math.pow(4, passes) - 1)));
      for (int step : new int[] {1, -1, width, -width}) {
        for (int k = 0; k < image.length; k++) {
          int i = step > 0 ? k : image.length - 1 - k;
          int from = i - step;
          if (from >= 0
              && from < image.length
              && (from / width == i / width || from % width == i % width)) {
            image[i] +=
                Math.pow(a, 1 + space / range * Math.abs(guide[i] - guide[from]))
                    * (image[from] - image[i]);
          }
        }
      }
    }
    return image;
  }

  @Test
  void equalsThePapersFilter() {
    Cube cube = noise(13, 10);
    Matrix smoothed = smooth(cube, cube.bounds()).transposed();
    assertThat(smoothed.rowRange(1, 2).toDoubles().data())
        .containsExactly(reference(cube, 1, 3, 3, 3), within(1e-5));
    assertThat(smoothed.rowRange(2, 3).toDoubles().data())
        .containsExactly(reference(cube, 0, 20, 2, 2), within(1e-5));
  }

  @Test
  void nothingCrossesNoData() {
    Cube cube = Cube.of("row", new ArrayRaster(5, 1, 1, new float[] {1, 1, Float.NaN, 2, 2}));
    Chain chain = Chain.of(new FillGaps(new float[] {1.5f}, new float[] {1}), SMOOTH);
    try (Field field = TiledRun.open(chain, cube, cube.bounds(), Task.silent())) {
      assertThat(field.read(cube.bounds()).values().transposed().row(1))
          .containsExactly(new float[] {1, 1, 1.5f, 2, 2}, within(1e-6f));
    }
  }

  @Test
  void aSectionShowsNoSeam() {
    Cube cube = noise(400, 1);
    assertThat(smooth(cube, new Region(200, 0, 200, 1)).data())
        .containsExactly(smooth(cube, cube.bounds()).rowRange(200, 400).data(), within(1e-6f));
  }

  @Test
  void planesOnDiskGiveBackWhatWasWritten() {
    try (ScratchPlanes planes = new ScratchPlanes.OnDisk(new ScratchFile("planes"), 10)) {
      planes.write(2, 4, new float[] {1, 2, 3}, 0, 3);
      planes.write(1, 7, new float[] {7, 8, 9}, 0, 3);
      float[] out = new float[3];
      planes.read(2, 5, out, 1, 2);
      assertThat(out).containsExactly(0, 2, 3);
    }
  }
}
