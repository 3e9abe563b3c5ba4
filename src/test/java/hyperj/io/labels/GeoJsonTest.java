package hyperj.io.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.cube.Crs;
import hyperj.cube.Cube;
import hyperj.cube.Georeference;
import hyperj.cube.Labels;
import hyperj.cube.MapClass;
import hyperj.cube.Metadata;
import hyperj.cube.Region;
import hyperj.task.BadInputException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pixels are those that GDAL 3.6 burns, and the map coordinates those of gdaltransform. */
class GeoJsonTest extends LabelFixture {
  private static String feature(String properties, String type, String coordinates) {
    return "{'type':'Feature','properties':{%s},'geometry':{'type':'%s','coordinates':%s}}"
        .formatted(properties, type, coordinates);
  }

  private static String collection(String members, String... features) {
    return ("{'type':'FeatureCollection',"
            + members
            + "'features':["
            + String.join(",", features)
            + "]}")
        .replace('\'', '"');
  }

  private static String point(String properties, double x, double y) {
    return feature(properties, "Point", "[" + x + "," + y + "]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Polygon|[[[1.5,1.5],[5.5,1.5],[5.5,4.5],[1.5,4.5],[1.5,1.5]]]|........ ..1111.. ..1111.. ..1111.. ........ ........",
        "Polygon|[[[-3,0],[9,0],[9,7],[-3,7]],[[1.5,1.5],[5.5,1.5],[5.5,4.5],[1.5,4.5]]]|11111111 11....11 11....11 11....11 11111111 11111111",
        "MultiPolygon|[[[[0,0],[2,0],[2,2],[0,2]]],[[[1,1],[3,1],[3,3],[1,3]]]]|11...... 111..... .11..... ........ ........ ........",
        "LineString|[[0.2,0.3],[6.7,2.9],[4.1,5.5]]|11...... ..111... .....11. .....1.. .....1.. ....1...",
        "LineString|[[0.5,0.5],[4.5,2.5]]|1....... .11..... ...11... ........ ........ ........",
        "MultiPoint|[[0,0],[7.9,5.9,120],[8,1]]|1....... ........ ........ ........ ........ .......1"
      })
  void shapesTakeThePixelsThatGdalBurns(String type, String coordinates, String expected) {
    assertThat(
            picture(
                read(collection("", feature("'class':1", type, coordinates)), PLAIN, null)
                    .labels()))
        .isEqualTo(expected);
  }

  @Test
  void onANorthUpMapCentresOnTheBottomEdgeAreInside() {
    String square =
        "[[[364700,5807500],[365500,5807500],[365500,5806900],[364700,5806900],[364700,5807500]]]";
    assertThat(
            picture(
                read(collection("", feature("'class':1", "Polygon", square)), MAPPED, null)
                    .labels()))
        .isEqualTo("........ ..1111.. ..1111.. ..1111.. ..1111.. ........");
  }

  @ParameterizedTest
  @CsvSource({
    "'',13.0123,52.4012",
    "urn:ogc:def:crs:OGC:1.3:CRS84,13.0123,52.4012",
    "'',364773.4657,5807521.1228",
    "urn:ogc:def:crs:EPSG::4979,13.0123,52.4012",
    "urn:ogc:def:crs:EPSG::4937,13.0123,52.4012",
    "urn:ogc:def:crs:EPSG::7843,13.0123,52.4012",
    "urn:ogc:def:crs:EPSG::9518,13.0123,52.4012",
    "'urn:ogc:def:crs,crs:EPSG::3857,crs:EPSG::5773',1448522.6100,6872995.1937",
    "urn:ogc:def:crs:EPSG::32633,364773.4657,5807521.1228",
    "urn:ogc:def:crs:EPSG:6.6:3857,1448522.6100,6872995.1937",
    "http://www.opengis.net/def/crs/EPSG/0/3857,1448522.6100,6872995.1937"
  })
  void aPointIsPlacedToTheMetreFromAnySystem(String crs, double x, double y) {
    Cube fine =
        PLAIN.withMetadata(
            Metadata.none()
                .withGeoreference(
                    Georeference.northUp(364_770, 5_807_525, 1, 1, Crs.ofEpsg(32633, 1))));
    String named =
        crs.isEmpty() ? "" : "'crs':{'type':'name','properties':{'name':'" + crs + "'}},";
    assertThat(points(read(collection(named, point("'class':'oak'", x, y)), fine, null).labels()))
        .containsExactly("oak 3,3");
  }

