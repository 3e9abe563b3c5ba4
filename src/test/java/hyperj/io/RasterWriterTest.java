package hyperj.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hyperj.cube.ClassMap;
import hyperj.cube.Crs;
import hyperj.cube.Cube;
import hyperj.cube.Gains;
import hyperj.cube.Georeference;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Metadata;
import hyperj.cube.PixelSize;
import hyperj.cube.Region;
import hyperj.cube.SampleType;
import hyperj.cube.Wavelengths;
import hyperj.io.crs.GeodeticSystem;
import hyperj.io.format.Box;
import hyperj.task.BadInputException;
import hyperj.task.Outputs;
import ij.ImageStack;
import ij.io.Opener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RasterWriterTest {
  @TempDir Path folder;

  private Path map(String name, Legend legend, Metadata place) {
    int last = legend.get(legend.size() - 1).number();
    try (Outputs outputs = Outputs.protecting(List.of())) {
      RasterWriter.write(
          folder.resolve(name),
          outputs,
          new ClassMap(2, 2, new int[] {0, 1, last, last}, legend),
          place);
      outputs.commit();
    }
    return folder.resolve(name);
  }

  private static Metadata metadata(Path file) {
    try (Cube cube = CubeFiles.open(file)) {
      return cube.metadata();
    }
  }

  private Metadata through(String name, Metadata place) {
    return metadata(map(name, new Legend(List.of(MapClass.numbered(1))), place));
  }

  @ParameterizedTest
  @CsvSource({"a.tif,7", "a.tif,300", "a.tif,70000", "a.hdr,7", "a.hdr,300", "a.hdr,70000"})
  void aMapKeepsItsNumbersNamesAndColours(String name, int number) {
    Legend legend =
        new Legend(
            List.of(
                new MapClass(1, "<b>maïs</b>, {dry} &amp;", 0x102030),
                new MapClass(number, "=1+1", 0)));
    Labels read = LabelRasters.read(map(name, legend, Metadata.none()));
    assertThat(read.legend()).isEqualTo(legend);
    assertThat(read.pixels()).containsExactly(1, 2, 3);
    assertThat(read.numbers()).containsExactly(1, number, number);
  }

  @ParameterizedTest
  @ValueSource(strings = {"laea-point.tif", "south-up.nc"})
  void anEpsgSystemSurvivesEnviAndGeoTiff(String name) throws IOException {
    Metadata last = through("b.tif", through("a.hdr", metadata(Fixtures.copy(name, folder))));
    assertThat(last.georeference().withCrs(null))
        .isEqualTo(Georeference.northUp(4e6, 3e6, 30, 30, null));
    assertThat(last.georeference().crs().epsg()).isEqualTo(3035);
    assertThat(last.pixelSize()).isEqualTo(new PixelSize(30, 30, "m"));
    assertThat(Files.readString(folder.resolve("a.hdr")))
        .contains("AXIS[\"Northing\",NORTH],AXIS[\"Easting\",EAST]");
  }

  @Test
  void aProjectionWithoutACodeSurvivesEnviAndGeoTiff() throws IOException {
    Metadata last =
        through("b.tif", through("a.hdr", metadata(Fixtures.copy("own-albers.tif", folder))));
    assertThat(last.georeference().crs().definition())
        .contains(
            "+proj=aea +lat_0=23 +lon_0=-96 +lat_1=29.5 +lat_2=45.5 +x_0=0 +y_0=0 +datum=WGS84");
  }

  @ParameterizedTest
  @ValueSource(strings = {"b.tif", "b.hdr"})
  void aRotatedUtmGridLiesWhereGdalPutsIt(String name) throws IOException {
    Metadata cube =
        envi("map info={UTM, 1, 1, 395784, 3778085, 2, 2, 11, South, WGS-84, rotation=-2}");
    Georeference place = through(name, cube).georeference();
    assertThat(
            new double[] {
              place.originX(),
              place.xPerColumn(),
              place.xPerRow(),
              place.originY(),
              place.yPerColumn(),
              place.yPerRow()
            })
        .containsExactly(
            new double[] {
              395784,
              1.998781654038192,
              -0.06979899340500194,
              3778085,
              -0.06979899340500194,
              -1.998781654038192
            },
            within(1e-12));
    assertThat(place.crs().epsg()).isEqualTo(32711);
  }

  private Metadata envi(String keys) throws IOException {
    Files.write(folder.resolve("a.img"), new byte[1]);
    return metadata(
        Files.writeString(folder.resolve("a.hdr"), "samples=1\nlines=1\ndata type=1\n" + keys));
  }

  @Test
  void worldMercatorDoesNotBecomeWebMercator() throws IOException {
    Metadata cube =
        envi(
            """
            map info={Mercator_1SP, 1, 1, 1113195, 6413525, 10, 10}
            coordinate system string={PROJCS["M",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",
            SPHEROID["WGS_1984",6378137.0,298.257223563]]],PROJECTION["Mercator"],
            PARAMETER["Standard_Parallel_1",0.0],UNIT["Meter",1.0]]}""");
    assertThat(through("b.tif", cube).georeference().crs().epsg()).isEqualTo(3395);
  }

  @Test
  void anEnviDatumIsLookedUpByItsNameOrElseCountsAsUnsure() throws IOException {
    String info = "map info={UTM, 1, 1, 400000, 4000000, 2, 2, 54, North, %s}";
    assertThat(through("b.tif", envi(info.formatted("Tokyo"))).georeference().crs().epsg())
        .isEqualTo(3095);
    GeodeticSystem own =
        GeodeticSystem.of(envi(info.formatted("Own")).georeference().crs()).orElseThrow();
    assertThat(own.uncertaintyTo(GeodeticSystem.of(Crs.ofEpsg(4326, 0)).orElseThrow()))
        .isGreaterThan(500);
  }

  @Test
  void degreesOfARecentDatumStayDegrees() {
    Georeference grid = Georeference.northUp(2, 48, 0.1, 0.1, Crs.ofEpsg(9777, 0));
    Crs read = through("b.tif", Metadata.none().withGeoreference(grid)).georeference().crs();
    assertThat(read.epsg()).isEqualTo(9777);
    assertThat(GeodeticSystem.of(read).orElseThrow().geographic()).isTrue();
  }

  @Test
  void aWorldFilePlacesTheCentreOfTheFirstPixel() throws IOException {
    Files.writeString(folder.resolve("lzma.tfw"), "30\n0\n0\n-30\n1015\n1985\n");
    assertThat(metadata(Fixtures.copy("lzma.tif", folder)).georeference())
        .isEqualTo(Georeference.northUp(1000, 2000, 30, 30, null));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.tif", "a.hdr"})
  void bandsKeepWhatIsKnownOfThem(String name) {
    Metadata bands =
        Metadata.none()
            .withBandNames(List.of("a", "b", "c"))
            .withBadBands(Set.of(1))
            .withNoData(-9.0)
            .withGains(Gains.uniform(3, 2, 1))
            .withWavelengths(new Wavelengths(new double[] {0.4, 0.5, 0.6}, "µm"));
    assertThat(metadata(stack(name, bands))).usingRecursiveComparison().isEqualTo(bands);
  }

  private Path stack(String name, Metadata metadata) {
    try (Outputs outputs = Outputs.protecting(List.of())) {
      try (RasterWriter writer =
          new RasterWriter(
              folder.resolve(name), outputs, new Box(20, 18, 3), SampleType.FLOAT32, metadata)) {
        writer.write(Region.of(20, 18), Fixtures.values());
      }
      outputs.commit();
    }
    return folder.resolve(name);
  }

  @Test
  void plainImageJOpensEveryBandOfAStackAndTheColoursOfAMap() {
    ImageStack stack =
        new Opener().openImage(stack("a.tif", Metadata.none()).toString()).getStack();
    assertThat(IntStream.range(0, stack.size()).mapToDouble(band -> stack.getVoxel(19, 17, band)))
        .containsExactly(1757.0, 2757.0, 3757.0);
    Path map = map("b.tif", new Legend(List.of(new MapClass(1, "a", 0x102030))), Metadata.none());
    assertThat(new Opener().openImage(map.toString()).getProcessor().getColorModel().getRGB(1))
        .isEqualTo(0xFF102030);
  }

  @Test
  void anUnknownExtensionIsRefused() {
    assertThatThrownBy(() -> stack("a.png", Metadata.none()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("a.png", ".tif", ".hdr");
  }
}
