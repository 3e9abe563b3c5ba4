package hyperj.io.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.Cubes;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.MapClass;
import hyperj.cube.Region;
import hyperj.labels.ClassNumbers;
import hyperj.task.BadInputException;
import ij.IJ;
import ij.ImagePlus;
import ij.io.FileSaver;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pictures as painting programs save them. */
class PaintedPicturesTest extends LabelFixture {
  private static final Cube CUBE = Cubes.of("cube.hdr", 40, 20, 1, (x, y, band) -> 1);
  private static final Color CLEAR = new Color(0, true);

  /** A disc of radius 5 in each colour, around 6, 10 and every 13 pixels from there. */
  private static BufferedImage discs(int type, Color ground, boolean soft, Color... colours) {
    BufferedImage image = new BufferedImage(40, 20, type);
    Graphics2D pen = image.createGraphics();
    pen.setColor(ground);
    pen.fillRect(0, 0, 40, 20);
    if (soft) {
      pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    }
    for (int i = 0; i < colours.length; i++) {
      pen.setColor(colours[i]);
      pen.fill(new Ellipse2D.Double(1 + 13 * i, 5, 10, 10));
    }
    return image;
  }

  private static BufferedImage hard(Color ground, Color... colours) {
    return discs(BufferedImage.TYPE_INT_RGB, ground, false, colours);
  }

  private Path saved(BufferedImage image, String format) throws IOException {
    Path file = folder.resolve("labels." + format);
    assertThat(ImageIO.write(image, format, file.toFile())).isTrue();
    return file;
  }

  private Labels labels(BufferedImage image, String format) throws IOException {
    return labels(saved(image, format), CUBE, null);
  }

  private static List<Integer> centres(Labels labels) {
    return IntStream.of(6, 19, 32).mapToObj(x -> labels.numberAt(x, 10)).toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {BufferedImage.TYPE_INT_RGB, BufferedImage.TYPE_INT_ARGB})
  void inAColourTiffEachColourIsAClassOrPartOfTheMask(int type) throws IOException {
    Path file = saved(discs(type, CLEAR, false, Color.RED, Color.BLUE, Color.GREEN), "tif");
    Labels labels = labels(file, CUBE, null);
    assertThat(centres(labels)).containsExactly(3, 1, 2);
    assertThat(labels.numberAt(0, 0)).isZero();
    assertThat(heard.warnings).isEmpty();
    try (Cube mask = LabelFiles.mask(file, CUBE, heard.task())) {
      assertThat(mask.read(new Region(19, 10, 1, 1))[0]).isPositive();
    }
  }

