package hyperj.io.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Metadata;
import hyperj.cube.PixelSize;
import hyperj.labels.ClassNumbers;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PointTableTest extends LabelFixture {
  private static final List<String> EXPECTED = List.of("Wäld 1,1", "lake, deep 4,4");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y,class\n1,1,Wäld\n4,4,\"lake, deep\"\n",
        "Points, by me;;\r\n;;\r\nX;Y;Class\r\n1,5;1,25;Wäld\r\n\r\n4,0;4,5;lake, deep\r\n;;\r\n",
        "x,y,class,\npx,px,-,\n1,1,Wäld,1\n4,4,\"lake, deep\",2\n",
        "sep=|\nLabel|row|col\nWäld|1|1\nlake, deep|4|4",
        "\tid\tx (px)\ty (px)\tspecies\r\t1\t1\t1\t Wäld\u00a0\r\t2\t4\t4\tlake,  deep\r",
        "1,1,Wäld\n4,4,\"lake, deep\"",
        "lon,lat,class\n13.0123,52.4012,Wäld\n13.0203,52.3951,\"lake, deep\"\n",
        "x,y,class\n13.0123,52.4012,Wäld\n13.0203,52.3951,\"lake, deep\"\n",
        "Easting;Northing;class\n364.773;5.807.521;Wäld\n365 299,1;5 806 827,8;lake, deep\n",
        "x,y,class\n\"364,773.5\",5807521,Wäld\nx,y,class\n3.65299E+05,5806828,\"lake, deep\"\n"
      })
  void aTableIsReadHoweverItWasSaved(String text) {
    for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
      Path file = write("points.csv", text.getBytes(Charset.forName(encoding)));
      assertThat(points(LabelFiles.labels(file, MAPPED, null, heard.task())))
          .as(encoding)
          .isEqualTo(EXPECTED);
    }
    assertThat(heard.warnings).singleElement().asString().contains("Windows-1252");
  }

  @Test
  void imageJsResultsGiveTheirCountersOrTheNamesOfTheirRois() {
    assertThat(
            points(
                read(
                        " ,Area,Mean,X,Y,Counter,Count\n1,0,5,1.500,2.500,0,1\n2,0,7,3.500,2.500,1,1\n",
                        PLAIN,
                        null)
                    .labels()))
        .containsExactly("Counter 0 1,2", "Counter 1 3,2");
    Cube calibrated =
        PLAIN.withMetadata(Metadata.none().withPixelSize(new PixelSize(0.3, 0.3, "µm")));
    assertThat(
            points(
                read(
                        " ,Label,X,Y\n1,a.tif:leaf:450 nm,0.450,0.750\n2,a.tif:soil:450 nm,1.050,0.750\n",
                        calibrated,
                        null)
                    .labels()))
        .containsExactly("leaf 1,2", "soil 3,2");
  }

  @Test
  void numbersAreKeptAndNamesAreNumberedByTheAlphabet() {
    assertThat(picture(read("x,y,class\n0,0,7\n1,0,3.0\n2,0,0\n", PLAIN, null).labels()))
        .startsWith("73......");
    assertThat(picture(read("x,y,class\n0,0,Soil\n1,0,leaf\n2,0,soil\n", PLAIN, null).labels()))
        .startsWith("212.....");
  }

  @Test
  void aTextImageOfTheCubesSizeIsARaster() {
    assertThat(picture(read("0\t1\t0\t0\t0\t0\t0\t2\n".repeat(6), PLAIN, null).labels()))
        .startsWith(".1.....2 .1");
  }

  @Test
  void aBadCellIsRefusedWithItsLine() {
    assertThatThrownBy(() -> read("x,y,class\n1,1,a\n\n2,two,b\n", PLAIN, null))
        .hasMessageContainingAll("Line 4", "'two'");
    assertThatThrownBy(() -> read("x,y,class\n1,5,1,5,a\n", PLAIN, null))
        .hasMessageContainingAll("Line 2", "5 cells under 3");
    assertThatThrownBy(() -> read(" ,Mean,X,Y\n1,5,1,1\n2,7,2,2\n", PLAIN, null))
        .hasMessageContaining("Display label");
    assertThatThrownBy(() -> read("lon,lat,class\n1,5,a\n", PLAIN, null))
        .hasMessageContaining("no georeference");
  }

  @Test
  void classesOfOneNameInSeveralFilesGetOneNumber() {
    List<Labels> unified =
        ClassNumbers.unify(
            List.of(
                read("x,y,class\n0,0,soil\n1,0,water\n", PLAIN, null).labels(),
                read("x,y,class\n0,0,leaf\n1,0,Soil\n", PLAIN, null).labels(),
                read("x,y,class\n0,0,2\n", PLAIN, null).labels()));
    assertThat(unified.get(1).numbers()).containsExactly(3, 1);
    assertThat(points(unified.get(1))).containsExactly("leaf 0,0", "soil 1,0");
    assertThat(points(unified.get(2))).containsExactly("water 0,0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "index,axis-0,axis-1,class\n0,0.6,2.4,a\n1,4,6.7,b\n",
        "kind,axis-1,axis-0\na,2.4,0.6\nb,6.7,4\n",
        "index,axis-0,axis-1,axis-2,kind\n0,3,1,2,a\n1,5,4,7,b\n",
        "index,axis-0,axis-1,axis-2,kind\n0,1,2,3,a\n1,4,7,3,b\n",
        "centroid-0,centroid-1,kind\n1,2,a\n4,7,b\n"
      })
  void naparisPointsHaveTheRowFirstAndCountFromAPixelsCentre(String text) {
    assertThat(points(read(text, PLAIN, null).labels())).containsExactly("a 2,1", "b 7,4");
  }

  @Test
  void aLayerOfPointsWithoutClassesCanBeOne() {
    assertThat(points(read("index,axis-0,axis-1\n0,1,2\n1,4,7\n", PLAIN, "layer name").labels()))
        .containsExactly("labels 2,1", "labels 7,4");
  }

  @Test
  void pointsUnderUnknownHeadingsAreNotTakenForSpectra() {
    assertThatThrownBy(() -> read("id,i,j,class\n1,4,4,1\n2,1,3,2\n3,5,2,1\n", PLAIN, null))
        .hasMessageContaining("x and y");
  }
}
