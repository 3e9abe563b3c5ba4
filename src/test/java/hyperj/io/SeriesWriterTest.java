package hyperj.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.Cubes;
import hyperj.cube.AxisChoice;
import hyperj.cube.Cube;
import hyperj.cube.Gains;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Metadata;
import hyperj.cube.PixelSize;
import hyperj.cube.Planes;
import hyperj.cube.Region;
import hyperj.cube.SampleType;
import hyperj.cube.Series;
import hyperj.cube.Wavelengths;
import hyperj.io.format.Box;
import hyperj.task.BadInputException;
import hyperj.task.Outputs;
import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.Opener;
import ij.measure.Calibration;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SeriesWriterTest {
  private static final Planes PLANES = new Planes(2, 3, 1.5, 0.25);
  private static final Region BOUNDS = Region.of(2, 1);
  private static final Metadata PLACE =
      Metadata.none().withPixelSize(new PixelSize(0.5, 0.25, "µm"));
  private static final Legend LEGEND =
      new Legend(List.of(new MapClass(1, "noyau é", 0x102030), new MapClass(9, "wall", 0xFF8000)));

  private final Cubes.Heard heard = new Cubes.Heard();

  @TempDir Path folder;

  private Path map(String name, Planes planes) {
    Path file = folder.resolve(name);
    Outputs.protecting(List.of())
        .writeAll(
            outputs -> {
              try (RasterWriter writer =
                  RasterWriter.createMap(file, outputs, BOUNDS, planes, LEGEND, PLACE)) {
                for (int plane = planes.count() - 1; plane >= 0; plane--) {
                  writer.write(plane, BOUNDS, new int[] {plane + 1, 9});
                }
              }
            });
    return file;
  }

  /** Only the last pixels of the last plane have values. */
  private Path floats(Box size, Planes planes, Metadata metadata, float... last) {
    Path file = folder.resolve("floats.tif");
    Outputs.protecting(List.of())
        .writeAll(
            outputs -> {
              try (RasterWriter writer =
                  new RasterWriter(file, outputs, size, planes, SampleType.FLOAT32, metadata)) {
                Region corner = new Region(size.width() - 1, size.height() - 1, 1, 1);
                writer.write(planes.count() - 1, corner, last);
              }
            });
    return file;
  }

  private Series reopen(Path file) {
    return CubeFiles.openSeries(file, null, AxisChoice.open(heard.task()));
  }

  @Test
  void imageJOpensAMapWithItsColoursNamesAndCalibration() {
    ImagePlus image = new Opener().openImage(map("map.tif", PLANES).toString());
    assertThat(image.getDimensions()).containsExactly(2, 1, 1, 2, 3);
    assertThat((byte[]) image.getStack().getPixels(image.getStackIndex(1, 1, 2)))
        .containsExactly(3, 9);
    Calibration scale = image.getCalibration();
    assertThat(List.of(scale.pixelWidth, scale.pixelHeight, scale.pixelDepth, scale.frameInterval))
        .containsExactly(0.5, 0.25, 1.5, 0.25);
    assertThat(scale.getUnit()).isEqualTo("micron");
    assertThat(image.getProcessor().getLut().getRGB(9)).isEqualTo(0xFFFF8000);
    assertThat(image.getInfoProperty()).contains("Class 1 = noyau é");
  }

  @Test
  void aReaderOfPlainTiffFindsAPageWithThePaletteForEachPlane() throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName("tiff").next();
    try (ImageInputStream in = ImageIO.createImageInputStream(map("map.tif", PLANES).toFile())) {
      reader.setInput(in);
      assertThat(reader.getNumImages(true)).isEqualTo(6);
      assertThat(reader.read(5).getRaster().getSample(0, 0, 0)).isEqualTo(6);
      assertThat(reader.read(5).getRGB(1, 0)).isEqualTo(0xFFFF8000);
    }
  }

  @Test
  void theSlicesOfAMapAreNotTakenForItsBands() {
    Planes slices = new Planes(3, 1, 1.5, 0);
    try (Series series = reopen(map("map.tif", slices));
        Cube last = series.open(2)) {
      assertThat(series.planes()).isEqualTo(slices);
      assertThat(last.read(BOUNDS)).containsExactly(3, 9);
      assertThat(last.metadata().legend().classes()).isEqualTo(LEGEND.classes());
      assertThat(last.metadata().pixelSize()).isEqualTo(PLACE.pixelSize());
    }
  }

  @Test
  void bandsAreChannelsWithTheirNamesAsLabels() {
    Metadata named =
        PLACE
            .withBandNames(List.of("a", "b"))
            .withWavelengths(new Wavelengths(new double[] {500, 600.5}, "nm"))
            .withGains(Gains.uniform(2, 2, 1));
    Path file = floats(new Box(2, 2, 2), PLANES, named, 0.5f, 2);
    ImagePlus image = new Opener().openImage(file.toString());
    assertThat(image.getDimensions()).containsExactly(2, 2, 2, 2, 3);
    assertThat(image.getStack().getSliceLabel(12)).isEqualTo("b");
    assertThat((float[]) image.getStack().getPixels(11)).containsExactly(0, 0, 0, 0.5f);
    try (Series series = reopen(file);
        Cube last = series.open(5)) {
      assertThat(series.planes()).isEqualTo(PLANES);
      assertThat(Cubes.spectrum(last, 1, 1)).containsExactly(2, 5);
      assertThat(last.metadata().wavelengths().values()).containsExactly(500, 600.5);
      assertThat(last.metadata().bandNames()).containsExactly("a", "b");
    }
    assertThat(heard.warnings).isEmpty();
    // GDAL reports an error for an item of a band that the page lacks.
    assertThat(file).content(StandardCharsets.ISO_8859_1).doesNotContain("sample=");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "The file would not be sparse")
  void aSeriesPastFourGigabytesIsLaidOutAsImageJsOwn() {
    Path file = floats(new Box(1024, 1024, 2), new Planes(1, 600, 0, 0), PLACE, 1.5f, 2.5f);
    FileInfo first = Opener.getTiffFileInfo(file.toString())[0];
    assertThat(first.nImages).isEqualTo(1200);
    assertThat(file).hasSize(first.getOffset() + 1200L * 1024 * 1024 * 4);
    try (Series series = reopen(file);
        Cube last = series.open(599)) {
      assertThat(Cubes.spectrum(last, 1023, 1023)).containsExactly(1.5f, 2.5f);
    }
  }

  @Test
  void oneOfAStacksPlanesIsAGeoTiffWhateverItsDepth() {
    assertThat(map("one.tif", new Planes(1, 1, 2, 3)))
        .content(StandardCharsets.ISO_8859_1)
        .doesNotContain("hyperstack", "spacing");
  }

  @Test
  void enviAndTooManyPagesAreRefusedWithNothingWritten() {
    assertThatThrownBy(() -> map("map.hdr", PLANES))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("map.hdr", ".tif");
    assertThatThrownBy(() -> map("map.tif", new Planes(1001, 1000, 0, 0)))
        .hasMessageContainingAll("map.tif", "1,000,000 pages");
    assertThat(folder).isEmptyDirectory();
  }
}
