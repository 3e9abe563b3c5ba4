package hyperj.stage;

import hyperj.cube.ArrayRaster;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Scene;
import hyperj.math.Matrix;
import hyperj.model.PixelStage;
import hyperj.model.Training;
import hyperj.task.Task;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Vectors from a formula, which was also given to scikit-learn, and trainings on any vectors. */
public final class Points {
  private Points() {}

  /** The vectors from number {@code first} on. That of number i is of class i mod 3. */
  public static Matrix of(int first, int count, int channels) {
    Matrix points = new Matrix(count, channels);
    for (int i = first; i < first + count; i++) {
      for (int j = 0; j < channels; j++) {
        double wave = Math.sin(1.7 * i * (j + 1) + 0.3 * i * i / (j + 2) + j);
        points.set(i - first, j, (float) (wave + (i % 3 == j % 3 ? 0.6 : 0)));
      }
    }
    return points;
  }

  /** Sixty points of three overlapping classes, in four channels. */
  public static Training threeClasses(Task task) {
    return training(of(0, 60, 4), row -> row % 3, task);
  }

  /** The points as the pixels of a cube that is one pixel high. */
  public static Training training(Matrix points, IntUnaryOperator classOf, Task task) {
    int count = points.rows();
    Cube cube = Cube.of("points", new ArrayRaster(count, 1, points.columns(), points.data()));
    int[] numbers = IntStream.range(0, count).map(row -> classOf.applyAsInt(row) + 1).toArray();
    Labels labels = Labels.of("labels", count, 1, numbers, Legend.empty());
    return Training.of(List.of(new Scene(cube, labels)), 1, task);
  }

  /**
   * Standard normal points in a plane, of which those of class 1 are moved along the first axis.
   */
  public static Matrix twoClouds(int count, IntUnaryOperator classOf, double apart) {
    RandomGenerator random = new SplittableRandom(3);
    Matrix points = new Matrix(count, 2);
    for (int row = 0; row < count; row++) {
      points.set(row, 0, (float) (random.nextGaussian() + apart * classOf.applyAsInt(row)));
      points.set(row, 1, (float) random.nextGaussian());
    }
    return points;
  }

  public static Matrix through(List<PixelStage> stages, Matrix rows) {
    Matrix values = rows;
    for (PixelStage stage : stages) {
      values = stage.apply(values, Task.silent());
    }
    return values;
  }
}
