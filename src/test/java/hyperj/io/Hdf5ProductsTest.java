package hyperj.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hyperj.cube.Cube;
import hyperj.cube.Georeference;
import hyperj.cube.Region;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Hdf5ProductsTest {
  private static final short[][][] BANDS = Hdf5Writer.cube("byx");
  private static final Region PIXEL = new Region(1, 2, 1, 1);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "rhot_865, rhot_1610, rhot_2200, false, true",
    "Oa08_radiance, Oa09_radiance, Oa10_radiance, true, true",
    "red, nir, ir, true, true",
    "B8, B8A, B11, false, false"
  })
  void variablesThatAreBandsMakeOneCube(
      String first, String second, String third, boolean stated, boolean known) {
    String attribute = stated ? "wavelength" : "bandwidth";
    Path file =
        new Hdf5Writer(folder.resolve("a.nc"))
            .with(third, BANDS[2], attribute, 2200.0)
            .with(first, BANDS[0], attribute, 865.0)
            .with(second, BANDS[1], attribute, 1610.0)
            .with("lat", BANDS[0])
            .with("mask1", BANDS[0])
            .with("mask2", BANDS[0])
            .save();
    try (Cube cube = CubeFiles.open(file)) {
      Fixtures.assertIsTheCube(cube);
      assertThat(
              cube.metadata().wavelengths() == null ? null : cube.metadata().wavelengths().values())
          .isEqualTo(known ? new double[] {865, 1610, 2200} : null);
    }
  }

  @Test
  void twoSetsOfBandsAreToldApartByName() {
    Hdf5Writer writer = new Hdf5Writer(folder.resolve("a.nc"));
    for (int band = 0; band < 3; band++) {
      writer.with("rhos_" + (500 + band), BANDS[band]).with("rhot_" + (500 + band), BANDS[0]);
    }
    Path file = writer.save();
    assertThatThrownBy(() -> CubeFiles.open(file)).hasMessageContainingAll("rhos (", "rhot (");
    try (Cube cube = CubeFiles.open(file, "rhos")) {
      Fixtures.assertIsTheCube(cube);
    }
  }

  @Test
  void neonsReflectanceHasItsWavelengthsAndItsPlace() {
    String about = "SERC/Reflectance/Metadata/";
    Path file =
        new Hdf5Writer(folder.resolve("a.h5"))
            .with(
                "SERC/Reflectance/Reflectance_Data", Hdf5Writer.cube("yxb"), "Scale_Factor", 1000.0)
            .with(about + "Ancillary_Imagery/Weather_Quality_Indicator", new byte[18][20][2])
            .with(about + "Spectral_Data/Wavelength", new float[] {450, 550, 650})
            .with(about + "Coordinate_System/EPSG Code", "32618")
            .with(
                about + "Coordinate_System/Map_Info",
                "UTM,  1.000,  1.000,  368000.00,  4307000.0,  1.0,  1.0,  18,  North,  WGS-84,  units=Meters, 0")
            .save();
    try (Cube cube = CubeFiles.open(file)) {
      assertThat(cube.read(PIXEL)).containsExactly(0.203f, 1.203f, 2.203f);
      assertThat(cube.metadata().wavelengths().values()).containsExactly(450, 550, 650);
      Georeference place = cube.metadata().georeference();
      assertThat(place.crs().epsg()).isEqualTo(32618);
      assertThat(new double[] {place.mapX(2, 3), place.mapY(2, 3)})
          .containsExactly(368_002, 4_306_997);
    }
  }

  private Path prisma(String level) {
    Object[] attributes = {
      "List_Cw_Vnir",
      new float[] {0, 950, 400},
      "List_Cw_Swir",
      new float[] {2400, 1000, 940},
      "L2ScaleVnirMin",
      1f,
      "L2ScaleVnirMax",
      65_536f,
      "L2ScaleSwirMin",
      0f,
      "L2ScaleSwirMax",
      131_070f,
      "ScaleFactor_Vnir",
      100f,
      "Offset_Vnir",
      2f,
      "ScaleFactor_Swir",
      10f,
      "Epsg_Code",
      32_632,
      "Product_ULcorner_easting",
      545_025f,
      "Product_ULcorner_northing",
      5_001_435f,
      "Product_LRcorner_easting",
      545_595f,
      "Product_LRcorner_northing",
      5_000_925f
    };
    String swath = "HDFEOS/SWATHS/PRS_L" + level;
    return new Hdf5Writer(folder.resolve("a.he5"), attributes)
        .with(swath + "_HCO/Data Fields/VNIR_Cube", Hdf5Writer.cube("ybx"))
        .with(swath + "_HCO/Data Fields/SWIR_Cube", Hdf5Writer.cube("ybx"))
        .with(swath + "_HRC/Data Fields/VNIR_Cube", new short[18][3][20])
        .save();
  }

  @Test
  void prismasSpectrometersMakeOneCubeOfRisingWavelengths() {
    try (Cube cube = CubeFiles.open(prisma("2D"))) {
      assertThat(cube.metadata().wavelengths().values()).containsExactly(400, 950, 1000, 2400);
      assertThat(cube.read(PIXEL)).containsExactly(2204, 1204, 2406, 406);
      assertThat(cube.read(new Region(0, 0, 2, 1), 2, 2))
          .isEqualTo(new float[] {2000, Float.NaN, 2006, 6});
      Georeference place = cube.metadata().georeference();
      assertThat(place.crs().epsg()).isEqualTo(32632);
      assertThat(place.withCrs(null))
          .isEqualTo(Georeference.northUp(545_010, 5_001_450, 30, 30, null));
    }
  }

  @Test
  void oneSpectrometerOfLevelOneGivesRadianceWithoutAPlace() {
    try (Cube cube = CubeFiles.open(prisma("1"), "VNIR_Cube")) {
      assertThat(cube.read(PIXEL)).containsExactly(new float[] {20.03f, 10.03f}, within(1e-5f));
      assertThat(cube.metadata().georeference()).isNull();
    }
  }
}
