package hyperj.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.Cubes;
import hyperj.cli.Run;
import hyperj.cube.AxisChoice;
import hyperj.cube.Cube;
import hyperj.cube.Planes;
import hyperj.cube.Series;
import hyperj.task.BadInputException;
import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileSaver;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Most files here have one pixel a page, whose value is the page's number. */
class TiffSeriesTest {
  private final Cubes.Heard heard = new Cubes.Heard();

  @TempDir Path folder;

  private Series open(Path file, @Nullable String variable, @Nullable String axes) {
    return CubeFiles.openSeries(
        file, variable, new AxisChoice(axes, AxisChoice.Fit.ANY, heard.task()));
  }

  /** The first pixel of each plane, as in "0 1; 2 3". */
  private static String spectra(Series series) {
    List<String> spectra = new ArrayList<>();
    for (int index = 0; index < series.planes().count(); index++) {
      try (Cube cube = series.open(index)) {
        float[] values = Cubes.spectrum(cube, 0, 0);
        spectra.add(
            IntStream.range(0, values.length)
                .mapToObj(band -> String.valueOf((int) values[band]))
                .collect(Collectors.joining(" ")));
      }
    }
    return String.join("; ", spectra);
  }

  private Path fromImageJ(int channels, int slices, int frames) {
    ImageStack pages = new ImageStack(1, 1);
    IntStream.range(0, channels * slices * frames)
        .forEach(page -> pages.addSlice(null, new float[] {page}));
    ImagePlus image = new ImagePlus("", pages);
    image.setDimensions(channels, slices, frames);
    image.getCalibration().setUnit("µm");
    image.getCalibration().setZUnit("nm");
    image.getCalibration().setTimeUnit("min");
    image.getCalibration().pixelDepth = 250;
    image.getCalibration().frameInterval = 1.5;
    Path file = folder.resolve("stack.tif");
    new FileSaver(image).saveAsTiff(file.toString());
    return file;
  }

  @ParameterizedTest
  @CsvSource({
    "channels,, 2, 3, 0.25, 90, 0 1; 2 3; 4 5; 6 7; 8 9; 10 11,",
    "channels, z2t3, 1, 1, 0, 0, 10 11,",
    ", z2t3, 1, 1, 0, 0, 10 11,",
    "frames,, 2, 1, 0.25, 0, 0 4 8; 2 6 10, only that at c1 is used",
    "frames, c2, 2, 1, 0.25, 0, 1 5 9; 3 7 11,",
    ",, 2, 1, 0.25, 0, 0 4 8; 2 6 10, That is a guess",
    "bztyx,, 2, 2, 0.25, 0, 0 4 8; 2 6 10; 1 5 9; 3 7 11,",
    "ztbyx,, 3, 2, 0, 0, 0 1; 4 5; 8 9; 2 3; 6 7; 10 11,"
  })
  void anImageJHyperstackGivesSlicesBeforeFrames(
      String axes,
      String variable,
      int slices,
      int frames,
      double depth,
      double interval,
      String spectra,
      @Nullable String warning) {
    try (Series series = open(fromImageJ(2, 2, 3), variable, axes)) {
      assertThat(series.planes()).isEqualTo(new Planes(slices, frames, depth, interval));
      assertThat(spectra(series)).isEqualTo(spectra);
    }
    assertThat(heard.warnings).hasSize(warning == null ? 0 : 1).allMatch(w -> w.contains(warning));
  }

  @Test
  void infoDescribesTheFirstPlaneAndCountsTheOthers() {
    Path file = fromImageJ(5, 2, 3);
    Run json = Run.of("info", "--cube", file, "--json", "--pixel", "0,0").succeeded();
    assertThat(json.out()).contains("\"bands\":5,\"slices\":2,\"frames\":3", "[0,1,2,3,4]");
    assertThat(json.err()).contains("a series of 6 cubes", "--axes slices");
    assertThat(Run.of("info", "--cube", file).out()).containsPattern("Slices: +2\\s+Frames: +3");
    assertThat(Run.of("info", "--cube", Run.CUBE, "--json").out())
        .contains("\"slices\":1,\"frames\":1");
  }

  @Test
  void theSlicesOfALabelStackAreNotItsBands() {
    Path file = fromImageJ(1, 3, 1);
    try (Series labels = SmallFiles.labelSeries(file)) {
      assertThat(spectra(labels)).isEqualTo("0; 1; 2");
    }
    assertThatThrownBy(() -> LabelRasters.read(file))
        .hasMessageContainingAll("3 planes", "swapped");
  }

