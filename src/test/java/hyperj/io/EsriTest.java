package hyperj.io;

import static hyperj.io.SmallFiles.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import hyperj.cli.Run;
import hyperj.cube.Cube;
import hyperj.cube.Georeference;
import hyperj.cube.Region;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EsriTest {
  private static final String SIZE = "NROWS 18;NCOLS 20;NBANDS 3;";
  private static final String UTM =
      "PROJCS[\"WGS_1984_UTM_Zone_33N\",GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]],PROJECTION[\"Transverse_Mercator\"],PARAMETER[\"False_Easting\",500000.0],PARAMETER[\"False_Northing\",0.0],PARAMETER[\"Central_Meridian\",15.0],PARAMETER[\"Scale_Factor\",0.9996],PARAMETER[\"Latitude_Of_Origin\",0.0],UNIT[\"Meter\",1.0]]";

  @TempDir Path folder;

  private Path header(String lines) throws IOException {
    return Files.writeString(folder.resolve("a.hdr"), lines.replace(";", "\r\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "BYTEORDER I;LAYOUT BIL;NBITS 16;BANDROWBYTES 40;TOTALROWBYTES 120|true|0|2|120|40|2160",
        "byteorder M;layout bip;nbits 16 per value;pixeltype signedint|false|0|6|120|2|2160",
        "ByteOrder\tLSBFIRST;Layout = BSQ;TotalRowBytes 120|true|0|2|40|720|2160",
        "BYTEORDER I;NBITS 12;SKIPBYTES 128|true|128|2|120|40|2288",
        "BYTEORDER I;NBITS 16;BANDROWBYTES 44;TOTALROWBYTES 140|true|0|2|140|44|2520",
        "BYTEORDER I;NBITS 16;BANDROWBYTES 120;TOTALROWBYTES 360|true|0|2|120|40|2160",
        "BYTEORDER I;NBITS 16;LAYOUT BSQ;BANDGAPBYTES 10|true|0|2|40|730|2180"
      })
  void everyLayoutIsReadByItsHeaderOrItsData(
      String keys, boolean little, int start, int across, int down, int band, int bytes)
      throws IOException {
    ByteBuffer data =
        ByteBuffer.allocate(bytes).order(little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    float[] values = Fixtures.values();
    for (int i = 0; i < values.length; i++) {
      data.putShort(start + i / 3 % 20 * across + i / 60 * down + i % 3 * band, (short) values[i]);
    }
    for (Path file :
        List.of(Files.write(folder.resolve("a.bil"), data.array()), header(SIZE + keys))) {
      try (Cube cube = CubeFiles.open(file)) {
        Fixtures.assertIsTheCube(cube);
        assertThat(cube.metadata().georeference()).isNull();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "a.bil, NBITS 32, 3217031168",
    "a.bil, NBITS 32;PIXELTYPE SIGNEDINT, -1077936128",
    "a.bil, NBITS 32;NODATA -9999, -1077936128",
    "a.bil, NBITS 32;PIXELTYPE FLOAT, -1.5",
    "a.bil, '', -1.5",
    "a.flt, NODATA_value -9999, -1.5"
  })
  void aTypeThatIsNotStatedIsTakenAsGdalTakesIt(String name, String keys, double value)
      throws IOException {
    Files.write(folder.resolve(name), ByteBuffer.allocate(4).putFloat(-1.5f).array());
    try (Cube cube = CubeFiles.open(header("NROWS 1;NCOLS 1;BYTEORDER M;" + keys))) {
      assertThat(cube.raster().spectrum(0, 0)).containsExactly(value);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ULXMAP 500005;ULYMAP 5399995;XDIM 10;YDIM 10",
        "xllcorner 500000;yllcorner 5399820;cellsize 10",
        "xllcenter 500005,0;yllcenter 5399825,0;cellsize 10,0",
        "ULXMAP 0.5;ULYMAP 0.5;XDIM 1;YDIM 1"
      })
  void thePlaceIsTheHeadersOrElseTheWorldFiles(String keys) throws IOException {
    Files.write(folder.resolve("a.bil"), new byte[1080]);
    Path projection = Files.writeString(folder.resolve("a.PRJ"), UTM);
    String x = keys.contains("0.5") ? "500005" : "1";
    Files.writeString(folder.resolve("a.blw"), "10\n0\n0\n-10\n" + x + "\n5399995\n");
    try (Cube cube = CubeFiles.open(header(SIZE + keys))) {
      Georeference place = cube.metadata().georeference();
      assertThat(place.withCrs(null))
          .isEqualTo(Georeference.northUp(500_000, 5_400_000, 10, 10, null));
      assertThat(place.crs().epsg()).isEqualTo(32633);
      assertThat(cube.files()).anyMatch(file -> file.toString().equalsIgnoreCase("" + projection));
    }
  }

  @Test
  void aCamerasHeaderHasWavelengthsInAnyEncoding() throws IOException {
    Files.write(folder.resolve("a.bil"), new byte[] {7, 8});
    String text = "NROWS 1\nNCOLS 1\nNBANDS 2\nNODATA 8\nWAVELENGTHS\n450.5\n550\nWAVELENGTHS_END";
    try (Cube cube =
        CubeFiles.open(Files.writeString(folder.resolve("a.hdr"), text, StandardCharsets.UTF_16))) {
      assertThat(cube.metadata().wavelengths().values()).containsExactly(450.5, 550);
      assertThat(cube.read(Region.of(1, 1))).containsExactly(7, Float.NaN);
    }
  }

  @Test
  void aGuessedByteOrderAndAnUnreadSystemAreWarnedOf() throws IOException {
    Files.write(folder.resolve("a.bil"), new byte[] {1, 2});
    Files.writeString(folder.resolve("a.prj"), "Projection UTM\nZone 33\n");
    Run run =
        Run.of("info", "--cube", header("NROWS 1;NCOLS 1;NBITS 16"), "--pixel", "0,0", "--json");
    assertThat(run.succeeded().out()).contains("[258]");
    assertThat(run.err()).contains("BYTEORDER I", "a.prj states is not understood");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "NROWS 18|no 'ncols', which an ESRI header needs",
        SIZE + "NBITS 16|has 1,080 bytes, but a.hdr describes 2,160",
        "NROWS 18;NCOLS 20;NBITS 8|Add 'nbands'",
        SIZE + "NBITS 4|gdal_translate",
        SIZE + "NBITS 24|nbits = 24",
        SIZE + "LAYOUT tiles|bil, bip or bsq",
        SIZE + "XDIM ten|xdim = ten",
        "NROWS 18;NCOLS 99999999|past the limit"
      })
  void aBadHeaderIsRefusedWithTheCause(String keys, String cause) throws IOException {
    Files.write(folder.resolve("a.bil"), new byte[1080]);
    assertRefused(header(keys), "a.hdr", cause);
  }
}
