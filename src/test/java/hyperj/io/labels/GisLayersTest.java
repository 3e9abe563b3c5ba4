package hyperj.io.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.Cubes;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Region;
import hyperj.cube.Scene;
import hyperj.task.BadInputException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Shapefiles and GeoPackages. The pixels are those that GDAL 3.6 burns from the same layers. */
class GisLayersTest extends LabelFixture {
  private static final String AREAS = "1111.222 1..1..22 1..1...2 1111.... .....22. .....22.";

  /** Where the rows begin in the table of each shapefile, and the length of one. */
  private static final int FIRST_ROW = 97;

  private static final int ROW = 105;

  private Path unpacked(Map<String, byte[]> parts) {
    parts.forEach((extension, bytes) -> write("fields." + extension, bytes));
    return folder.resolve("fields.shp");
  }

  private Path geoPackage(String... changes) throws SQLException {
    Path file = write("my layers #1.gpkg", resource("layers.gpkg"));
    try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement statement = database.createStatement()) {
      for (String change : changes) {
        statement.execute(change);
      }
    }
    return file;
  }

  @ParameterizedTest
  @CsvSource({
    "areas," + AREAS,
    "degrees," + AREAS,
    "lines,1......2 .11....2 ...11.2. ......2. ......2. 111.....",
    "points,........ .1...... ........ ........ ......2. ........",
    "clusters,1....... ........ ........ ..1..... ........ .......2"
  })
  void eachKindOfShapeTakesThePixelsThatGdalBurns(String layer, String expected)
      throws IOException, SQLException {
    for (Labels labels :
        List.of(
            labels(unpacked(shapefile(layer)), MAPPED, null),
            labels(write("all.zip", resource("shapefiles.zip")), MAPPED, layer),
            labels(geoPackage(), MAPPED, layer))) {
      assertThat(names(labels)).containsExactly("blé", "eau");
      assertThat(picture(labels)).isEqualTo(expected);
    }
    assertThat(heard.warnings).isEmpty();
  }

  @Test
  void arcsHoldTheCentresWithinTheirRadius() throws SQLException {
    assertThat(picture(labels(geoPackage(), MAPPED, "curves")))
        .isEqualTo(".....2.. .11..22. 1111.222 1111.222 .11..22. .....2..");
  }

  @ParameterizedTest
  @ValueSource(strings = {"SHP", "DBF", "PRJ"})
  void anyFileOfAShapefileStandsForAllWhichOutputsKeepOff(String given) throws IOException {
    shapefile("areas")
        .forEach((extension, bytes) -> write("A." + extension.toUpperCase(Locale.ROOT), bytes));
    Scene scene = LabelFiles.read(folder.resolve("A." + given), MAPPED, null, heard.task());
    assertThat(picture(scene.labels())).isEqualTo(AREAS);
    assertThat(scene.cube().files()).hasSize(5);
  }

  @Test
  void aSystemThatIsNotUnderstoodGetsAWarning() throws IOException {
    Map<String, byte[]> parts = shapefile("areas");
    parts.put("prj", Arrays.copyOf(parts.get("prj"), 50));
    assertThat(picture(labels(unpacked(parts), MAPPED, null))).isEqualTo(AREAS);
    read(
        """
        {"crs": {"properties": {"name": "ESRI:102100"}}, "features": [
          {"geometry": {"type": "Point", "coordinates": [1, 2]}, "properties": {"class": "a"}}]}
        """,
        MAPPED,
        null);
    assertThat(heard.warnings).hasSize(2).allMatch(warning -> warning.contains("not understood"));
  }

  @Test
  void aMaskNeedsOnlyTheShapes() throws IOException {
    Path file = write("alone.shp", shapefile("areas").get("shp"));
    try (Cube mask = LabelFiles.mask(file, MAPPED, heard.task())) {
      assertThat(mask.read(new Region(0, 1, 8, 1))).containsExactly(1, 0, 0, 1, 0, 0, 1, 1);
    }
    assertThatThrownBy(() -> labels(file, MAPPED, null)).hasMessageContaining("gives no class");
    assertThat(names(labels(file, MAPPED, "layer name"))).containsExactly("alone");
  }

  @Test
  void aDeletedRowTakesItsShapeAlongAndTheIndexPassesOverAnOldShape() throws IOException {
    Map<String, byte[]> parts = shapefile("clusters");
    parts.get("dbf")[FIRST_ROW] = '*';
    assertThat(points(labels(unpacked(parts), MAPPED, null))).containsExactly("eau 7,5");
    ByteBuffer index = ByteBuffer.wrap(parts.get("shx"));
    index.putLong(108, index.getLong(100));
    assertThat(points(labels(unpacked(parts), MAPPED, null))).containsExactly("eau 0,0", "eau 2,3");
  }

  @ParameterizedTest
  @CsvSource({
    "1251,0,windows-1251,вода",
    "ANSI 1251,87,windows-1251,вода",
    "88592,0,ISO-8859-2,łąka",
    "936,0,GBK,水体",
    "'',77,GBK,水体",
    "'',87,UTF-8,水体"
  })
  void namesAreInTheEncodingThatTheShapefileStates(
      String codePage, byte language, String encoding, String name) throws IOException {
    Map<String, byte[]> parts = shapefile("clusters");
    byte[] text = name.getBytes(Charset.forName(encoding));
    ByteBuffer.wrap(parts.get("dbf"))
        .put(29, language)
        .put(FIRST_ROW + 1, text)
        .put(FIRST_ROW + ROW + 1, text);
    parts.put("cpg", codePage.getBytes(StandardCharsets.US_ASCII));
    assertThat(names(labels(unpacked(parts), MAPPED, "class"))).containsExactly(name);
  }

  @Test
  void aClassNumberMayHaveAnExponent() throws IOException {
    Map<String, byte[]> parts = shapefile("clusters");
    byte[] twelve = "%24s".formatted("1.20000000000e+001").getBytes(StandardCharsets.US_ASCII);
    ByteBuffer.wrap(parts.get("dbf")).put(FIRST_ROW + ROW - twelve.length, twelve);
    assertThat(labels(unpacked(parts), MAPPED, "crop").numbers()).containsExactly(12, 12, 4);
  }

  @Test
  void aFieldOfALayerIsNamedWithIt() throws SQLException {
    for (Path file : List.of(geoPackage(), write("all.zip", resource("shapefiles.zip")))) {
      Labels labels = labels(file, MAPPED, "Points.crop");
      assertThat(labels.numbers()).containsExactly(7, 4);
      assertThat(names(labels)).containsExactly("eau", "blé");
    }
  }

  @Test
  void severalLayersAreNotJoinedUnasked() throws SQLException {
    Path file = geoPackage();
    assertThatThrownBy(() -> labels(file, MAPPED, null))
        .hasMessageContainingAll("areas, clusters, curves", "--label-field LAYER");
    assertThatThrownBy(() -> LabelFiles.mask(file, MAPPED, heard.task()))
        .hasMessageContaining("ogr2ogr");
  }

  @Test
  void ofTwoLayersTheOneWithClassesIsTakenOrEachIsAClass() throws SQLException {
    Path file =
        geoPackage(
            "DELETE FROM gpkg_geometry_columns WHERE table_name NOT IN ('points', 'degrees')",
            "ALTER TABLE degrees RENAME COLUMN class TO remark");
    assertThat(points(labels(file, MAPPED, null))).containsExactly("blé 1,1", "eau 6,4");
    Labels both = labels(file, MAPPED, "layer name");
    assertThat(names(both)).containsExactly("degrees", "points");
    assertThat(picture(both)).isEqualTo("1111.111 12.1..11 1..1...1 1111.... .....12. .....11.");
  }

  @Test
  void theEditsOfAnOpenGisAreReadAndNothingIsLeftInTheFolder() throws SQLException, IOException {
    Path file = geoPackage("PRAGMA journal_mode = WAL");
    try (Connection gis = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement edit = gis.createStatement()) {
      edit.execute("UPDATE points SET class = 'riz' WHERE class = 'eau'");
      assertThat(names(labels(file, MAPPED, "points"))).containsExactly("blé", "riz");
    }
    labels(file, MAPPED, "points");
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files).containsExactly(file);
    }
  }

  @Test
  void aLayerThatIsAnEndlessQueryIsRefused() throws SQLException {
    Path file =
        geoPackage(
            "DROP TABLE points",
            "CREATE VIEW points AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT max(i) FROM n");
    assertThatThrownBy(() -> labels(file, MAPPED, "points"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("my layers #1.gpkg");
  }

  @Test
  void degreesAreNotTakenForPixels() throws IOException {
    Path file = unpacked(shapefile("degrees"));
    Cube large = Cubes.of("plain.hdr", 20, 60, 1, (x, y, band) -> 1);
    assertThatThrownBy(() -> labels(file, large, null)).hasMessageContaining("no georeference");
  }

  @ParameterizedTest
  @CsvSource({"shp,reaches past its end", "dbf,.dbf file of fields.shp", "shx,its .dbf 2 rows"})
  void aFileThatIsCutShortIsRefused(String part, String cause) throws IOException {
    Map<String, byte[]> parts = shapefile("areas");
    parts.compute(part, (key, bytes) -> Arrays.copyOf(bytes, bytes.length - 8));
    assertThatThrownBy(() -> labels(unpacked(parts), MAPPED, null)).hasMessageContaining(cause);
  }

  @Test
  void aShapefilePastTheLimitIsRefusedUnread() throws IOException {
    Path file = unpacked(shapefile("areas"));
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(1_000_000_001);
    }
    assertThatThrownBy(() -> labels(file, MAPPED, null)).hasMessageContaining("limit of 1 GB");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4979|undefined
          9755|GEOGCRS["WGS 84 (G2139)",DATUM["World Geodetic System 1984",ELLIPSOID["WGS 84",6378137,298.257223563]],CS[ellipsoidal,3],ID["EPSG",9755]]
          """)
  void aSystemWithHeightsOrANewCodeIsFollowed(int code, String text) throws SQLException {
    Path file =
        geoPackage(
            "ALTER TABLE gpkg_spatial_ref_sys ADD definition_12_063 TEXT",
            "UPDATE gpkg_spatial_ref_sys SET organization_coordsys_id = %d, definition = 'undefined', definition_12_063 = '%s' WHERE srs_id = 4326"
                .formatted(code, text));
    assertThat(picture(labels(file, MAPPED, "degrees"))).isEqualTo(AREAS);
  }
}