  @Test
  void anLsmScanHasItsDepthAndInterval() throws IOException {
    ByteBuffer scan = ByteBuffer.allocate(120).putInt(16, 2).putDouble(56, 2e-6).putDouble(112, 4);
    Path file = new PlainTiff(4, 1, 1, 5).with(34412, scan.array()).save(folder.resolve("a.lsm"));
    try (Series series = open(file, null, null)) {
      assertThat(series.planes()).isEqualTo(new Planes(2, 2, 2, 4));
      assertThat(spectra(series)).startsWith("0 1 2 3 4; 5 6").endsWith("; 15 16 17 18 19");
    }
  }

  private Path ome(int pages, String content) throws IOException {
    String xml = "<OME xmlns='http://www.openmicroscopy.org/Schemas/OME/2016-06'>%s</OME>";
    return new PlainTiff(pages, 1, 1, 1)
        .described(xml.formatted(content))
        .save(folder.resolve("a.ome.tif"));
  }

  @Test
  void lettersCanMakeFramesOfAnOmeTiffsChannels() throws IOException {
    Path file = ome(6, "<Image><Pixels DimensionOrder='XYZCT' SizeC='2' SizeT='3'/></Image>");
    try (Series series = open(file, null, "btyx");
        Series second = open(file, "t2", "btyx")) {
      assertThat(series.planes()).isEqualTo(new Planes(1, 2, 0, 0));
      assertThat(spectra(series)).isEqualTo("0 2 4; 1 3 5");
      assertThat(spectra(second)).isEqualTo("1 3 5");
    }
  }

  @Test
  void eachOmeImageIsASeriesOfItsOwn() throws IOException {
    String image =
        "<Image><Pixels DimensionOrder='XYZCT' SizeC='2' SizeZ='2'><TiffData IFD='%d' PlaneCount='4'/></Pixels></Image>";
    Path file = ome(8, image.formatted(0) + image.formatted(4));
    assertThatThrownBy(() -> open(file, null, null)).hasMessageContaining("image1, image2. Name");
    assertThatThrownBy(() -> open(file, "image3", null)).hasMessageContaining("image1, image2");
    try (Series series = open(file, "Image2", "channels");
        Series one = open(file, "image2z2", null)) {
      assertThat(spectra(series)).isEqualTo("4 6; 5 7");
      assertThat(spectra(one)).isEqualTo("5 7");
    }
  }

  @Test
  void wavelengthsThatAreFoldedIntoSlicesAreTheBands() throws IOException {
    try (Series series = open(Fixtures.copy("lambda-in-slices.ome.tif", folder), null, null);
        Cube second = series.open(1)) {
      assertThat(series.planes().slices()).isEqualTo(2);
      Fixtures.assertIsTheCube(second);
      assertThat(second.metadata().wavelengths()).isNull();
    }
    assertThat(heard.warnings).isEmpty();
  }

  @Test
  void aFileThatLacksItsLastPlaneIsRefusedOnOpening() throws IOException {
    Path file =
        new PlainTiff(10, 1, 1, 1)
            .described("ImageJ=1.54p\nimages=10\nchannels=5\nslices=2\n")
            .save(folder.resolve("stack.tif"));
    // The last page's directory follows the values, and its fourth field is the strip's position.
    int position = 8 + 2 * 10 + 2 + 3 * 12 + 8;
    Files.write(file, ByteBuffer.wrap(Files.readAllBytes(file)).putInt(position, 1 << 20).array());
    assertThatThrownBy(() -> open(file, null, null))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("stack.tif", "incomplete");
  }

  @Test
  void aStackPastTheLimitIsRefused() throws IOException {
    Path file = ome(1, "<Image><Pixels DimensionOrder='XYZCT' SizeC='1001' SizeT='1000'/></Image>");
    assertThatThrownBy(() -> open(file, null, null)).hasMessageContaining("limit of 1000000");
  }

  @Test
  @Timeout(30)
  void manyPlanesAreReadInLinearTime() throws IOException {
    Path file =
        new PlainTiff(30_000, 1, 1, 1)
            .described("ImageJ=1.54p\nimages=30000\nchannels=2\nframes=15000\n")
            .save(folder.resolve("long.tif"));
    try (Series series = open(file, null, "channels")) {
      assertThat(spectra(series)).startsWith("0 1; 2 3").endsWith("; 29998 29999");
    }
  }
}
