package hyperj.io.labels;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.cube.Labels;
import java.awt.image.BufferedImage;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class PngTest extends LabelFixture {
  private Labels labels(BufferedImage image) throws IOException {
    ImageIO.write(image, "png", folder.resolve("labels.png").toFile());
    return LabelFiles.labels(folder.resolve("labels.png"), PLAIN, null, heard.task());
  }

  @Test
  void greyLevelsAreClassNumbers() throws IOException {
    BufferedImage image = new BufferedImage(8, 6, BufferedImage.TYPE_BYTE_GRAY);
    image.getRaster().setSample(1, 0, 0, 7);
    assertThat(points(labels(image))).containsExactly("Class 7 1,0");
  }

  @Test
  void eachColourIsAClassOfThatColour() throws IOException {
    BufferedImage image = new BufferedImage(8, 6, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, 0xFF0000);
    image.setRGB(2, 0, 0x0000FF);
    Labels labels = labels(image);
    assertThat(picture(labels)).startsWith("2.1.....");
    assertThat(labels.legend().get(1).rgb()).isEqualTo(0xFF0000);
  }
}
