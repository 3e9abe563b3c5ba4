package hyperj.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import hyperj.cube.Crs;
import hyperj.cube.Georeference;
import hyperj.cube.Legend;
import hyperj.cube.Metadata;
import hyperj.cube.PixelSize;
import hyperj.cube.Region;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ClassAreasTest {
  private static ClassAreas count(Metadata place) {
    ClassAreas areas = new ClassAreas(Legend.empty().covering(new int[] {2, 5, 9}), place);
    areas.add(new Region(0, 0, 3, 1), new int[] {2, 0, 5});
    areas.add(new Region(0, 1, 3, 1), new int[] {5, 5, 0});
    return areas;
  }

  @Test
  void sharesAreOfTheClassifiedPixels() {
    ClassAreas areas = count(Metadata.none());
    assertThat(IntStream.range(0, 3).mapToDouble(areas::share)).containsExactly(0.25, 0.75, 0.0);
    assertThat(areas.area(1) + " " + areas.unit()).isEqualTo("3.0 pixel");
  }

  @Test
  void aMicroscopesCalibrationGivesTheArea() {
    ClassAreas areas = count(Metadata.none().withPixelSize(new PixelSize(0.5, 0.25, "µm")));
    assertThat(areas.area(1) + " " + areas.unit()).isEqualTo("0.375 um^2");
  }

  @Test
  void pixelsInDegreesAreMeasuredOnTheEllipsoid() {
    ClassAreas areas =
        count(
            Metadata.none()
                .withGeoreference(Georeference.northUp(13, 52.4, 0.01, 0.01, Crs.ofEpsg(4326, 0))));
    // From GDAL, in the equal-area system EPSG:6933.
    assertThat(areas.area(0)).isCloseTo(757469.05, withinPercentage(1e-4));
    assertThat(areas.unit()).isEqualTo("m^2");
  }
}
