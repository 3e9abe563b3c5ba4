package hyperj.io.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.Cubes;
import hyperj.cube.Cube;
import hyperj.cube.Georeference;
import hyperj.cube.Metadata;
import hyperj.io.crs.CoordinateSystems;
import hyperj.task.BadInputException;
import org.junit.jupiter.api.Test;

class PlacementTest extends LabelFixture {
  /** Large enough for Paris to lie on it when its degrees are read as pixels. */
  private static final Cube LARGE = Cubes.of("cube.hdr", 60, 60, 1, (x, y, band) -> 1);

  private static final String PARIS = "x,y,class\n2.35,48.85,a\n2.351,48.851,b\n";

  private static Cube in(Cube cube, int code, double left, double top, double size) {
    Georeference place =
        Georeference.northUp(left, top, size, size, CoordinateSystems.ofEpsg(code));
    return cube.withMetadata(Metadata.none().withGeoreference(place));
  }

  private static String box(double west, double east) {
    return "{'geometry':{'type':'Polygon','coordinates':[[[%1$s,38],[%2$s,38],[%2$s,40],[%1$s,40]]]},'properties':{'class':1}}"
        .formatted(west, east)
        .replace('\'', '"');
  }

  @Test
  void longitudesMayBeCountedEitherWayRound() {
    String expected = "..111... ..111... ........ ........ ........ ........";
    assertThat(picture(read(box(-108, -105), in(PLAIN, 4326, 250, 40, 1), null).labels()))
        .isEqualTo(expected);
    assertThat(picture(read(box(252, 255), in(PLAIN, 4269, -110, 40, 1), null).labels()))
        .isEqualTo(expected);
    assertThat(picture(read(box(178, 181), in(PLAIN, 4269, -184, 40, 1), null).labels()))
        .isEqualTo(expected);
  }

  @Test
  void aShapeOnTheFarSideIsNotDrawnRoundTheGlobe() {
    String both = box(-108, -107) + box(60, 90);
    assertThat(picture(read(both, in(PLAIN, 4326, 250, 40, 1), null).labels()))
        .startsWith("..1..... ..1.....");
  }

  @Test
  void degreesOfAnotherPlaceAreNotTakenAsPixels() {
    assertThatThrownBy(() -> read(PARIS, in(LARGE, 2154, 800_000, 6_500_000, 10), null))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("Nothing in labels.txt lies on", "longitude and latitude");
  }

  @Test
  void anUnknownSystemIsGivenAsTheCause() {
    assertThatThrownBy(() -> read(PARIS, in(LARGE, 9794, 652_000, 6_861_500, 10), null))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("cannot convert", "EPSG:9794")
        .hasMessageNotContaining("Nothing in");
  }

  @Test
  void whatMayBeDegreesIsTakenAsPixelsWithAWarning() {
    read(
        "x,y,class\n2.35,48.85,a\n12.4964,41.9028,b\n",
        in(LARGE, 2154, 800_000, 6_500_000, 10),
        null);
    read("x,y,class\n2.9,48.85,a\n3.1,48.9,b\n", LARGE, null);
    assertThat(heard.warnings).hasSize(2).allMatch(warning -> warning.contains("taken as pixels"));
  }

  @Test
  void pixelsOnAMapOfUnknownSystemNeedNoWarning() {
    Cube cube = in(LARGE, 9377, 5e6, 2e6, 10);
    assertThat(points(read("x,y,class\n2,48,a\n12,41,b\n", cube, null).labels()))
        .containsExactly("b 12,41", "a 2,48");
    assertThat(points(read("x,y,class\n5000025.1,1999985.1,a\n", cube, null).labels()))
        .containsExactly("a 2,1");
    assertThat(heard.warnings).isEmpty();
  }

  @Test
  void anOldDatumGetsAWarningWhereItsErrorMayPassAPixel() {
    String point = "lon,lat,class\n-117,34,a\n";
    read(point, in(LARGE, 26711, 500_000, 3_762_000, 300), null);
    assertThat(heard.warnings).isEmpty();
    read(point, in(LARGE, 26711, 500_000, 3_762_000, 2), null);
    assertThat(heard.warnings).singleElement().asString().contains("EPSG:26711", "datums");
  }
}
