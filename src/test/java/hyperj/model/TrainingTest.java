package hyperj.model;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.Cubes;
import hyperj.cube.ArrayRaster;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Region;
import hyperj.cube.Scene;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TrainingTest {
  private final Cubes.Heard heard = new Cubes.Heard();

  private Training train(int width, float[] band, int... labels) {
    int height = band.length / width;
    Cube cube = Cube.of("cube", new ArrayRaster(width, height, 1, band));
    return Training.of(
        List.of(new Scene(cube, Labels.of("labels", width, height, labels, Legend.empty()))),
        0,
        heard.task());
  }

  @Test
  void aWindowAtTheCornerIsMirrored() {
    Training training = train(3, new float[] {1, 2, 3, 4, 5, 6}, 1, 0, 0, 0, 0, 0);
    assertThat(training.labelledWindows(3).features().data())
        .containsExactly(5, 4, 5, 2, 1, 2, 5, 4, 5);
  }

  @Test
  void unlabelledWindowsLieAroundTheFirstUnlabelledPixels() {
    Training training = train(3, new float[] {1, 2, 3, 4, 5, 6}, 1, 0, 0, 0, 0, 0);
    assertThat(training.unlabelledWindows(3, 4).columnRange(4, 5).data())
        .containsExactly(training.unlabelled().firstRows(4).data());
    assertThat(training.unlabelledWindows(3, 99).rows()).isEqualTo(6);
  }

  @Test
  void labelsOnNoDataAreLeftOutWithAWarning() {
    Training training = train(4, new float[] {1, Float.NaN, 3, 4}, 7, 8, 9, 0);
    assertThat(training.legend().classes()).extracting(MapClass::number).containsExactly(7, 9);
    assertThat(training.labelled().classes()).containsExactly(0, 1);
    assertThat(training.unlabelled().data()).containsExactlyInAnyOrder(1, 3, 4);
    assertThat(heard.warnings).singleElement().asString().contains("1 of 3", "Class 8");
  }

  @Test
  void strokesAreConnectedPixelsOfOneClass() {
    Training training = train(4, new float[8], 1, 2, 0, 1, 0, 1, 0, 1);
    assertThat(training.strokes().ofSample()).containsExactly(0, 1, 2, 0, 2);
  }

  @Test
  void aWholeFieldIsHalvedAlongItsLongerSide() {
    int[] field = new int[30 * 10];
    Arrays.fill(field, 1);
    Training training = train(30, new float[300], field);
    int[] strokes = training.strokes().ofSample();
    assertThat(IntStream.range(0, 300)).allMatch(i -> strokes[i] == i % 30 / 15);
  }

  @Test
  void theTilesOfAllSectionsCoverEachPixelOnce() {
    Region image = Region.of(9001, 7);
    int[] visits = new int[image.pixels()];
    for (Region section : Tiling.sections(image)) {
      for (Region tile : Tiling.tiles(section, 1272, 0)) {
        for (int i = 0; i < tile.pixels(); i++) {
          visits[image.indexOf(tile.xOf(i), tile.yOf(i))]++;
        }
      }
    }
    assertThat(visits).containsOnly(1);
  }
}
