package hyperj.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.Cubes;
import hyperj.cube.Cube;
import hyperj.cube.PixelMask;
import hyperj.cube.Planes;
import hyperj.cube.SeriesCubes;
import hyperj.io.labels.LabelFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelStacksTest {
  private static final Cube CUBE = Cubes.of("cube.tif", 5, 4, 7, (x, y, band) -> 1);

  private final Cubes.Heard heard = new Cubes.Heard();

  @TempDir Path folder;

  private Path array(int... shape) throws IOException {
    return NumpyFiles.counting(folder.resolve("labels.npy"), shape);
  }

  /** The class of the second pixel in each plane. */
  private List<Integer> read(Path file, SeriesCubes series) {
    return LabelFiles.read(file, series, null, heard.task()).stream()
        .map(scene -> scene.labels().numberAt(1, 0))
        .toList();
  }

  private static SeriesCubes series(int slices, int frames) {
    return Cubes.series(CUBE, new Planes(slices, frames, 0, 0));
  }

  @Test
  void anArrayWithoutNamedAxesHasItsPlanesFirstOrLast() throws IOException {
    assertThat(read(array(3, 4, 5), series(1, 3))).containsExactly(2, 22, 42);
    assertThat(read(array(6, 4, 5), series(2, 3).picking("z2t2"))).containsExactly(62);
    assertThat(read(array(3, 4, 5), series(1, 3).picking("t2"))).containsExactly(22);
    assertThat(read(array(4, 5, 3), series(3, 1))).containsExactly(4, 5, 6);
    assertThat(read(array(3, 2, 4, 5), series(2, 3))).containsExactly(2, 22, 42, 62, 82, 102);
    assertThat(heard.warnings).isEmpty();
  }

  @Test
  void anArrayWithOtherPlanesIsRefused() throws IOException {
    Path file = array(2, 4, 5);
    assertThatThrownBy(() -> read(file, series(1, 3)))
        .hasMessageContainingAll("labels.npy has 2 planes", "cube.tif has 3");
    Path flattened = array(6, 4, 5);
    assertThatThrownBy(() -> read(flattened, series(2, 2).picking("z2t2")))
        .hasMessageContaining("labels.npy has 6 planes");
  }

  @Test
  void aMaskWithPlanesIsRefused() throws IOException {
    Path tiff =
        new PlainTiff(3, 4, 5, 1)
            .described("ImageJ=1.54\nimages=3\nframes=3\n")
            .save(folder.resolve("mask.tif"));
    for (Path file : List.of(tiff, array(3, 4, 5))) {
      assertThatThrownBy(() -> LabelFiles.mask(file, CUBE, heard.task()))
          .hasMessageContainingAll("The mask " + file, "3 planes");
    }
  }

  @Test
  void aMaskWithBandsGetsAWarning() {
    PixelMask.read(Cubes.of("mask.tif", 5, 4, 3, (x, y, band) -> 1), CUBE, heard.task());
    assertThat(heard.warnings).singleElement().asString().contains("mask.tif has 3 bands");
  }

  @Test
  void labelsAndMasksWarnOfADataFileThatIsTooLong() throws IOException {
    Files.writeString(
        folder.resolve("labels.hdr"), "ENVI\nsamples=5\nlines=4\nbands=1\ndata type=1\n");
    Path file = Files.writeString(folder.resolve("labels.img"), "\1".repeat(25));
    assertThat(read(file, SeriesCubes.of(CUBE))).containsExactly(1);
    LabelFiles.mask(file, CUBE, heard.task()).close();
    assertThat(heard.warnings).hasSize(2).allMatch(warning -> warning.contains("has 25 bytes"));
  }

  private static PlainTiff rgb(int pages, int samples, int bits) {
    PlainTiff tiff = new PlainTiff(pages, 4, 5, samples).with(258, bits).with(262, 2);
    return samples > 3 ? tiff.with(338, 2) : tiff;
  }

  @ParameterizedTest
  @CsvSource({"3,8", "3,16", "4,8", "4,16"})
  void classNumbersThatTifffileMarkedAsColoursArePlanes(int planes, int bits) throws IOException {
    Path file =
        rgb(1, planes, bits)
            .separate()
            .described("{\"shape\": [" + planes + ", 4, 5]}")
            .save(folder.resolve("labels.tif"), place -> new int[] {1, 0, 7, 0}[place / 20]);
    assertThat(read(file, series(1, planes))).isEqualTo(List.of(1, 0, 7, 0).subList(0, planes));
    assertThat(read(file, series(1, planes).picking("t3"))).containsExactly(7);
    assertThat(heard.warnings).isEmpty();
    assertThatThrownBy(() -> read(file, SeriesCubes.of(CUBE)))
        .hasMessageContaining("labels.tif has " + planes + " bands");
  }

  @Test
  void theChannelsOrBandsOfLabelsAreThePlanesOfASeries() throws IOException {
    Path file = folder.resolve("labels.tif");
    new PlainTiff(3, 4, 5, 1).described("ImageJ=1.11a\nimages=3\nchannels=3\n").save(file);
    assertThat(read(file, series(1, 3))).containsExactly(1, 21, 41);
    rgb(1, 3, 8).save(file);
    assertThat(read(file, series(3, 1))).containsExactly(3, 4, 5);
  }

  @Test
  void aColourPictureOnThreePlanesIsReadAsColoursOrRefused() throws IOException {
    Path file = folder.resolve("labels.tif");
    rgb(1, 3, 8).save(file, place -> place == 3 || place == 8 ? 200 : 0);
    assertThat(read(file, series(1, 3))).containsExactly(2, 0, 0);
    rgb(1, 3, 8).separate().save(file, place -> place == 1 || place == 42 ? 200 : 0);
    assertThat(read(file, series(1, 2))).containsExactly(2, 0);
    assertThatThrownBy(() -> read(file, series(1, 3)))
        .hasMessageContainingAll("labels.tif may be one colour picture", "minisblack");
  }

  @ParameterizedTest
  @CsvSource({"8,255", "16,65535"})
  void aColourHasOneNumberInAllPagesOfAStack(int bits, int full) throws IOException {
    // The second pixel is red, then black, then blue, then white.
    List<Integer> lit = List.of(3, 125, 183, 184, 185);
    Path file =
        rgb(4, 3, bits).save(folder.resolve("labels.tif"), place -> lit.contains(place) ? full : 0);
    assertThat(read(file, series(1, 4))).containsExactly(2, 0, 1, 3);
    assertThat(read(file, series(1, 4).picking("t1"))).containsExactly(2);
  }
}
