package hyperj.io.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.cube.Labels;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EnviRoisTest extends LabelFixture {
  private static final String ROIS =
      """
      ; Number of ROIs: 3
      ; File Dimension: 8 x 6
      ;
      ; ROI name: wheat
      ; ROI rgb value: {255, 0, 16}
      ; ROI npts: 2
      ; ROI name: unused
      ; ROI npts: 0
      ; ROI name: open water
      ; ROI rgb value: {0, 0, 255}
      ; ROI npts: 1
      """;

  static final String CLASSIC =
      "; ENVI Output of ROIs (4.8)\n"
          + ROIS
          + ";  ID  X  Y  Map X  B1\n  1  1  1  5.5  9\n  2  2  1  6.5  9\n\n  1  8  6  7.5  9\n";

  static final String XML =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <RegionsOfInterest version="1.1">
       <Region name="wheat" color="255,0,16"><GeometryDef><CoordSysStr>none</CoordSysStr>
        <Polygon>
         <Exterior><LinearRing><Coordinates>0 0 3 0 3 3 0 3 0 0</Coordinates></LinearRing></Exterior>
         <Interior><LinearRing><Coordinates>1 1 2 1 2 2 1 2 1 1</Coordinates></LinearRing></Interior>
        </Polygon>
        <LineString><Coordinates>0.5 5.5 2.5 5.5</Coordinates></LineString>
       </GeometryDef></Region>
       <Region name="soil" color="0,0,255">
        <PixelDef><SpatialRef>dims=8,6</SpatialRef><Coordinates>7 0 6 1</Coordinates></PixelDef>
        <GeometryDef><CoordSysStr>none</CoordSysStr><Point><Coordinates>5.5 4.5</Coordinates></Point></GeometryDef>
       </Region>
      </RegionsOfInterest>
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLASSIC,
        ROIS + "; File X, File Y, Lat, B1\n 0, 0, 52.4, 9\n 1, 0, 52.4, 9\n 7, 5, 52.4, 9\n",
        """
        ; ROI name: wheat,,\r
        "; ROI rgb value: {255", 0, 16}\r
        ; ROI npts: 2,,\r
        ; ID,X,Y\r
        1,1,1\r
        2,2,1\r
        ; ROI name: open water,,\r
        ; ROI npts: 1,,\r
        ; ID,X,Y\r
        1,8,6\r
        """
      })
  void classicCountsPixelsFromOneAndEnvi5FromZero(String text) {
    Labels labels = read(text, PLAIN, null).labels();
    assertThat(points(labels)).containsExactly("wheat 0,0", "wheat 1,0", "open water 7,5");
    assertThat(labels.legend().get(1).rgb()).isEqualTo(0xFF0010);
  }

  @ParameterizedTest
  @CsvSource({
    "npts: 2,npts: 3,lists 3 pixels",
    "8 x 6,16 x 12,are 16 x 12 pixels",
    "ID  X  Y,B2  B3  B4,no columns X and Y"
  })
  void textThatDoesNotAddUpIsRefused(String right, String wrong, String cause) {
    assertThatThrownBy(() -> read(CLASSIC.replace(right, wrong), PLAIN, null))
        .hasMessageContaining(cause);
  }

  @Test
  void xmlHasShapesAndPixelsWhichIgnoreTheGeoreference() {
    Labels labels = read(XML, MAPPED, null).labels();
    assertThat(picture(labels)).isEqualTo("222....1 2.2...1. 222..... ........ .....1.. 222.....");
    assertThat(labels.legend().get(1).rgb()).isEqualTo(0xFF0010);
  }

  @Test
  void eachShapeInXmlHasItsOwnCoordinateSystem() throws IOException {
    String degrees = new String(shapefile("degrees").get("prj"), StandardCharsets.US_ASCII);
    // gdaltransform puts this at 364773, 5807521.
    String text =
        XML.replace(
            "none</CoordSysStr><Point><Coordinates>5.5 4.5",
            degrees + "</CoordSysStr><Point><Coordinates>13.0123 52.4012");
    assertThat(picture(read(text, MAPPED, null).labels())).startsWith("222....1 212...1. 222");
  }

  @Test
  void aThresholdIsLeftOutWithAWarning() {
    read(XML.replace("<PixelDef>", "<ThresholdDef/><PixelDef>"), PLAIN, null);
    assertThat(heard.warnings).singleElement().asString().contains("'soil'", "Threshold");
  }
}
