package hyperj.measure;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.Cubes;
import hyperj.cube.Cube;
import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.cube.SeriesCubes;
import hyperj.stage.preprocess.Preprocessing;
import hyperj.task.Task;
import ij.io.RoiDecoder;
import java.awt.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Against a plain flood fill, and against ImageJ's reading of the ROIs. */
class MeasuredObjectsTest {
  private static final int BANDS = 2;

  private static double value(int x, int y, int band) {
    return (x + 2 * y + band) % 5 == 0 ? Double.NaN : x * (band + 1) - 3 * y;
  }

  /** The pixels of each object, in the order of their first. */
  private static List<List<Point>> flood(Cube map, int minPixels) {
    float[] numbers = map.read(map.bounds());
    List<List<Point>> objects = new ArrayList<>();
    for (int start = 0; start < numbers.length; start++) {
      float wanted = numbers[start];
      if (wanted > 0) {
        List<Point> found =
            new ArrayList<>(List.of(new Point(start % map.width(), start / map.width())));
        numbers[start] = 0;
        for (int i = 0; i < found.size(); i++) {
          for (int step = 0; step < 9; step++) {
            int x = found.get(i).x + step % 3 - 1;
            int y = found.get(i).y + step / 3 - 1;
            if (map.bounds().contains(x, y) && numbers[y * map.width() + x] == wanted) {
              numbers[y * map.width() + x] = 0;
              found.add(new Point(x, y));
            }
          }
        }
        if (found.size() >= minPixels) {
          objects.add(found);
        }
      }
    }
    return objects;
  }

  /** Returns the number of objects. */
  private static int check(Cube map, int minPixels) {
    Task task = Task.silent();
    SeriesCubes planes = SeriesCubes.of(map);
    Cube cube = Cubes.of("cube", map.width(), map.height(), BANDS, MeasuredObjectsTest::value);
    ObjectSpectra spectra =
        ObjectSpectra.of(planes, SeriesCubes.of(cube), Preprocessing.NONE, task);
    List<List<Point>> expected = flood(map, minPixels);
    try (ObjectMap objects = new ObjectMap(planes, minPixels, task);
        MeasuredObjects measured = new MeasuredObjects(objects, spectra, true, task)) {
      assertThat(objects.count()).isEqualTo(expected.size());
      float[] labels = new float[map.bounds().pixels()];
      for (MeasuredObject object : measured.read(0, expected.size())) {
        List<Point> pixels = expected.get(object.number() - 1);
        pixels.forEach(at -> labels[at.y * map.width() + at.x] = object.number());
        assertThat(object.classNumber())
            .isEqualTo((int) Cubes.spectrum(map, pixels.get(0).x, pixels.get(0).y)[0]);
        checkRow(object, pixels);
        Point[] outlined =
            RoiDecoder.openFromByteArray(measured.roi(object.number())).getContainedPoints();
        assertThat(Set.of(outlined).equals(Set.copyOf(pixels)))
            .as("ROI %d", object.number())
            .isTrue();
      }
      float[] written = new float[labels.length];
      for (Region part : Regions.grid(map.bounds(), map.width() / 3 + 1, map.height())) {
        Regions.paste(objects.numbers(0, part), part, written, map.bounds(), 1);
      }
      assertThat(written).isEqualTo(labels);
    }
    return expected.size();
  }

  private static void checkRow(MeasuredObject object, List<Point> pixels) {
    IntSummaryStatistics x = pixels.stream().mapToInt(at -> at.x).summaryStatistics();
    IntSummaryStatistics y = pixels.stream().mapToInt(at -> at.y).summaryStatistics();
    assertThat(new double[] {(double) object.pixels(), object.area(), object.x(), object.y()})
        .containsExactly(pixels.size(), pixels.size(), x.getAverage(), y.getAverage());
    assertThat(object.box())
        .isEqualTo(
            new Region(
                x.getMin(), y.getMin(), x.getMax() - x.getMin() + 1, y.getMax() - y.getMin() + 1));
    float[] means = new float[BANDS];
    for (int i = 0; i < BANDS; i++) {
      int band = i;
      means[i] =
          (float)
              pixels.stream()
                  .mapToDouble(at -> value(at.x, at.y, band))
                  .filter(Double::isFinite)
                  .average()
                  .orElse(Double.NaN);
    }
    assertThat(Arrays.equals(object.spectrum(), means))
        .as("the means of %d", object.number())
        .isTrue();
  }

  @Property(tries = 200, seed = "1")
  void randomMapsHaveTheObjectsOfAFloodFill(
      @ForAll @IntRange(min = 1, max = 40) int width,
      @ForAll @IntRange(min = 1, max = 40) int height,
      @ForAll @IntRange(min = 1, max = 3) int classes,
      @ForAll @IntRange(max = 6) int minPixels,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double filled = random.nextDouble(0.2, 1);
    check(
        Cubes.of(
            "map",
            width,
            height,
            1,
            (x, y, band) -> random.nextDouble() < filled ? 1 + random.nextInt(classes) : 0),
        minPixels);
  }

  @Test
  void aCheckerboardIsOneObjectOfEachClass() {
    assertThat(check(Cubes.of("map", 31, 30, 1, (x, y, band) -> 1 + (x + y) % 2), 1)).isEqualTo(2);
  }

  @Test
  void twoSpiralsStayApartThoughEachCrossesEveryStrip() {
    Cubes.Formula arms =
        (x, y, band) ->
            1
                + Math.floorMod(
                    (int)
                        Math.floor(
                            Math.hypot(x - 99.5, y - 99.5) / 4
                                + Math.atan2(y - 99.5, x - 99.5) / Math.PI),
                    2);
    Cube map =
        Cubes.of(
            "map",
            200,
            200,
            1,
            (x, y, band) -> Math.hypot(x - 99.5, y - 99.5) < 99 ? arms.at(x, y, band) : 0);
    assertThat(check(map, 20)).isEqualTo(2);
  }

  @Test
  void theTeethOfACombAreOneObjectThoughTheyJoinOnlyInTheLastRow() {
    Cube map = Cubes.of("map", 601, 500, 1, (x, y, band) -> x % 100 == 0 || y == 499 ? 1 : 0);
    assertThat(check(map, 600)).isEqualTo(1);
  }

  @Test
  void aRowMayBeWiderThanAStripAndThanThe16BitNumbersOfAPolygon() {
    Cube map = Cubes.of("map", 530_000, 2, 1, (x, y, band) -> (x + y) % 33_100 < 400 ? 1 : 0);
    assertThat(check(map, 1)).isEqualTo(17);
  }
}
