package hyperj.io;

import static hyperj.io.PlainTiff.GDAL_METADATA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hyperj.Cubes;
import hyperj.cube.AxisChoice;
import hyperj.cube.Cube;
import hyperj.cube.Metadata;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a file states and HyperJ cannot read must not pass for unstated. */
class MalformedMetadataTest {

  private static final int GDAL_NO_DATA = 42113;
  private static final String TRANSFORM = "<GeoTransform>10, 2, 0, 20, 0, -2</GeoTransform>";

  private final Cubes.Heard heard = new Cubes.Heard();

  @TempDir Path folder;

  private Metadata metadata(Path file) {
    try (Cube cube = CubeFiles.open(file, null, AxisChoice.open(heard.task()))) {
      return cube.metadata();
    }
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path envi(String line) throws IOException {
    write("a.img", "ab");
    return write("a.hdr", "ENVI\nsamples = 1\nlines = 1\nbands = 2\ndata type = 1\n" + line);
  }

  private Path tiff(int tag, String text) throws IOException {
    return new PlainTiff(1, 2, 2, 1).with(tag, text).save(folder.resolve("a.tif"));
  }

  private Path withAuxiliary(String xml) throws IOException {
    write("a.tif.aux.xml", "<PAMDataset>" + xml + "</PAMDataset>");
    return tiff(GDAL_NO_DATA, "");
  }

  private void assertWarned(String... words) {
    assertThat(heard.warnings).singleElement().asString().contains(words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "map info = {UTM, 1, 1, 5OO000, 4000000, 2, 2, 33, North, WGS-84}",
        "map info = {UTM, 1, 1, 500000, 4000000}",
        "map info = {UTM, 1, 1, 500000, 4000000, 0, 2, 33, North, WGS-84}",
        "map info = {UTM, 1, 1, 500000, 4000000, 2, 2, 33N, North, WGS-84}",
        "map info = {UTM, 1, 1, 500000,5, 4000000,5, 2, 2, 33, North, WGS-84}",
        "map info = {UTM, 1, 1, 500000, 4000000, 2, 2, 33, North, WGS-84, rotation=12 deg}",
        "map info = {UTM, 1, 1, 500000, 4000000, 2, 2, 33, North, WGS-84, units=Chains}",
        "pixel size = {2 m, 2 m}",
        "pixel size = {1,5, 1,5, units=Meters}",
        "wavelength = {400, 5OO}"
      })
  void aMalformedDescriptionInAHeaderIsLeftOutWithAWarning(String line) throws IOException {
    Metadata metadata = metadata(envi(line));
    assertThat(metadata.georeference()).isNull();
    assertThat(metadata.pixelSize()).isNull();
    assertWarned("a.hdr has '" + line.substring(0, 10), "not used");
  }

  @Test
  void emptyValuesInAHeaderAreNoFault() throws IOException {
    metadata(envi("map info = {}\npixel size = {0, 0}\nwavelength = { }"));
    assertThat(heard.warnings).isEmpty();
  }

  @Test
  void mapInfoStandsInForTextThatIsCutShort() throws IOException {
    Path file =
        envi(
            "map info = {UTM, 1, 1, 5, 4, 2, 2, 33, North, WGS-84}\ncoordinate system string = {PROJCS[\"x\",}");
    assertThat(metadata(file).georeference().crs().epsg()).isEqualTo(32633);
    assertWarned("a.hdr", "not understood");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Projection UTM\nZone 33",
        "GEOGCS[\"g\",DATUM[\"d\",SPHEROID[\"s\",6378137,298.3]]",
        "GEOGCS[\"g\",DATUM[\"d\",SPHEROID[\"s\",63781e7x,298.3]]]"
      })
  void aSystemThatIsNotUnderstoodGetsAWarning(String text) throws IOException {
    write("a.tfw", "2\n0\n0\n-2\n11\n19\n");
    write("a.prj", text);
    assertThat(metadata(tiff(GDAL_NO_DATA, "")).georeference().crs()).isNull();
    assertWarned("a.prj", "not understood");
    heard.warnings.clear();
    Files.delete(folder.resolve("a.prj"));
    Path file = withAuxiliary("<SRS>" + text + "</SRS>" + TRANSFORM);
    assertThat(metadata(file).georeference().originX()).isEqualTo(10);
    assertWarned("a.tif.aux.xml", "not understood");
  }

