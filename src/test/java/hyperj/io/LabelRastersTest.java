package hyperj.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.cube.ArrayRaster;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.task.BadInputException;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LabelRastersTest {
  @TempDir Path folder;

  private static Labels of(int bands, float... values) {
    return LabelRasters.of(Cube.of("gt", new ArrayRaster(values.length / bands, 1, bands, values)));
  }

  @Test
  void zeroMinusOneAndNanAreUnlabelled() {
    Labels labels = of(1, 0, -1, Float.NaN, 12);
    assertThat(labels.pixels()).containsExactly(3);
    assertThat(labels.numbers()).containsExactly(12);
  }

  @Test
  void otherValuesThanClassNumbersAreRefusedWithTheirPlace() {
    assertThatThrownBy(() -> of(1, 1, 2.5f))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("2.5 at x 1, y 0");
    assertThatThrownBy(() -> of(1, -7)).hasMessageContaining("-7.0 at x 0");
    assertThatThrownBy(() -> of(2, 1, 1)).hasMessageContaining("gt has 2 bands");
  }

  @Test
  void aFileWithTheCubeAndItsLabelsGivesTheLabels() throws IOException {
    assertThat(LabelRasters.read(Fixtures.copy("struct.mat", folder)).numbers())
        .hasSize(13 * 18)
        .startsWith(1, 2, 1, 2);
  }

  @Test
  void eachColourOfAPictureIsAClass() throws IOException {
    BufferedImage picture = new BufferedImage(3, 1, BufferedImage.TYPE_INT_RGB);
    picture.setRGB(0, 0, 3, 1, new int[] {0xFF0000, 0, 0x00FF00}, 0, 3);
    ImageIO.write(picture, "png", folder.resolve("a.png").toFile());
    Labels labels = LabelRasters.read(folder.resolve("a.png"));
    assertThat(labels.numbers()).containsExactly(2, 1);
    assertThat(labels.legend().get(1).rgb()).isEqualTo(0xFF0000);
  }
}
