package hyperj.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import hyperj.cube.Crs;
import hyperj.cube.Georeference;
import hyperj.cube.Legend;
import hyperj.cube.Metadata;
import hyperj.cube.PixelSize;
import hyperj.cube.Region;
import hyperj.io.crs.CoordinateSystems;
import hyperj.measure.PixelAreas;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassAreasTest {
  private static List<ClassArea> count(Metadata place) {
    ClassAreas areas =
        new ClassAreas(
            Legend.empty().covering(new int[] {2, 5, 9}), new PixelAreas(place, Region.of(3, 2)));
    areas.add(new Region(0, 0, 3, 1), new int[] {2, 0, 5});
    areas.add(new Region(0, 1, 3, 1), new int[] {5, 5, 0});
    return areas.of("cube");
  }

  @Test
  void sharesAreOfTheClassifiedPixels() {
    List<ClassArea> areas = count(Metadata.none());
    assertThat(areas.stream().map(ClassArea::share)).containsExactly(0.25, 0.75, 0.0);
    assertThat(areas.get(1).area() + " " + areas.get(0).unit()).isEqualTo("3.0 pixel");
  }

  @Test
  void aMicroscopesCalibrationGivesTheArea() {
    List<ClassArea> areas = count(Metadata.none().withPixelSize(new PixelSize(0.5, 0.25, "µm")));
    assertThat(areas.get(1).area() + " " + areas.get(0).unit()).isEqualTo("0.375 um^2");
  }

  /** From GDAL, in an equal-area projection, but for UTM near its zone, which is 60,000 x 30². */
  @ParameterizedTest
  @CsvSource({
    "3857, 1113195, 8399738, 10, 1505440.74, 0.001",
    "3857, -1.5e7, 1.5e7, 1e5, 3.12178974e14, 0.1",
    "7844, 149, -35, 0.0001, 6075807.83, 0.001",
    "4326, 0, 90, 0.5, 1.24636156e14, 0.1",
    "3413, 0, -200000, 100, 637506105, 0.001",
    "3034, 4000000, 2800000, 30, 57890648.5, 0.001",
    "32633, 1400000, 1000000, 30, 52963091.7, 0.001",
    "32633, 300000, 1000000, 30, 54000000, 0",
    "31974, 300000, 1000000, 30, 54000000, 0"
  })
  void areasAreThoseOnTheGroundWhereTheMapIsMoreThanAPercentOff(
      int code, double left, double top, double size, double expected, double percent) {
    Georeference grid = Georeference.northUp(left, top, size, size, CoordinateSystems.ofEpsg(code));
    Region image = Region.of(300, 200);
    int[] ones = new int[image.pixels()];
    Arrays.fill(ones, 1);
    ClassAreas areas =
        new ClassAreas(
            Legend.empty().covering(ones),
            new PixelAreas(Metadata.none().withGeoreference(grid), image));
    areas.add(image, ones);
    assertThat(areas.of("cube").get(0).area()).isCloseTo(expected, withinPercentage(percent));
    assertThat(areas.of("cube").get(0).unit()).isEqualTo("m^2");
  }

  @Test
  void pixelsInDegreesAreMeasuredOnTheEllipsoid() {
    List<ClassArea> areas =
        count(
            Metadata.none()
                .withGeoreference(Georeference.northUp(13, 52.4, 0.01, 0.01, Crs.ofEpsg(4326, 0))));
    // From GDAL, in the equal-area system EPSG:6933.
    assertThat(areas.get(0).area()).isCloseTo(757469.05, withinPercentage(1e-4));
    assertThat(areas.get(0).unit()).isEqualTo("m^2");
  }
}