  @Test
  void aSystemMayBeACode() throws IOException {
    Path file = withAuxiliary("<SRS>EPSG:25832</SRS>" + TRANSFORM);
    assertThat(metadata(file).georeference().crs().epsg()).isEqualTo(25832);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"None|", "-9999, -9999|-9999", "-1.#INF|-Infinity", "0,5|0.5", "1.#QNAN|NaN"})
  void noDataIsReadAsProgramsPrintIt(String text, Double expected) throws IOException {
    assertThat(String.valueOf(metadata(tiff(GDAL_NO_DATA, text)).noData()))
        .isEqualTo(String.valueOf(expected));
  }

  @Test
  void whatChangesTheMeasurementsMustBeANumber() throws IOException {
    SmallFiles.assertRefused(envi("data ignore value = -99 99"), "a.hdr", "no-data value '-99 99'");
    SmallFiles.assertRefused(tiff(GDAL_NO_DATA, "zero"), "a.tif", "no-data value 'zero'");
    String item = "<Item name='%s' sample='%s' role='%1$s'>%s</Item>";
    SmallFiles.assertRefused(
        tiff(GDAL_METADATA, item.formatted("scale", 0, "1/100")), "a.tif", "scale '1/100'");
    SmallFiles.assertRefused(
        tiff(GDAL_METADATA, item.formatted("scale", "first", 2)), "band 'first'");
    SmallFiles.assertRefused(
        tiff(GDAL_METADATA, "<Item name='NODATA_VALUES'>x</Item>"), "no-data value 'x'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<PAMRasterBand band='1'><Offset>1O</Offset></PAMRasterBand>|offset '1O'",
        "<PAMRasterBand band='1'><NoDataValue>x</NoDataValue></PAMRasterBand>|no-data value 'x'",
        "<GeoTransform>10, 2, 0, 20, 0</GeoTransform>|not six numbers",
        "<GeoTransform>10, 2, x, 0, 20, 0, -2</GeoTransform>|not six numbers"
      })
  void aMalformedItemOfASidecarIsRefused(String xml, String cause) throws IOException {
    SmallFiles.assertRefused(withAuxiliary(xml), "a.tif.aux.xml", cause);
  }

  @Test
  void aMalformedCompanionIsRefused() throws IOException {
    Path header = envi("wavelength = {400, 500}");
    write("a.img.aux.xml", "<PAMDataset><Metadata><MDI key='NODATA_VALUES'>0 0");
    SmallFiles.assertRefused(header, "a.img.aux.xml", "no valid XML");
    write("a.hdr", "ENVI\nfile type = TIFF\nsamples = two\nlines = 2\n");
    Path file = tiff(GDAL_NO_DATA, "");
    SmallFiles.assertRefused(file, "a.hdr", "samples = two");
    write("a.tfw", "2\n0\nO\n-2\n11\n19\n7\n");
    SmallFiles.assertRefused(file, "a.tfw", "six numbers");
  }

  @ParameterizedTest
  @CsvSource({"Metres,2", "Kilometers,2000", "US Feet,0.6096012", "Nautical Miles,3704"})
  void aUnitOfMapInfoMayBeSpeltOtherwise(String unit, double metres) throws IOException {
    Path file = envi("map info = {UTM, 1, 1, 0, 0, 2, 2, 33, North, WGS-84, units=" + unit + "}");
    assertThat(metadata(file).pixelSize().width()).isCloseTo(metres, within(1e-7));
  }
}
