package hyperj.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.Cubes;
import hyperj.cube.AxisChoice;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Region;
import hyperj.cube.Series;
import hyperj.task.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these arrays each value is its own place, as from NumPy's arange and reshape. */
class TifffileArraysTest {
  private final Cubes.Heard heard = new Cubes.Heard();

  @TempDir Path folder;

  /** The samples of a page are its first axis if they are -1, its last if 1, and none if 0. */
  private Path save(int[] shape, @Nullable String axes, int samples) throws IOException {
    int height = shape.length - (samples > 0 ? 3 : 2);
    int perPixel = samples == 0 ? 1 : shape[samples > 0 ? height + 2 : height - 1];
    int rows = shape[height];
    int columns = shape[height + 1];
    int pages = Arrays.stream(shape).reduce(1, (a, b) -> a * b) / rows / columns / perPixel;
    String named = axes == null ? "" : "\"axes\": \"" + axes + "\", ";
    PlainTiff tiff =
        new PlainTiff(pages, rows, columns, perPixel)
            .described("{" + named + "\"shape\": " + Arrays.toString(shape) + "}");
    if (samples < 0) {
      tiff.separate();
    }
    return tiff.save(folder.resolve("array.tif"));
  }

  private Series open(Path file, @Nullable String axes) {
    return CubeFiles.openSeries(file, null, new AxisChoice(axes, AxisChoice.Fit.ANY, heard.task()));
  }

  private static int size(int[] shape, String order, char letter) {
    return order.indexOf(letter) < 0 ? 1 : shape[order.indexOf(letter)];
  }

  private static void assertHasOrder(Series series, int[] shape, String order) {
    int slices = size(shape, order, 'z');
    int bands = size(shape, order, 'b');
    assertThat(List.of(series.planes().slices(), series.planes().frames()))
        .containsExactly(slices, size(shape, order, 't'));
    for (int index = 0; index < series.planes().count(); index++) {
      try (Cube cube = series.open(index)) {
        assertThat(List.of(cube.width(), cube.height(), cube.bands()))
            .containsExactly(size(shape, order, 'x'), size(shape, order, 'y'), bands);
        for (int start = 0; start < 2; start++) {
          int x = Math.min(start, cube.width() - 1);
          int y = Math.min(start, cube.height() - 1);
          int first = Math.min(start, bands - 1);
          Region part = new Region(x, y, cube.width() - x, cube.height() - y);
          float[] expected = new float[part.pixels() * (bands - first)];
          for (int i = 0; i < expected.length; i++) {
            int pixel = i / (bands - first);
            int[] at = {
              part.xOf(pixel),
              part.yOf(pixel),
              first + i % (bands - first),
              index % slices,
              index / slices
            };
            for (int axis = 0; axis < shape.length; axis++) {
              expected[i] = expected[i] * shape[axis] + at["xybzt".indexOf(order.charAt(axis))];
            }
          }
          assertThat(cube.read(part, first, bands - first)).as(order).isEqualTo(expected);
          assertThat(cube.raster().spectrum(x, y)[first]).isEqualTo(expected[0]);
        }
      }
    }
  }

