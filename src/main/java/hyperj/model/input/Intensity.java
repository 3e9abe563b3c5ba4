package hyperj.model.input;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.PixelVisitor;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import hyperj.task.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** The brightness of pixels, as the mean of their bands. */
public final class Intensity {
  private Intensity() {}

  /** The mean of the values that exist; NaN if none does. */
  public static float of(float[] spectra, int at, int bands) {
    double sum = 0;
    int count = 0;
    for (int i = at; i < at + bands; i++) {
      if (!Float.isNaN(spectra[i])) {
        sum += spectra[i];
        count++;
      }
    }
    return (float) (sum / count);
  }

  /** The intensity that parts the background of a scan's planes from what is bright, by Otsu. */
  public static double threshold(List<Cube> planes, Task task) {
    Histogram histogram = new Histogram();
    for (Cube cube : planes) {
      PixelVisitor.walk(
          cube,
          "Measuring",
          task,
          (x, y, values, at) -> histogram.add(of(values, at, cube.bands())));
    }
    if (histogram.isEmpty()) {
      throw ModelInput.noData(planes.get(0));
    }
    return histogram.otsu();
  }

  /**
   * The pixels that reach a threshold, as labels of one class. Of more than {@code limit}, that
   * many are drawn evenly.
   */
  public static Labels above(double threshold, Cube cube, MapClass named, int limit, Task task) {
    long[] reservoir = new long[limit];
    long[] seen = {0};
    RandomGenerator random = new SplittableRandom(0);
    PixelVisitor bright =
        (x, y, values, at) -> {
          if (of(values, at, cube.bands()) >= threshold) {
            long place = seen[0] < limit ? seen[0] : random.nextLong(seen[0] + 1);
            seen[0]++;
            if (place < limit) {
              reservoir[(int) place] = (long) y * cube.width() + x;
            }
          }
        };
    PixelVisitor.walk(cube, "Measuring", task, bright);
    if (seen[0] == 0) {
      throw BadInputException.of(
          "No pixel of %s has data with a mean of %.3g or more. Choose a lower threshold, or auto.",
          cube.name(), threshold);
    }
    task.note(
        "%s is the class of %,d pixels of %s%s.",
        named.name(),
        seen[0],
        cube.name(),
        Double.isFinite(threshold)
            ? ", which have a mean of at least " + Wording.rounded(threshold, 3)
            : "");
    long[] pixels = Arrays.stream(reservoir).limit(seen[0]).sorted().toArray();
    int[] numbers = new int[pixels.length];
    Arrays.fill(numbers, named.number());
    return new Labels(
        cube.name(), cube.width(), cube.height(), pixels, numbers, new Legend(List.of(named)));
  }
}
