package hyperj.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import hyperj.cube.Crs;
import hyperj.cube.Georeference;
import hyperj.cube.Legend;
import hyperj.cube.Metadata;
import hyperj.cube.PixelSize;
import hyperj.cube.Region;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClassAreasTest {
  private static List<ClassArea> count(Metadata place) {
    ClassAreas areas = new ClassAreas(Legend.empty().covering(new int[] {2, 5, 9}), place);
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