  @Test
  void typedAxesMayHaveAnyOrder() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 150; trial++) {
      List<String> letters =
          new ArrayList<>(List.of("x", "y", "b", "z", "t").subList(0, 3 + trial % 3));
      Collections.shuffle(letters, random);
      int[] shape = random.ints(letters.size(), 1, 5).toArray();
      String order = String.join("", letters);
      try (Series series = open(save(shape, null, random.nextInt(3) - 1), order)) {
        assertHasOrder(series, shape, order);
      }
    }
    assertThat(heard.warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "YCX, 4 2 3, 0, ybx",
    "YXS, 4 3 6, 1, yxb",
    "SYX, 6 4 3, -1, byx",
    "yxe, 4 3 6, 0, yxb",
    "CXY, 2 4 3, 0, bxy",
    "QYX, 2 4 3, 0, byx",
    "ZCYX, 3 6 2 4, 0, zbyx",
    "TZYXS, 2 3 2 4 6, 1, tzyxb",
    "TQYX, 3 6 2 4, 0, tbyx",
    "TBYX, 6 2 3 4, 0, tbyx",
    "TZCYX, 1 2 6 1 4, 0, tzbyx",
    ", 2 6 7 8, 0, zbyx",
    "YX, 2 4 5, 0, byx"
  })
  void statedAxesAreFollowed(@Nullable String axes, String sizes, int samples, String order)
      throws IOException {
    int[] shape = parse(sizes);
    try (Series series = open(save(shape, axes, samples), null)) {
      assertHasOrder(series, shape, order);
    }
  }

  private static int[] parse(String sizes) {
    return Arrays.stream(sizes.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "20 30 12, true",
    "14 14 20, true",
    "8 9 40, true",
    "12 20 30, false",
    "40 14 14, false",
    "12 30 20, false"
  })
  void pagesThatLookLikeRowsGetAWarningUnlessTheAxesAreStated(String sizes, boolean warns)
      throws IOException {
    open(save(parse(sizes), "CYX", 0), null).close();
    assertThat(heard.warnings).isEmpty();
    try (Series series = open(save(parse(sizes), null, 0), null)) {
      assertHasOrder(series, parse(sizes), "byx");
    }
    assertThat(heard.warnings)
        .hasSize(warns ? 1 : 0)
        .allMatch(warning -> warning.contains("array.tif") && warning.contains("--axes yxb "));
  }

  @Test
  void theUnnamedAxesOfLabelsAreSlicesAndFrames() throws IOException {
    try (Series labels = SmallFiles.labelSeries(save(parse("3 2 4 5"), null, 0))) {
      assertHasOrder(labels, parse("3 2 4 5"), "tzyx");
    }
  }

  @Test
  void aDescriptionThatWasCopiedFromAnotherFileIsPassedOver() throws IOException {
    Path file =
        new PlainTiff(1, 4, 5, 3)
            .described("{\"shape\": [3, 4, 5], \"axes\": \"YXC\"}")
            .save(folder.resolve("translated.tif"));
    try (Series series = open(file, null)) {
      assertHasOrder(series, new int[] {4, 5, 3}, "yxb");
    }
  }

  @Test
  void tooFewLettersAndTooManyAxesAreRefused() {
    assertThatThrownBy(() -> open(save(parse("2 3 4 5"), null, 0), "yxb"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("array.tif", "2 x 3 x 4 x 5", "'yxb' does not fit");
    assertThatThrownBy(() -> open(save(parse("2 2 2 2 2 2"), null, 0), null))
        .hasMessageContainingAll("array.tif", "no axes but");
  }

  @ParameterizedTest
  @CsvSource({"6 4 5,ybx", "6 5 4,yxb", "2 6 4 5,zybx"})
  void labelsThatFitAnotherOrderNameIt(String sizes, String order) throws IOException {
    int[] shape = parse(sizes);
    Labels labels = Labels.none(Cubes.of("labels.png", 5, 6, 1, (x, y, band) -> 0));
    try (Series series = open(save(shape, null, 0), null);
        Cube cube = series.open(0)) {
      assertThatThrownBy(() -> labels.requireSizeOf(cube)).hasMessageContaining("--axes " + order);
    }
  }

  @Test
  void interleavedBandsMayBeGivenInGdalsOrderButInNoOther() throws IOException {
    Path file = new PlainTiff(1, 3, 4, 5).save(folder.resolve("gdal.tif"));
    try (Series series = open(file, "byx")) {
      assertHasOrder(series, new int[] {3, 4, 5}, "yxb");
    }
    assertThatThrownBy(() -> open(file, "xyb"))
        .hasMessageContaining("stored as rows x columns x channels");
  }
}
