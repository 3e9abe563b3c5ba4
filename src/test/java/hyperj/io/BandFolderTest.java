package hyperj.io;

import static hyperj.io.SmallFiles.assertRefused;
import static hyperj.io.SmallFiles.band;
import static hyperj.io.SmallFiles.grey;
import static hyperj.io.SmallFiles.openFiles;
import static hyperj.io.SmallFiles.picture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.cli.Run;
import hyperj.cube.Cube;
import hyperj.cube.Georeference;
import hyperj.cube.Metadata;
import hyperj.cube.Region;
import hyperj.task.BadInputException;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BandFolderTest {
  @TempDir Path folder;

  private static List<String> words(String text) {
    return text == null ? List.of() : List.of(text.split("/"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "leaf_640nm.png/leaf_960nm.png/leaf_1040nm.png|640/960/1040|labels.png/leaf_RGB.png",
        "z 450.25 nm.tif/a 450.5 nm.tif/m 451 NM.tiff|450.25/450.5/451|preview 550nm.png",
        "3_450nm_blue.png/2_550nm_green.png/1_650nm_red.tif|450/550/650|",
        "s_0,45um.png/s_0,55um.png/s_0,65um.png|0.45/0.55/0.65|",
        "a.450-nm.png/a.550-nm.png/a.650-nm.png|450/550/650|dark.450nm.png/white.450nm.png",
        "white wine 450nm.png/white wine 550nm.png/white wine 650nm.png|450/550/650|x.png",
        "2024_0450.png/2024_0900.png/2024_1000.png|450/900/1000|",
        "450_40nm.png/525_50nm.png/600_30nm.png|450/525/600|",
        "b2.tif/b9.tif/b10.tif||b2.png/b9.png/b10.png/result.tif",
        "IMG_0412.png/IMG_0413.png/IMG_0414.png||IMG_0412 - Copy.png",
        "T33_B08_20m.tif/T33_B8A_20m.tif/T33_B11_20m.tif||T33_SCL_20m.tif",
        "b1.png/b2.png/b3.png||notes.png/setup.png/chart.png",
        "green.png/swir1.png/swir2.png||mask.png",
        "blue.png/green.png/red.png||labels.png"
      })
  void theBandsAreFoundAndOrderedByTheirNames(String bands, String wavelengths, String strays)
      throws IOException {
    for (int band = 0; band < 3; band++) {
      band(folder.resolve(words(bands).get(band)), band);
    }
    for (String stray : words(strays)) {
      band(folder.resolve(stray), 9);
    }
    for (String other : List.of("Thumbs.db", "._b1.png", "readme.txt")) {
      Files.writeString(folder.resolve(other), "other");
    }
    try (Cube cube = CubeFiles.open(folder)) {
      Fixtures.assertIsTheCube(cube);
      assertThat(cube.files()).containsAll(words(bands).stream().map(folder::resolve).toList());
      assertThat(
              wavelengths == null
                  ? cube.metadata().wavelengths()
                  : cube.metadata().wavelengths().values())
          .isEqualTo(
              wavelengths == null
                  ? null
                  : words(wavelengths).stream().mapToDouble(Double::parseDouble).toArray());
    }
  }

  @Test
  void aChartThatNamesAWavelengthIsLeftOutWithANote() throws IOException {
    for (int band = 0; band < 3; band++) {
      band(folder.resolve("leaf_" + (500 + 50 * band) + "nm.png"), band);
    }
    picture(
        folder.resolve("chart 400-900nm.png"), new BufferedImage(5, 5, BufferedImage.TYPE_INT_RGB));
    Run run = Run.of("info", "--cube", folder, "--json").succeeded();
    assertThat(run.out()).contains("\"bands\":3");
    assertThat(run.err()).contains("chart 400-900nm.png");
  }

  @Test
  void greyIsReadHoweverItWasSaved() throws IOException {
    byte[] falling = Arrays.copyOf(new byte[] {(byte) 200, 77, 3}, 256);
    IndexColorModel palette = new IndexColorModel(8, 256, falling, falling, falling);
    BufferedImage indexed =
        new BufferedImage(
            Fixtures.WIDTH, Fixtures.HEIGHT, BufferedImage.TYPE_BYTE_INDEXED, palette);
    picture(folder.resolve("1.bmp"), SmallFiles.filled(indexed, (x, y) -> 1));
    picture(folder.resolve("2.bmp"), grey(BufferedImage.TYPE_3BYTE_BGR, (x, y) -> 30 + x));
    picture(folder.resolve("3.jpg"), grey(BufferedImage.TYPE_BYTE_GRAY, (x, y) -> 64));
    picture(folder.resolve("4.png"), grey(BufferedImage.TYPE_BYTE_GRAY, (x, y) -> 90 + x));
    picture(folder.resolve("5.png"), grey(BufferedImage.TYPE_INT_ARGB, (x, y) -> 255 * (x % 2)));
    try (Cube cube = CubeFiles.open(folder)) {
      assertThat(cube.read(new Region(0, 0, 2, 1)))
          .containsExactly(77, 30, 64, 90, Float.NaN, 77, 31, 64, 91, 255);
    }
  }

  @Test
  void eachBandKeepsItsPlaceAndItsOwnNoDataValue() throws IOException {
    Metadata placed = Metadata.none().withGeoreference(Georeference.northUp(70, 90, 2, 2, null));
    SmallFiles.bands(folder.resolve("b1.tif"), 0, 1, placed.withNoData(0.0));
    SmallFiles.bands(folder.resolve("b2.tif"), 1, 1, placed.withNoData(1003.0));
    try (Cube cube = CubeFiles.open(folder)) {
      assertThat(cube.read(new Region(0, 0, 2, 1))).containsExactly(Float.NaN, 1000, 3, Float.NaN);
      assertThat(cube.metadata().georeference().mapX(1, 0)).isEqualTo(72);
    }
    Georeference beside = Georeference.northUp(110, 90, 2, 2, null);
    SmallFiles.bands(folder.resolve("b3.tif"), 2, 1, placed.withGeoreference(beside));
    assertRefused(folder, "b1.tif and b3.tif lie in different places");
  }

  @Test
  void hundredsOfBandsKeepFewFilesOpen() throws IOException {
    for (int band = 0; band < 300; band++) {
      int sample = band;
      picture(
          folder.resolve(band + ".png"),
          grey(BufferedImage.TYPE_USHORT_GRAY, (x, y) -> sample + x));
    }
    long before = openFiles();
    try (Cube cube = CubeFiles.open(folder)) {
      float[] spectrum = cube.read(new Region(5, 5, 1, 1));
      for (int band = 0; band < 300; band++) {
        assertThat(spectrum[band]).isEqualTo(band + 5);
      }
      assertThat(openFiles() - before).isLessThan(200);
    }
    assertThat(openFiles() - before).isLessThan(50);
  }

  @Test
  void tooManyImagesAreRefusedUnopened() throws IOException {
    for (int i = 0; i <= 10_000; i++) {
      Files.createFile(folder.resolve(i + ".png"));
    }
    assertRefused(folder, "10,001 images, past the limit");
  }

  @Test
  void whatIsNoSingleCubeIsRefusedWithTheCause() throws IOException {
    assertRefused(folder, folder + " is a folder, but neither");
    for (String name : List.of("a_450nm", "a_550nm", "b_450nm", "b_550nm")) {
      band(folder.resolve("two/" + name + ".png"), 0);
      band(folder.resolve("flight/" + name.replace("a", "1").replace("b", "2") + ".png"), 0);
    }
    assertRefused(folder.resolve("two"), "several cubes", "a_450nm, b_450nm");
    assertRefused(folder.resolve("flight"), "several cubes");
    for (String name : List.of("1_450nm", "2_550nm", "3_450nm", "4_550nm")) {
      band(folder.resolve("frames/" + name + ".png"), 0);
    }
    assertRefused(folder.resolve("frames"), "several cubes");

    band(folder.resolve("sizes/1.png"), 0);
    picture(folder.resolve("sizes/2.png"), new BufferedImage(10, 9, BufferedImage.TYPE_BYTE_GRAY));
    assertRefused(folder.resolve("sizes"), "1.png is 20 x 18 pixels, but 2.png is 10 x 9");

    for (String name : List.of("1", "2")) {
      SmallFiles.bands(folder.resolve("cubes/" + name + ".tif"), 0, 5, Metadata.none());
      SmallFiles.bands(folder.resolve("photos/" + name + ".tif"), 0, 3, Metadata.none());
    }
    assertRefused(folder.resolve("cubes"), "1.tif has 5 bands", "batch");
    assertRefused(folder.resolve("photos"), "1.tif is in colour");
  }

  @ParameterizedTest
  @CsvSource({"png", "jpg", "bmp"})
  void aBandThatIsCutShortIsRefusedByName(String kind) throws IOException {
    BufferedImage image = grey(BufferedImage.TYPE_BYTE_GRAY, (x, y) -> x * x * y % 251);
    byte[] whole = Files.readAllBytes(picture(folder.resolve("1." + kind), image));
    Files.write(folder.resolve("2." + kind), Arrays.copyOf(whole, whole.length - 60));
    assertThatThrownBy(() -> Run.values(folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("2." + kind);
  }
}
