package hyperj.model.input;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.task.BadInputException;
import hyperj.task.Progress;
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
  static float of(float[] spectra, int at, int bands) {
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

  /** The intensity that parts a cube's background from what is bright in it, by Otsu's method. */
  public static double threshold(Cube cube, Task task) {
    Histogram histogram = new Histogram();
    forEach(cube, task, (pixel, intensity) -> histogram.add(intensity));
    if (histogram.isEmpty()) {
      throw BadInputException.of(
          "%s has no pixel with data. Check its no-data value and any mask.", cube.name());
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
    forEach(
        cube,
        task,
        (pixel, intensity) -> {
          if (intensity >= threshold) {
            long place = seen[0] < limit ? seen[0] : random.nextLong(seen[0] + 1);
            seen[0]++;
            if (place < limit) {
              reservoir[(int) place] = pixel;
            }
          }
        });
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

  private interface Visitor {
    void visit(long pixel, float intensity);
  }

  private static void forEach(Cube cube, Task task, Visitor visitor) {
    List<Region> strips = Regions.strips(cube.bounds(), cube.bands());
    Progress progress = task.begin("Measuring " + cube.name(), strips.size());
    for (Region strip : strips) {
      float[] spectra = cube.read(strip);
      for (int y = strip.y(); y < strip.bottom(); y++) {
        for (int x = strip.x(); x < strip.right(); x++) {
          visitor.visit(
              (long) y * cube.width() + x,
              of(spectra, strip.indexOf(x, y) * cube.bands(), cube.bands()));
        }
      }
      progress.advance(1);
    }
  }
}
