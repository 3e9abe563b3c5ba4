package hyperj.io.crs;

import static hyperj.io.crs.GeodeticSystemTest.assertPlaces;
import static org.assertj.core.api.Assertions.assertThat;

import hyperj.cube.Crs;
import hyperj.cube.Georeference;
import hyperj.cube.Region;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Names are spelt, and points placed, as by GDAL 3.6. */
class WktReaderTest {
  private static String parameters(String pairs) {
    return Stream.of(pairs.split(";"))
        .map(pair -> "PARAMETER['" + pair.replace("=", "',") + "]")
        .collect(Collectors.joining(","));
  }

  private static Crs read(String text) {
    return WktReader.read(text.replace('\'', '"'));
  }

  private static Crs esri(String name, String datum, String axes, String method, String pairs) {
    return read(
        "PROJCS['%s',GEOGCS['GCS_%s',DATUM['D_%s',SPHEROID['s',%s]],PRIMEM['Greenwich',0.0],UNIT['Degree',0.0174532925199433]],PROJECTION['%s'],%s,UNIT['Meter',1.0]]"
            .formatted(name, datum, datum, axes, method, parameters(pairs)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2154|RGF_1993_Lambert_93|RGF_1993|6378137.0,298.257222101|Lambert_Conformal_Conic|False_Easting=700000;False_Northing=6600000;Central_Meridian=3;Standard_Parallel_1=49;Standard_Parallel_2=44;Latitude_Of_Origin=46.5|2.35|48.85|652301.56|6861302.73
          31974|SIRGAS_2000_UTM_Zone_20N|SIRGAS_2000|6378137.0,298.257222101|Transverse_Mercator|False_Easting=500000;Central_Meridian=-63;Scale_Factor=0.9996|-61.5|3.2|666672.98|353821.65
          3395|WGS_1984_World_Mercator|WGS_1984|6378137.0,298.257223563|Mercator|Central_Meridian=0;Standard_Parallel_1=0|10|50|1113194.91|6413524.59
          3857|WGS_1984_Web_Mercator_Auxiliary_Sphere|WGS_1984|6378137.0,298.257223563|Mercator_Auxiliary_Sphere|Central_Meridian=0|10|60|1113194.91|8399737.89
          3857|WGS_84_Pseudo_Mercator|WGS_1984|6378137.0,298.257223563|Mercator|central_meridian=0|10|60|1113194.91|8399737.89
          2100|Greek_Grid|Greek_Geodetic_Reference_System_1987|6378137.0,298.257222101|Transverse_Mercator|False_Easting=500000;Central_Meridian=24;Scale_Factor=0.9996|23.7|38|473511.08|4205569.56
          28992|RD_New|Amersfoort|6377397.155,299.1528128|Double_Stereographic|False_Easting=155000;False_Northing=463000;Central_Meridian=5.38763888888889;Scale_Factor=0.9999079;Latitude_Of_Origin=52.1561605555556|4.9|52.4|121841.81|490351.66
          2056|CH1903+_LV95|CH1903+|6377397.155,299.1528128|Hotine_Oblique_Mercator_Azimuth_Center|False_Easting=2600000;False_Northing=1200000;Azimuth=90;Longitude_Of_Center=7.43958333333333;Latitude_Of_Center=46.9524055555556|8.5|47.4|2680120.18|1250450.28
          0|MODIS|WGS_1984|6371007.181,0|Sinusoidal|Central_Meridian=0|30|50|2144244.05|5559752.60
          """)
  void esrisTextGivesThePlaceAndTheCode(
      int code,
      String name,
      String datum,
      String axes,
      String method,
      String pairs,
      double lon,
      double lat,
      double x,
      double y) {
    Crs crs = esri(name, datum, axes, method, pairs);
    assertPlaces(crs, 1, lon, lat, x, y);
    assertThat(CoordinateSystems.identify(crs)).isEqualTo(code);
  }

  @Test
  void aProjectionWithoutATranslationIsFoundByItsName() {
    String bessel = "6377397.155,299.1528128";
    assertThat(esri("S-JTSK_Krovak_East_North", "S_JTSK", bessel, "Krovak", "X_Scale=-1").epsg())
        .isEqualTo(5514);
    assertThat(esri("Own", "S_JTSK", bessel, "Krovak", "X_Scale=-1").definition()).isEmpty();
  }

  @Test
  void aCodeThatIsTooNewForTheRegistryIsComputedFromVersion2AndWrittenAsVersion1() {
    Crs crs =
        read(
            "PROJCRS['MAGNA-SIRGAS / Origen-Nacional',BASEGEOGCRS['MAGNA-SIRGAS',DATUM['Marco',ELLIPSOID['GRS 1980',6378137,298.257222101]],ID['EPSG',4686]],CONVERSION['c',METHOD['Transverse Mercator'],"
                + parameters(
                    "Latitude of natural origin=4;Longitude of natural origin=-73;Scale factor at natural origin=0.9992;False easting=5000,LENGTHUNIT['km',1000];False northing=2000000")
                + "],CS[Cartesian,2],AXIS['(N)',north],AXIS['(E)',east],LENGTHUNIT['metre',1],ID['EPSG',9377]]");
    Crs again = read(WktWriter.write(crs));
    assertThat(again.wkt()).startsWith("PROJCS");
    for (Crs each : new Crs[] {crs, again}) {
      assertThat(each.epsg()).isEqualTo(9377);
      assertPlaces(each, 0.02, -74.1, 4.6, 4878030.56, 2066389.15);
    }
  }

  @Test
  void version2MayCountInGradsFromParis() {
    String grad = "ANGLEUNIT['grad',0.0157079632679489]";
    Crs crs =
        read(
            "PROJCRS['II',BASEGEOGCRS['NTF (Paris)',DATUM['d',ELLIPSOID['e',6378249.2,293.466021293627]],PRIMEM['Paris',2.5969213,%s]],CONVERSION['c',METHOD['Lambert Conic Conformal (1SP)'],%s],AXIS['X',east,LENGTHUNIT['metre',1]]]"
                .formatted(
                    grad,
                    parameters(
                        "Latitude of natural origin=52,"
                            + grad
                            + ";Scale factor at natural origin=0.99987742;False easting=600000;False northing=2200000")));
    assertPlaces(crs, 3, 2.35, 48.85, 600990.89, 2427961.51);
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void damagedTextNeitherThrowsNorHangs() {
    String pairs =
        "Central_Meridian=9;Azimuth=50;Latitude_Of_Origin=45;Standard_Parallel_1=40;Scale_Factor=1";
    String[] wrong = {"0", "-1", "90", "1e300", "1e-300", "1e999", "NaN", "x", "", "]", "A[", "\""};
    MapProjection[] methods = MapProjection.values();
    Random random = new Random(1);
    for (int trial = 0; trial < 600; trial++) {
      String text =
          esri("n", "unknown", "6378388,297", methods[trial % methods.length].wktName(), pairs)
              .wkt();
      List<MatchResult> numbers = Pattern.compile("(?<=,)[\\d.]+").matcher(text).results().toList();
      MatchResult hit = numbers.get(random.nextInt(numbers.size()));
      Crs crs =
          WktReader.read(
              text.substring(0, hit.start())
                  + wrong[random.nextInt(wrong.length)]
                  + text.substring(hit.end()));
      Georeference grid = Georeference.northUp(1e5, 1e5, 30, 30, crs);
      GroundAreas.of(grid, Region.of(2, 2))
          .ifPresent(areas -> assertThat(areas.at(1, 1)).isPositive());
    }
  }

  @Test
  void aSphereUnderACommonDatumsNameIsWrittenAsASphere() {
    Crs crs = CoordinateSystems.of("+proj=sinu", "WGS 84", "+R=6371007.181", 1);
    assertPlaces(read(WktWriter.write(crs)), 0.02, 30, 50, 2144244.05, 5559752.60);
  }

  @Test
  void aBoundSystemBringsItsShift() {
    Crs crs =
        read(
            "BOUNDCRS[SOURCECRS[PROJCRS['unknown',BASEGEOGCRS['unknown',DATUM['own',ELLIPSOID['Bessel',6377397.155,299.1528128]]],CONVERSION['c',METHOD['Transverse Mercator'],PARAMETER['Longitude of natural origin',9]],AXIS['(E)',east,LENGTHUNIT['foot',0.3048]]]],TARGETCRS[GEOGCRS['WGS 84',ID['EPSG',4326]]],ABRIDGEDTRANSFORMATION['t',METHOD['Position Vector transformation (geog2D domain)'],"
                + parameters("x=100;y=200;z=300;rx=4;ry=5;rz=6;s=1.000007")
                + "]]");
    assertPlaces(crs, 0.1, 10, 50, 234583.30, 18178250.22);
  }
}