  @Test
  void quPathsClassesKeepTheirNamesAndColours() {
    String list =
        "["
            + point(
                "'objectType':'annotation','classification':{'name':'Tumor','color':[200,0,0]}",
                1,
                1)
            + ","
            + point("'classification':{'name':'Stroma','color':[150,200,150]}", 2, 1)
            + ","
            + point("'objectType':'annotation'", 3, 1)
            + "]";
    assertThat(read(list.replace('\'', '"'), PLAIN, null).labels().legend().classes())
        .containsExactly(new MapClass(1, "Stroma", 0x96C896), new MapClass(2, "Tumor", 0xC80000));
    assertThat(heard.warnings).singleElement().asString().contains("1 of the 3", "no class");
  }

  @Test
  void quPathsDerivedClassesAreNamedAsItShowsThem() {
    String text =
        collection(
            "",
            point("'classification':{'name':'Tumor'}", 1, 1),
            point("'classification':{'names':['Tumor','Positive'],'color':[1,2,3]}", 2, 1),
            point("'classification':{'names':['Tumor','Negative']}", 3, 1));
    assertThat(points(read(text, PLAIN, null).labels()))
        .containsExactly("Tumor 1,1", "Tumor: Positive 2,1", "Tumor: Negative 3,1");
  }

  @Test
  void shapesThatAGisDrewOnAnImageWithoutAGeoreferenceHangBelowTheXAxis() {
    String points = point("'class':'a'", 1.5, -0.5) + "," + point("'class':'b'", 6.5, -4.5);
    assertThat(points(read(collection("", points), PLAIN, null).labels()))
        .containsExactly("a 1,0", "b 6,4");
    assertThat(heard.warnings).isEmpty();
    String stated = "'crs':{'properties':{'name':'EPSG:3857'}},";
    assertThat(points(read(collection(stated, points), PLAIN, null).labels()))
        .containsExactly("a 1,0", "b 6,4");
    assertThat(heard.warnings).singleElement().asString().contains("no georeference");
  }

  @Test
  void aFieldOfNamesAndOneOfNumbersCompleteEachOther() {
    String text =
        collection(
            "",
            point("'crop':'oats','crop_id':9,'color':'#102030'", 1, 1),
            point("'crop':'rye','crop_id':4.0,'color':'#abc'", 2, 1));
    for (String field : List.of("crop", "CROP_ID")) {
      assertThat(read(text, PLAIN, field).labels().legend().classes())
          .containsExactly(new MapClass(4, "rye", 0xAABBCC), new MapClass(9, "oats", 0x102030));
    }
  }

  @Test
  void anUnclearOrMisspeltFieldIsRefusedWithTheChoices() {
    String text =
        collection(
            "", point("'crop':'oats','owner':'a'", 1, 1), point("'crop':'rye','owner':'b'", 2, 1));
    assertThatThrownBy(() -> read(text, PLAIN, null))
        .hasMessageContainingAll("crop, owner", "--label-field");
    assertThatThrownBy(() -> read(text, PLAIN, "corp")).hasMessageContaining("Did you mean 'crop'");
  }

  @Test
  void theLaterOfTwoClassesTakesAPixelWithAWarning() {
    Labels labels =
        read(
                collection(
                    "",
                    point("'class':'b'", 1, 1),
                    point("'class':'a'", 1, 1),
                    point("'class':'a'", 50, 1)),
                PLAIN,
                null)
            .labels();
    assertThat(points(labels)).containsExactly("a 1,1");
    assertThat(heard.warnings)
        .satisfiesExactly(
            outside -> assertThat(outside).contains("1 of the 3", "outside"),
            overlap -> assertThat(overlap).contains("1 pixels more than one class"));
  }

  @Test
  void labelsOfAnotherPlaceAreRefusedWithBothPlaces() {
    assertThatThrownBy(() -> read(collection("", point("'class':1", -71.5, 42.25)), MAPPED, null))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("-71.5, 42.25", "364400, 5807800");
  }

  @Test
  void aMaskNeedsNoClasses() {
    Path file =
        write("mask.geojson", collection("", point("", 1, 0)).getBytes(StandardCharsets.UTF_8));
    assertThat(LabelFiles.mask(file, PLAIN, heard.task()).read(Region.of(3, 1)))
        .containsExactly(0, 1, 0);
  }
}
