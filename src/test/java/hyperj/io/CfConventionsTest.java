package hyperj.io;

import static java.lang.Float.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hyperj.Cubes;
import hyperj.cli.Run;
import hyperj.cube.Cube;
import hyperj.cube.Georeference;
import hyperj.cube.Region;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CfConventionsTest {
  private static final String UTM_33 =
      "grid_mapping_name=transverse_mercator longitude_of_central_meridian=15 scale_factor_at_central_meridian=0.9996 semi_major_axis=6378137 inverse_flattening=298.257223563";

  @TempDir Path folder;

  /** Of one pixel whose stored values are -9, -1, 0, 50, 100 and 101. */
  private float[] spectrum(Object... attributes) {
    short[][][] values = {{{-9, -1, 0, 50, 100, 101}}};
    Path file = new Hdf5Writer(folder.resolve("a.nc")).with("a", values, attributes).save();
    try (Cube cube = CubeFiles.open(file, "a")) {
      return cube.read(cube.bounds());
    }
  }

  @Test
  void everyWayToMarkAValueAsMissingCounts() {
    assertThat(spectrum("_FillValue", (short) -9, "missing_value", new short[] {-1, 50}))
        .isEqualTo(new float[] {NaN, NaN, 0, NaN, 100, 101});
    assertThat(spectrum("valid_range", new short[] {0, 100}, "scale_factor", 0.5))
        .isEqualTo(new float[] {NaN, NaN, 0, 25, 50, NaN});
    assertThat(spectrum("valid_min", (short) -1)).isEqualTo(new float[] {NaN, -1, 0, 50, 100, 101});
    assertThat(spectrum("valid_max", (short) -2, "_Unsigned", "true"))
        .isEqualTo(new float[] {65_527, NaN, 0, 50, 100, 101});
  }

  @Test
  void aRangeInFloatingPointIsOneOfMeasurementsWhereTheTypeReachesIt() {
    assertThat(spectrum("valid_range", new float[] {0, 1}, "scale_factor", 0.01))
        .isEqualTo(new float[] {NaN, NaN, 0, 0.5f, 1, NaN});
    assertThat(spectrum("valid_range", new float[] {0, 100}, "scale_factor", 0.001))
        .isEqualTo(new float[] {NaN, NaN, 0, 0.05f, 0.1f, NaN});
  }

  @Test
  void integersThatNetCdfLeftUnwrittenAreMissing() throws IOException {
    float[] values = Run.values(Fixtures.copy("unwritten.nc", folder));
    assertThat(Arrays.copyOfRange(values, 599, 601)).isEqualTo(new float[] {NaN, 1000});
  }

  @Test
  void scalesMayBeListsOrText() {
    assertThat(spectrum("scale_factor", new double[] {1, 2, 3, 4, 5, 6}, "add_offset", "0.5"))
        .containsExactly(-8.5f, -1.5f, 0.5f, 200.5f, 500.5f, 606.5f);
    assertThatThrownBy(() -> spectrum("scale_factor", new double[] {1, 2}))
        .hasMessageContainingAll("a.nc", "scale_factor", "one for each band");
  }

  @Test
  void eachBandVariableHasItsOwnScaleAndFillValue() {
    short[][] values = {{4, 8}, {2, 2}};
    Path file =
        new Hdf5Writer(folder.resolve("a.nc"))
            .with("Band1", values, "scale_factor", 0.5, "_FillValue", (short) 8)
            .with("Band2", values, "scale_factor", 0.25, "add_offset", 1.0, "_FillValue", (short) 4)
            .save();
    assertThat(Run.values(file)).isEqualTo(new float[] {2, NaN, NaN, 3, 1, 1.5f, 1, 1.5f});
  }

  /** With rows from south to north, 10 m apart. The mapping's attributes are name=value. */
  private Path mapped(String unit, double metres, String mapping) {
    Object[] attributes =
        Arrays.stream(mapping.split(" ", -1))
            .map(pair -> pair.split("=", 2))
            .flatMap(
                pair ->
                    Stream.of(
                        pair[0],
                        pair[1].matches("[-\\d.,]+")
                            ? Stream.of(pair[1].split(",", -1))
                                .mapToDouble(Double::parseDouble)
                                .toArray()
                            : pair[1]))
            .toArray();
    return new Hdf5Writer(folder.resolve("a.nc"))
        .with("data/cube", Hdf5Writer.cube("byx"), "dims", "band y x", "grid_mapping", "crs: x y")
        .with("x", Cubes.steps(500_005 / metres, 10 / metres, 20), "units", unit)
        .with("y", Cubes.steps(5_399_825 / metres, 10 / metres, 18), "units", unit)
        .with("crs", 0, attributes)
        .save();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "m|1|" + UTM_33 + " false_easting=500000",
        "km|1000|" + UTM_33 + " false_easting=500",
        "km|1000|" + UTM_33 + " false_easting=500000",
        "km|1000|epsg_code=EPSG:32633",
        "yard|0.9144|epsg_code=EPSG:32633",
        "m|1|crs_wkt=PROJCRS[\"UTM\",CS[Cartesian,2],AXIS[\"E\",east,LENGTHUNIT[\"metre\",1]],ID[\"EPSG\",32633]]"
      })
  void aGridMappingPlacesTheCubeNorthUpInMetres(String unit, double metres, String mapping) {
    try (Cube cube = CubeFiles.open(mapped(unit, metres, mapping))) {
      Georeference place = cube.metadata().georeference();
      assertThat(place.crs().epsg()).isEqualTo(32633);
      assertThat(
              new double[] {
                place.mapX(0, 0), place.mapY(0, 0), place.mapX(20, 18), place.mapY(20, 18)
              })
          .containsExactly(new double[] {500_000, 5_400_000, 500_200, 5_399_820}, within(1e-6));
      assertThat(cube.read(Region.of(1, 1))).containsExactly(1700, 2700, 3700);
    }
  }

  /** The expected parameters are those of EPSG:5070, 3031 and 2154. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "albers_conical_equal_area standard_parallel=29.5,45.5 latitude_of_projection_origin=23 longitude_of_central_meridian=-96|+proj=aea +lat_0=23 +lon_0=-96 +lat_1=29.5 +lat_2=45.5",
        "polar_stereographic standard_parallel=-71 latitude_of_projection_origin=-90 straight_vertical_longitude_from_pole=0|+proj=stere +lat_0=-90 +lat_ts=-71 +lon_0=0",
        "lambert_conformal_conic standard_parallel=49,44 latitude_of_projection_origin=46.5 longitude_of_central_meridian=3 false_northing=6600000|+proj=lcc +lat_0=46.5 +lon_0=3 +lat_1=49 +lat_2=44 +y_0=6600000"
      })
  void parametersAloneGiveAProjection(String mapping, String proj) {
    try (Cube cube = CubeFiles.open(mapped("m", 1, "grid_mapping_name=" + mapping))) {
      assertThat(cube.metadata().georeference().crs().proj().split(" ", -1))
          .contains(proj.split(" ", -1));
    }
  }

  @Test
  void aGridWithoutCoordinatesHasTheTransformOfItsMapping() {
    Path file =
        new Hdf5Writer(folder.resolve("a.nc"))
            .with("a", Hdf5Writer.cube("yxb"), "coordinates", "spatial_ref")
            .with("spatial_ref", 0, "epsg_code", 32_633, "GeoTransform", "100 4 3 900 3 -4")
            .save();
    try (Cube cube = CubeFiles.open(file)) {
      assertThat(cube.metadata().georeference().withCrs(null))
          .isEqualTo(new Georeference(100, 4, 3, 900, 3, -4, null));
    }
  }

  @Test
  void aGridMappingThatIsNotUnderstoodIsTold() {
    Path file = mapped("m", 1, "grid_mapping_name=geostationary");
    assertThat(Run.of("info", "--cube", file).succeeded().err()).contains("grid mapping 'crs'");
  }
}
