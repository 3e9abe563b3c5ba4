package hyperj.render;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.Cubes;
import hyperj.SyntheticScene;
import hyperj.cube.ArrayRaster;
import hyperj.cube.Cube;
import hyperj.cube.Metadata;
import hyperj.cube.Wavelengths;
import hyperj.task.Task;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CubeViewTest {
  private final Cube cube = SyntheticScene.generate(40, 30, 60, 1).cube();

  @Test
  void trueColourTakesTheBandsNearestToThePrimaries() {
    // The bands are 10 nm apart from 400 nm.
    assertThat(ViewBands.automatic(cube)).isEqualTo(new ViewBands(24, 15, 6));
  }

  @Test
  void falseColourAvoidsEmptyConstantAndNoisyBands() {
    Random random = new Random(1);
    float[] values = new float[50 * 10 * 10];
    for (int i = 0; i < values.length; i++) {
      values[i] =
          switch (i % 10) {
            case 1 -> Float.NaN;
            case 3 -> 5;
            case 6, 7 -> random.nextFloat();
            default -> i % 500;
          };
    }
    ViewBands bands = ViewBands.automatic(Cube.of("cube", new ArrayRaster(50, 10, 10, values)));
    assertThat(List.of(bands.red(), bands.green(), bands.blue()))
        .doesNotHaveDuplicates()
        .doesNotContain(1, 3, 6, 7);
  }

  @Test
  void anOutlierDoesNotDarkenTheViewAndNoDataIsTransparent() {
    float[] values = new float[400];
    Arrays.fill(values, 200, 400, 1);
    values[399] = 1e9f;
    values[0] = Float.NaN;
    Cube band = Cube.of("cube", new ArrayRaster(20, 20, 1, values));
    BufferedImage view =
        CubeView.of(band, ViewBands.grey(0), new Downsampling(20, 20, 1), Task.silent());
    assertThat(List.of(view.getRGB(0, 0), view.getRGB(1, 0), view.getRGB(1, 15)))
        .containsExactly(0, 0xFF000000, 0xFFFFFFFF);
  }

  @Test
  void aReducedViewShowsEveryNthPixel() {
    float[] values = {0, 9, 1, 9, 9, 9, 1, 9, 0};
    Cube band = Cube.of("cube", new ArrayRaster(3, 3, 1, values));
    BufferedImage view =
        CubeView.of(band, ViewBands.grey(0), new Downsampling(3, 3, 2), Task.silent());
    assertThat(view.getRGB(0, 0, 2, 2, null, 0, 2)).containsExactly(0xFF000000, -1, -1, 0xFF000000);
  }

  @Test
  void bandsAreTrueColourOnlyNearAllThreePrimaries() {
    Cube plain = Cubes.of("c", 9, 9, 4, (x, y, band) -> x + y + band);
    Cube cube =
        plain.withMetadata(
            Metadata.none()
                .withWavelengths(new Wavelengths(new double[] {465, 550, 640, 800}, "nm")));

    assertThat(ViewBands.automatic(cube).isTrueColour(cube)).isTrue();
    assertThat(new ViewBands(3, 1, 0).isTrueColour(cube)).isFalse();
    assertThat(ViewBands.automatic(plain).isTrueColour(plain)).isFalse();
  }
}
