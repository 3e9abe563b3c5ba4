package hyperj.imagej.convert;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.Cubes;
import hyperj.cube.AxisChoice;
import hyperj.cube.ClassMap;
import hyperj.cube.Crs;
import hyperj.cube.Cube;
import hyperj.cube.ForwardingRaster;
import hyperj.cube.Georeference;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.PixelSize;
import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.cube.SeriesCubes;
import hyperj.io.CubeFiles;
import hyperj.task.Task;
import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.measure.Calibration;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConversionTest {
  private static final Region PIXEL = new Region(2, 1, 1, 1);

  @TempDir Path folder;

  /** 3 x 2 pixels, whose values are 1000 x slice + 10 x row + column. */
  private static ImageProcessor plane(int slice) {
    ImageProcessor plane = new ShortProcessor(3, 2);
    for (int pixel = 0; pixel < 6; pixel++) {
      plane.set(pixel, 1000 * slice + 10 * (pixel / 3) + pixel % 3);
    }
    return plane;
  }

  private static ImagePlus stack(int slices) {
    ImageStack stack = new ImageStack(3, 2);
    IntStream.rangeClosed(1, slices).forEach(slice -> stack.addSlice(plane(slice)));
    return new ImagePlus("stack", stack);
  }

  private static Cube cube(ImagePlus image) {
    return new ImageToCube(image, AxisChoice.open(Task.silent())).series().cube();
  }

  @ParameterizedTest
  @CsvSource({"3,1,1", "1,3,1", "1,1,3"})
  void bandsMayBeChannelsSlicesOrFrames(int channels, int slices, int frames) {
    ImagePlus image = stack(3);
    image.setDimensions(channels, slices, frames);
    assertThat(cube(image).read(PIXEL)).containsExactly(1012, 2012, 3012);
  }

  @Test
  void aLambdaStackOverTimeGivesTheCurrentFrame() {
    ImagePlus image = stack(30);
    image.setDimensions(5, 1, 6);
    image.setPositionWithoutUpdate(1, 1, 2);
    assertThat(cube(image).read(PIXEL)).containsExactly(6012, 7012, 8012, 9012, 10012);
  }

  @Test
  void aCalibrationFunctionIsApplied() {
    ImagePlus image = stack(2);
    image.getCalibration().setFunction(Calibration.STRAIGHT_LINE, new double[] {-600, 0.5}, "K");
    assertThat(cube(image).read(PIXEL)).containsExactly(-94, 406);
  }

  @Test
  void eachPlaneOfAVirtualStackIsReadOnce() {
    AtomicInteger reads = new AtomicInteger();
    ImagePlus image =
        new ImagePlus(
            "virtual",
            new VirtualStack(3, 2, 3) {
              @Override
              public ImageProcessor getProcessor(int slice) {
                reads.incrementAndGet();
                return plane(slice);
              }
            });
    reads.set(0);
    Cube cube = cube(image);
    assertThat(cube.read(PIXEL)).containsExactly(1012, 2012, 3012);
    assertThat(cube.read(new Region(0, 0, 1, 1))).containsExactly(1000, 2000, 3000);
    assertThat(reads).hasValue(3);
  }

  @Test
  void aStackThatWasCopiedToDiskKeepsItsValues() {
    try (Raster raster =
        SpooledRaster.of(
            3,
            2,
            3,
            band -> new StackPlanes(3, 2, List.of(plane(band + 1).getPixels()), null).raster())) {
      assertThat(Cube.of("", raster).read(new Region(1, 0, 2, 2), 1, 2))
          .containsExactly(2001, 3001, 2002, 3002, 2011, 3011, 2012, 3012);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSignedCubeKeepsItsMeaningAndItsWavelengths(boolean virtual) throws IOException {
    Files.write(folder.resolve("a.img"), new byte[] {-1, -5, 0, 7, -128, 0, 127, -1});
    Path header =
        Files.writeString(
            folder.resolve("a.hdr"),
            """
            ENVI
            samples = 2
            lines = 1
            bands = 2
            data type = 2
            byte order = 1
            interleave = bsq
            wavelength units = Micrometers
            wavelength = {0.4505, 1.2}
            """);
    try (Cube file = CubeFiles.open(header)) {
      Georeference place = Georeference.northUp(500000, 4000000, 30, 30, Crs.ofEpsg(32633, 1));
      Cube placed = file.withMetadata(file.metadata().withGeoreference(place));
      ImagePlus image =
          CubeToImage.of("a", SeriesCubes.of(placed), List.of(), List.of(), virtual, Task.silent());
      image.setSlice(1);
      assertThat(image.getStack().isVirtual()).isEqualTo(virtual);
      assertThat(image.getProcessor().getPixelValue(0, 0)).isEqualTo(-5);
      assertThat(image.getStack().getSliceLabel(1)).isEqualTo("450.5 nm");
      assertThat(image.getCalibration().pixelWidth).isEqualTo(30);
      cube(image).close();
      Cube again = cube(image);
      assertThat(again.read(again.bounds())).containsExactly(-5, -32768, 7, 32767);
      assertThat(again.metadata().georeference().originX()).isEqualTo(500000);
      assertThat(again.files()).contains(header);
      Cube copy = cube(image.duplicate());
      assertThat(copy.read(copy.bounds())).containsExactly(-5, -32768, 7, 32767);
      assertThat(copy.metadata().wavelengths().nanometres().orElseThrow())
          .containsExactly(450.5, 1200);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 300, 70_000})
  void aMapShowsTheUsersNumbersInTheirColours(int number) {
    Legend legend = new Legend(List.of(new MapClass(number, "Oats", 0x123456)));
    ClassMap map = new ClassMap(2, 1, new int[] {0, number}, legend);
    ImagePlus image =
        MapToImage.of("map", List.of(map), SeriesCubes.of(Cube.wrap("a", map.image())));
    assertThat(image.getProcessor().getPixelValue(1, 0)).isEqualTo(number);
    assertThat(image.getProcessor().convertToRGB().get(1, 0) & 0xFFFFFF).isEqualTo(0x123456);
    assertThat(image.getStringProperty("Class " + number)).isEqualTo("Oats");
  }

  @Test
  void signedValuesKeepTheirSignUnderAGlobalScale() {
    ImagePlus image = stack(2);
    image.getCalibration().setSigned16BitCalibration();
    image.setGlobalCalibration(new ij.measure.Calibration());
    try {
      assertThat(cube(image).read(PIXEL)).containsExactly(1012 - 32768, 2012 - 32768);
    } finally {
      image.setGlobalCalibration(null);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void setScaleAndCalibrateCountWhetherOrNotTheStackIsVirtual(boolean virtual) throws IOException {
    Files.write(folder.resolve("a.img"), new byte[] {10, 20});
    Path header =
        Files.writeString(
            folder.resolve("a.hdr"), "ENVI\nsamples = 1\nlines = 1\nbands = 2\ndata type = 1\n");
    ImagePlus image =
        CubeToImage.of(
            "a",
            SeriesCubes.of(CubeFiles.open(header)),
            List.of(),
            List.of(),
            virtual,
            Task.silent());
    image.getCalibration().pixelWidth = 0.5;
    image.getCalibration().pixelHeight = 0.25;
    image.getCalibration().setUnit("mm");
    assertThat(cube(image).metadata().pixelSize()).isEqualTo(new PixelSize(0.5, 0.25, "mm"));
    image.getCalibration().setFunction(Calibration.STRAIGHT_LINE, new double[] {1, 2}, "K");
    assertThat(Cubes.spectrum(cube(image), 0, 0)).containsExactly(21, 41);
  }

  @Test
  void sliceLabelsGiveTheWavelengthsThatTheyGiveInAFile() {
    ImagePlus image = stack(2);
    image.getStack().setSliceLabel("Band 1 (450.5 nm)", 1);
    image.getStack().setSliceLabel("Band 2 (600 nm)\nnotes", 2);
    assertThat(cube(image).metadata().wavelengths().values()).containsExactly(450.5, 600);
  }

  @Test
  void aVirtualStackAndItsCubesImageShareOneCache() {
    AtomicInteger reads = new AtomicInteger();
    Raster values = cube(stack(3)).raster();
    Cube cube =
        Cube.of(
            "a",
            new ForwardingRaster() {
              @Override
              public Raster inner() {
                return values;
              }

              @Override
              public void read(Region region, int firstBand, int bandCount, float[] out) {
                reads.incrementAndGet();
                values.read(region, firstBand, bandCount, out);
              }
            });
    ImagePlus image =
        CubeToImage.of("a", SeriesCubes.of(cube), List.of(), List.of(), true, Task.silent());
    reads.set(0);

    assertThat(cube.image().getAt(2, 1, 0).get()).isEqualTo(1012);
    assertThat(image.getStack().getProcessor(3).get(2, 1)).isEqualTo(3012);
    assertThat(reads).hasValue(0);
  }

  @Test
  void aCubeOpensAtABandWithSignalIfItsMiddleIsDark() {
    Random noise = new Random(1);
    ImageStack stack = new ImageStack(40, 30);
    for (int band = 0; band < 9; band++) {
      ImageProcessor plane = new ij.process.ByteProcessor(40, 30);
      for (int pixel = 0; pixel < 40 * 30; pixel++) {
        plane.set(
            pixel, noise.nextInt(band == 0 ? 200 : 2) + (band == 6 && pixel % 40 > 20 ? 30 : 0));
      }
      stack.addSlice(plane);
    }

    ImagePlus image =
        CubeToImage.of(
            "a", SeriesCubes.of(cube(new ImagePlus("dim", stack))), List.of(), Task.silent());

    assertThat(image.getCurrentSlice()).isEqualTo(7);
    assertThat(image.getDisplayRangeMax()).isEqualTo(31);
  }

  /** As Bio-Formats leaves the second image of a file: 3 channels, then 4 slices. */
  private static ImagePlus fromBioFormats() {
    ImagePlus image = stack(12);
    image.setDimensions(3, 4, 1);
    for (int i = 0; i < 12; i++) {
      image
          .getStack()
          .setSliceLabel(
              "c:" + (i % 3 + 1) + "/3 z:" + (i / 3 + 1) + "/4 - laser 488nm.czi #2", i + 1);
    }
    ij.io.FileInfo file = new ij.io.FileInfo();
    file.description =
        """
        <OME><Image><Pixels DimensionOrder="XYCZT" SizeC="1"/></Image>
        <Image><Pixels DimensionOrder="XYZCT" SizeC="3" SizeZ="4"><Channel EmissionWavelength="510"/>
        <Channel EmissionWavelength="530"/><Channel EmissionWavelength="550"/></Pixels></Image></OME>
        """;
    image.setFileInfo(file);
    image.setProperty("Series", 1);
    return image;
  }

  @Test
  void aStackFromBioFormatsHasTheWavelengthsOfItsChannelsAlsoAfterEditing() {
    ImagePlus image = fromBioFormats();
    assertThat(cube(image).metadata().wavelengths().values()).containsExactly(510, 530, 550);

    ImageStack kept = new ImageStack(3, 2);
    IntStream.of(3, 1)
        .forEach(
            n ->
                kept.addSlice(image.getStack().getSliceLabel(n), image.getStack().getProcessor(n)));
    image.setStack(kept, 1, 2, 1);

    assertThat(cube(image).metadata().wavelengths().values()).containsExactly(550, 510);
  }

  @Test
  void aSeriesOpensAsAHyperstackThatIsReadBackAsTheSameSeries() {
    SeriesCubes series = new ImageToCube(fromBioFormats(), AxisChoice.open(Task.silent())).series();
    for (boolean virtual : List.of(false, true)) {
      ImagePlus image =
          CubeToImage.of("a", series, List.of("p", "q", "r"), List.of(), virtual, Task.silent());

      SeriesCubes again = new ImageToCube(image, AxisChoice.open(Task.silent())).series();

      assertThat(image.getDimensions()).containsExactly(3, 2, 3, 4, 1);
      assertThat(image.getStack().getProcessor(8).get(2, 1)).isEqualTo(8012);
      assertThat(again.cubes().get(2).read(PIXEL)).containsExactly(7012, 8012, 9012);
    }
  }
}
