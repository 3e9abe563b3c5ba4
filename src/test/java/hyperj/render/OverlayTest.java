package hyperj.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hyperj.cube.ArrayRaster;
import hyperj.cube.Cube;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Region;
import hyperj.task.Task;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OverlayTest {
  private static final Legend LEGEND =
      new Legend(List.of(new MapClass(3, "Maïs", 0xFF0000), new MapClass(8, "Соя", 0x0000FF)));

  private static BufferedImage overlay(Legend legend) {
    Cube cube = Cube.of("cube", new ArrayRaster(3, 1, 1, new float[] {0, 1, Float.NaN}));
    Overlay overlay = new Overlay(cube, legend);
    overlay.add(cube.bounds(), new int[] {3, 8, 0});
    return overlay.image(Task.silent());
  }

  private static IntStream colours(BufferedImage image, int fromX) {
    int width = image.getWidth() - fromX;
    return Arrays.stream(image.getRGB(fromX, 0, width, image.getHeight(), null, 0, width))
        .map(c -> c & 0xFFFFFF);
  }

  @Test
  void theCubeShowsThroughTheMapInCrispPixels() {
    BufferedImage image = overlay(LEGEND);
    assertThat(new Color(image.getRGB(299, 0)).getRed()).isCloseTo(153, within(1));
    assertThat(new Color(image.getRGB(299, 0)).getBlue()).isZero();
    assertThat(new Color(image.getRGB(300, 0)).getRed()).isCloseTo(102, within(1));
    assertThat(new Color(image.getRGB(300, 0)).getBlue()).isEqualTo(255);
    assertThat(new Color(image.getRGB(600, 0))).isEqualTo(Color.WHITE);
  }

  @Test
  void theLegendHasEveryOneOfManyLongNamedClasses() {
    List<MapClass> classes =
        IntStream.rangeClosed(1, 100)
            .mapToObj(n -> new MapClass(n, "long ".repeat(99) + n, n << 8))
            .toList();
    BufferedImage image = overlay(new Legend(classes));
    assertThat(colours(image, 900).distinct().toArray())
        .contains(classes.stream().mapToInt(MapClass::rgb).toArray());
    assertThat(image.getWidth()).isLessThan(4000);
  }

  @Test
  void tilesOfAReducedMapLandInTheirPlace() {
    MapPicture picture = new MapPicture(new Downsampling(5, 3, 2), LEGEND);
    picture.add(new Region(0, 0, 3, 3), new int[] {3, 0, 8, 0, 0, 0, 8, 0, 0});
    picture.add(new Region(3, 0, 2, 3), new int[] {8, 3, 0, 0, 3, 8});
    assertThat(colours(picture.image(), 0))
        .containsExactly(0xFF0000, 0xFF, 0xFF0000, 0xFF, 0, 0xFF);
  }

  @Test
  void aHugeImageIsReducedToItsBudget() {
    assertThat(Downsampling.toAtMost(1_000_000, 100_000, 100_000).step()).isEqualTo(100);
  }
}
