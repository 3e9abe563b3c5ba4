package hyperj.io.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hyperj.cube.Crs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Map coordinates are those of GDAL 3.6. */
class GeodeticSystemTest {
  private static final GeodeticSystem WGS84 = system("EPSG:4326");

  private static GeodeticSystem system(String definition) {
    return GeodeticSystem.of(CoordinateSystems.parse(definition)).orElseThrow();
  }

  static void assertPlaces(Crs crs, double metres, double lon, double lat, double x, double y) {
    GeodeticSystem system = GeodeticSystem.of(crs).orElseThrow();
    double[] point = {lon, lat};
    WGS84.to(system).accept(point);
    assertThat(point).containsExactly(new double[] {x, y}, within(metres));
    system.to(WGS84).accept(point);
    assertThat(point).containsExactly(new double[] {lon, lat}, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          EPSG:5880|-43.2|-22.9|6107064.06|7425918.00|0.02
          EPSG:3395|10|50|1113194.91|6413524.59|0.02
          EPSG:3857|10|60|1113194.91|8399737.89|0.02
          EPSG:3994|170|-45|5889462.96|-4225897.13|0.02
          EPSG:4087|20|30|2226389.82|3339584.72|0.02
          EPSG:3375|101.7|3.1|411518.89|343073.69|0.02
          EPSG:2263|-73.9|40.7|1011978.08|194321.17|0.02
          EPSG:2053|28.2|-26.1|80027.84|2888159.25|0.02
          EPSG:3031|100|-75|1613886.44|-284571.72|0.02
          EPSG:6933|30|40|2894588.41|4707084.17|0.02
          EPSG:3006|24|66|907351.98|7349217.67|0.02
          EPSG:2100|23.7|38|473511.08|4205569.56|0.02
          EPSG:2056|8.5|47.4|2680120.18|1250450.28|1
          EPSG:27572|2.35|48.85|600990.89|2427961.51|3
          +proj=stere +lat_0=0 +lon_0=10 +x_0=1000 +y_0=2000 +ellps=WGS84|13|49|266232.37|5792926.47|0.1
          +proj=lcc +lat_1=45 +lat_0=0 +lon_0=10 +x_0=1000 +y_0=2000 +ellps=WGS84|13|49|221012.67|5937183.47|0.1
          +proj=aea +lat_1=40 +lat_2=55 +lat_0=30 +lon_0=10 +x_0=1000 +y_0=2000 +R=6371000|13|49|217956.91|2110228.38|0.1
          EPSG:4807|2.35|48.85|0.0149931|54.2778547|0.00003
          EPSG:5513|14.4|50.1|1041424.28|744125.86|15
          EPSG:6991|35|32|200137.81|656336.67|0.1
          EPSG:5937|-90|75|2290782.59|350889.99|0.1
          EPSG:26711|-117|34|500079.28|3761959.57|10
          +proj=omerc +lat_0=4 +lonc=115 +alpha=53.31582047222222 +gamma=53.13010236111111 +k=0.99984 +x_0=590476.87 +y_0=442857.65 +ellps=evrstSS +towgs84=-679,669,-48|116|5.9|700223.05|653451.53|0.02
          +proj=sinu +ellps=WGS84|30|50|2150872.61|5540847.04|0.02
          +proj=sinu +R=6371007.181|30|50|2144244.05|5559752.60|0.02
          +proj=eqc +lat_ts=40 +datum=WGS84|30|50|2558270.32|5565974.54|0.02
          +proj=utm +zone=20 +a=6378137 +rf=298.257222101|-61.5|3.2|666672.98|353821.65|0.02
          """)
  void pointsGoWhereGdalPutsThemAndBack(
      String system, double lon, double lat, double x, double y, double metres) {
    assertPlaces(CoordinateSystems.parse(system), metres, lon, lat, x, y);
  }

  @Test
  void aLinkIsNotAMetre() {
    assertThat(CoordinateSystems.ofEpsg(3140).metresPerUnit()).isEqualTo(0.201168);
  }

  @Test
  void aFilesUnitCountsBeforeThatOfItsCode() {
    assertPlaces(Crs.ofEpsg(31974, 1000), 1e-4, -61.5, 3.2, 666.67298, 353.82165);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EPSG:9377",
        "+proj=longlat +pm=paris",
        "+proj=eqdc +lat_1=40",
        "+proj=tmerc +towgs84=a"
      })
  void whatCannotBeComputedIsNotGuessed(String definition) {
    assertThat(GeodeticSystem.of(CoordinateSystems.parse(definition))).isEmpty();
  }

  @Test
  void onlyAChangeOfDatumIsUncertain() {
    assertThat(system("EPSG:7855").uncertaintyTo(WGS84)).isZero();
    assertThat(system("EPSG:23032").uncertaintyTo(system("EPSG:4230"))).isZero();
    assertThat(system("EPSG:23032").uncertaintyTo(WGS84)).isGreaterThan(10);
    assertThat(system("+proj=utm +zone=32 +ellps=intl").uncertaintyTo(WGS84)).isGreaterThan(500);
  }
}
