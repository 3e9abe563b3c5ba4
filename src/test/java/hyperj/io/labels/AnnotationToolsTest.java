package hyperj.io.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.Cubes;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Region;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The JSON of LabelMe and Labkit. */
class AnnotationToolsTest extends LabelFixture {
  static final String LABKIT =
      """
      {"interval":{"min":[0,0],"max":[7,5],"n":2},"pixelSizes":[{"size":1.0,"unit":"pixel"}],
      "labels":{"leaf":[[2,1],[0,0]],"empty":[],"background":[[7,5]]},"colors":{"leaf":"#00FF10"}}""";

  static final String LABEL_ME =
      """
      {"version":"5.2.1","flags":{},"shapes":[
      {"label":"leaf","points":[[0,0],[3,3]],"shape_type":"rectangle"},
      {"label":"__ignore__","points":[[1,1],[2,1],[2,2],[1,2]]},
      {"label":"soil","points":[[6.5,4.5],[6.5,4.9]],"group_id":null,"shape_type":"circle"}],
      "imagePath":"absent.png","imageData":null,"imageHeight":6,"imageWidth":8}""";

  private Labels shape(String members) {
    String text = "{'shapes':[{'label':'a'," + members + "}]}";
    return read(text.replace('\'', '"'), PLAIN, null).labels();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "polygon|[[1,1],[5.2,1],[1,4]]|........ .1111... .11..... .1...... ........ ........",
        "rectangle|[[4,3],[1,1]]|........ .111.... .111.... ........ ........ ........",
        "oriented_rectangle|[[2,0.2],[3.8,2],[2,3.8],[0.2,2]]|........ .11..... .11..... ........ ........ ........",
        "circle|[[4,3],[4,5]]|........ ...11... ..1111.. ..1111.. ...11... ........",
        "line|[[0.5,0.5],[3.5,3.5]]|1....... .1...... ..1..... ...1.... ........ ........",
        "linestrip|[[0.5,0.5],[2.5,0.5],[2.5,2.5]]|111..... ..1..... ..1..... ........ ........ ........",
        "point|[[6.9,1.1]]|........ ......1. ........ ........ ........ ........"
      })
  void labelMesShapesTakeThePixelsWhoseCentresTheyHold(
      String type, String points, String expected) {
    assertThat(picture(shape("'shape_type':'" + type + "','points':" + points)))
        .isEqualTo(expected);
  }

  @Test
  void labelMesMaskLiesAtItsFirstPoint() throws IOException {
    BufferedImage mask = new BufferedImage(3, 2, BufferedImage.TYPE_BYTE_GRAY);
    mask.getRaster().setSamples(0, 0, 3, 2, 0, new int[] {1, 0, 1, 0, 1, 1});
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(mask, "png", png);
    String members = "'shape_type':'mask','points':[[4,1],[6,2]],'mask':'%s'";
    assertThat(
            picture(
                shape(members.formatted(Base64.getEncoder().encodeToString(png.toByteArray())))))
        .startsWith("........ ....1.1. .....11. ........");
    assertThatThrownBy(() -> shape(members.formatted("AAAA"))).hasMessageContaining("no whole PNG");
    byte[] huge = ByteBuffer.wrap(png.toByteArray()).putInt(16, 20_000).putInt(20, 20_000).array();
    assertThatThrownBy(() -> shape(members.formatted(Base64.getEncoder().encodeToString(huge))))
        .hasMessageContaining("limit of 200,000,000");
  }

  @Test
  void whatLabelMeIgnoresHasNoClassAndPixelsIgnoreTheGeoreference() {
    Labels labels = read(LABEL_ME, MAPPED, null).labels();
    assertThat(picture(labels)).isEqualTo("111..... 1.1..... 111..... ........ ......2. ........");
    assertThat(names(labels)).containsExactly("leaf", "soil");
    assertThat(heard.warnings).isEmpty();
  }

  @Test
  void whatLabelMeIgnoresStaysOutOfAFileThatIsOneClass() {
    assertThat(picture(read(LABEL_ME, PLAIN, "layer name").labels()))
        .isEqualTo("111..... 1.1..... 111..... ........ ......1. ........");
  }

  @Test
  void aFileWithoutShapesIsRefusedAsLabelsAndAsAMask() {
    Path file = write("empty.json", "{\"shapes\":[]}".getBytes(StandardCharsets.UTF_8));
    assertThatThrownBy(() -> labels(file, PLAIN, null))
        .hasMessageStartingWith("empty.json has no points or polygons");
    assertThatThrownBy(() -> LabelFiles.mask(file, PLAIN, heard.task()))
        .hasMessageStartingWith("empty.json has no points or polygons");
  }

  @Test
  void labkitsLabelsAreClassesWithTheirColoursOrAMask() {
    Path file = write("cube.labeling", LABKIT.getBytes(StandardCharsets.UTF_8));
    Labels labels = labels(file, PLAIN, null);
    assertThat(points(labels)).containsExactly("leaf 0,0", "leaf 2,1", "background 7,5");
    assertThat(labels.legend().get(1).rgb()).isEqualTo(0x00FF10);
    assertThat(LabelFiles.mask(file, PLAIN, heard.task()).read(Region.of(2, 1)))
        .containsExactly(1, 0);
  }

  @Test
  void labkitsThirdAxisMayBeTheBandsButNotSeveralPlanes() {
    String text =
        "{'interval':{'min':[0,0,0],'max':[7,5,2]},'labels':{'a':[[1,2,0],[1,2,1]],'b':[[3,4,2]]}}"
            .replace('\'', '"');
    Cube threeBands = Cubes.of("cube.hdr", 8, 6, 3, (x, y, band) -> 1);
    assertThat(points(read(text, threeBands, null).labels())).containsExactly("a 1,2", "b 3,4");
    assertThatThrownBy(() -> read(text, PLAIN, null)).hasMessageContaining("3 slices or frames");
  }

  @Test
  void labelsOfAnImageOfAnotherSizeAreRefused() {
    Cube larger = Cubes.of("cube.hdr", 16, 12, 1, (x, y, band) -> 1);
    assertThatThrownBy(() -> read(LABKIT, larger, null)).hasMessageContaining("are 8 x 6 pixels");
    assertThatThrownBy(() -> read(LABEL_ME, larger, null)).hasMessageContaining("are 8 x 6 pixels");
  }
}