  @ParameterizedTest
  @CsvSource({"png,1", "tif,1", "gif,1", "png,2"})
  void theBlendsOfSoftEdgesAreNoClasses(String format, int type) throws IOException {
    Color[] colours = {new Color(0x1E3CDC), new Color(0x64B43C), new Color(0xC81E28)};
    Labels labels = labels(discs(type, CLEAR, true, colours), format);
    assertThat(labels.legend().classes())
        .extracting(MapClass::rgb)
        .containsExactly(0x1E3CDC, 0x64B43C, 0xC81E28);
    assertThat(centres(labels)).containsExactly(1, 2, 3);
    // Three discs have an area of 236, and 180 of their pixels are whole.
    assertThat(labels.size()).isBetween(170, 250);
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "tif"})
  void aSoftGreyMaskIsOneClass(String format) throws IOException {
    Labels labels = labels(discs(BufferedImage.TYPE_BYTE_GRAY, CLEAR, true, Color.WHITE), format);
    assertThat(labels.numbers()).containsOnly(255);
    assertThat(heard.warnings).singleElement().asString().contains("soft edges");
  }

  @Test
  void aThinStrokeIsAClassButAmongSoftEdgesIsRefused() throws IOException {
    BufferedImage hard = hard(Color.BLACK, Color.RED, Color.BLUE);
    BufferedImage soft = discs(BufferedImage.TYPE_INT_RGB, CLEAR, true, Color.RED, Color.BLUE);
    for (BufferedImage image : List.of(hard, soft)) {
      IntStream.range(0, 10).forEach(x -> image.setRGB(x, 1, 0x00FF00));
      IntStream.range(0, 10).forEach(x -> image.setRGB(x, 18, 0x800000));
    }
    assertThat(labels(hard, "png").legend().size()).isEqualTo(4);
    assertThat(heard.warnings).isEmpty();
    assertThatThrownBy(() -> labels(soft, "png")).hasMessageContaining("soft edges");
  }

  @Test
  void aWhiteCanvasIsAClassWithAWarningAndWhitePaintOneWithout() throws IOException {
    assertThat(centres(labels(hard(Color.BLACK, Color.RED, Color.WHITE), "png")))
        .containsExactly(1, 2, 0);
    assertThat(heard.warnings).isEmpty();
    assertThat(centres(labels(hard(Color.WHITE, Color.RED, Color.BLUE), "png")))
        .containsExactly(2, 1, 3);
    assertThat(heard.warnings).singleElement().asString().contains("White", "class 3");
  }

  @Test
  void aBlackCanvasThatIsNotAPalettesFirstEntryGetsAWarning() throws IOException {
    byte[] none = new byte[3];
    IndexColorModel redBlackBlue =
        new IndexColorModel(8, 3, new byte[] {-1, 0, 0}, none, new byte[] {0, 0, -1});
    BufferedImage image = new BufferedImage(40, 20, BufferedImage.TYPE_BYTE_INDEXED, redBlackBlue);
    image.createGraphics().drawImage(hard(Color.BLACK, Color.RED, Color.BLUE), 0, 0, null);
    assertThat(centres(labels(image, "png"))).containsExactly(0, 2, 1);
    assertThat(heard.warnings).singleElement().asString().contains("Black", "class 1");
  }

  @Test
  void imageJsRgbImageIsAPictureButThreeSlicesAreNot() {
    Path file = folder.resolve("imagej.tif");
    ImagePlus rgb = new ImagePlus("", hard(Color.BLACK, Color.RED, Color.BLUE));
    new FileSaver(rgb).saveAsTiff(file.toString());
    assertThat(centres(labels(file, CUBE, null))).containsExactly(2, 1, 0);
    new FileSaver(IJ.createImage("", "8-bit", 40, 20, 3)).saveAsTiffStack(file.toString());
    assertThatThrownBy(() -> labels(file, CUBE, null)).isInstanceOf(BadInputException.class);
  }

  @Test
  void picturesWithDifferentColoursAgreeOnThoseThatTheyShare() throws IOException {
    Labels two = labels(hard(Color.BLACK, Color.RED, Color.GREEN), "png");
    Labels three = labels(hard(Color.BLACK, Color.RED, Color.GREEN, Color.BLUE), "png");
    assertThat(centres(ClassNumbers.unify(List.of(two, three)).get(1))).containsExactly(2, 1, 3);
    assertThat(centres(ClassNumbers.like(three.legend(), two))).containsExactly(3, 2, 0);
  }

  /**
   * Two squares of 8 x 8 pixels, whose rings from the outside in have these opacities and errors.
   */
  private static BufferedImage squares(int[] opacities, int[] errors) {
    BufferedImage image = new BufferedImage(40, 20, BufferedImage.TYPE_INT_ARGB);
    for (int i = 0; i < 128; i++) {
      int x = i % 8;
      int y = i / 8 % 8;
      int ring = Math.min(2, Math.min(Math.min(x, 7 - x), Math.min(y, 7 - y)));
      int colour = (i < 64 ? 0x1F78B4 : 0x33A02C) + (errors[ring] << 8);
      image.setRGB(2 + x + i / 64 * 13, 6 + y, opacities[ring] << 24 | colour);
    }
    return image;
  }

  @ParameterizedTest
  @CsvSource({"png,140,255", "tif,140,255", "png,60,100"})
  void translucentPixelsThatAreAFewLevelsOffKeepTheirClass(String format, int edge, int paint)
      throws IOException {
    BufferedImage image = squares(new int[] {edge, paint, paint}, new int[] {-2, 0, 0});
    image.setRGB(30, 2, 0x02FFFF00);
    Labels labels = labels(image, format);
    assertThat(labels.legend().classes())
        .extracting(MapClass::rgb)
        .containsExactly(0x1F78B4, 0x33A02C);
    assertThat(labels.size()).isEqualTo(128);
    assertThat(heard.warnings).isEmpty();
  }

  @Test
  void whereResizingOvershootsAtAnEdgeIsNoClass() throws IOException {
    Labels labels = labels(squares(new int[] {200, 255, 255}, new int[] {0, 12, 0}), "png");
    assertThat(labels.legend().size()).isEqualTo(2);
    assertThat(centres(labels)).containsExactly(1, 2, 0);
    assertThat(labels.size()).isEqualTo(2 * (28 + 16));
    assertThat(heard.warnings).singleElement().asString().contains("40 blended pixels");
  }

  @Test
  void classNumbersInTheRedOfAPictureAreNoShades() throws IOException {
    BufferedImage image = hard(Color.BLACK);
    IntStream.range(1, 4).forEach(number -> image.setRGB(number, 1, number << 16));
    assertThat(labels(image, "png").numbers()).containsExactly(1, 2, 3);
    assertThat(heard.warnings).isEmpty();
  }
}
