package hyperj.imagej.roi;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.Cubes;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.SeriesCubes;
import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RoiLabelsTest {
  private final Cubes.Heard heard = new Cubes.Heard();

  private static Roi named(String name, Roi roi) {
    roi.setName(name);
    return roi;
  }

  private Labels labels(int side, Roi... rois) {
    return RoiLabels.of(
            List.of(rois),
            "the ROIs",
            SeriesCubes.of(Labels.of("", side, side, new int[0], Legend.empty()).asImage()),
            heard.task())
        .orElseThrow()
        .get(0);
  }

  /** An array of the image's size would take 8 GB, and a mask of the second ROI's bounds 2 GB. */
  @Test
  void memoryFollowsTheRoisAndNotTheImage() {
    Roi apart = new ShapeRoi(new Roi(20, 20, 5, 5)).or(new ShapeRoi(new Roi(44_990, 44_990, 5, 5)));
    Labels labels = labels(45_000, named("leaf", new Roi(0, 0, 5, 5)), named("soil", apart));
    assertThat(labels.size()).isEqualTo(75);
    assertThat(List.of(labels.numberAt(4, 4), labels.numberAt(44_994, 44_994)))
        .containsExactly(1, 2);
  }

  @Test
  void namesThatDifferInCaseOrSpacingAreOneClass() {
    Labels labels =
        labels(
            9,
            named("Dry  leaf", new Roi(0, 0, 2, 1)),
            named("soil", new Roi(4, 0, 1, 1)),
            named("dry leaf", new Roi(1, 0, 2, 1)));
    assertThat(labels.legend().classes()).map(MapClass::name).containsExactly("Dry  leaf", "soil");
    assertThat(labels.numbers()).containsExactly(1, 1, 1, 2);
    assertThat(heard.warnings).isEmpty();
  }

  @Test
  void pixelsInRoisOfTwoClassesAreLeftOut() {
    Labels labels =
        labels(
            9,
            named("a", new Roi(0, 0, 3, 1)),
            named("b", new Roi(2, 0, 2, 1)),
            named("a", new Roi(2, 0, 1, 1)));
    assertThat(labels.pixels()).containsExactly(0, 1, 3);
    assertThat(heard.warnings).singleElement().asString().contains("1 pixels lie in ROIs of two");
  }

  static Stream<Roi> longRois() {
    Roi stroke = new Line(3, 5, 4200, 4300);
    stroke.setStrokeWidth(3);
    return Stream.of(
        stroke,
        new PolygonRoi(new int[] {0, 4200, 4203, 9}, new int[] {0, 4200, 4200, 2}, 4, Roi.POLYGON),
        new PolygonRoi(
            new float[] {0.3f, 4200.5f, 4190.7f}, new float[] {4300.2f, 1.5f, 0}, Roi.FREEROI),
        new ShapeRoi(new OvalRoi(0, 0, 4200, 4200))
            .not(new ShapeRoi(new OvalRoi(3, 3, 4194, 4194))));
  }

  @ParameterizedTest
  @MethodSource("longRois")
  void aRoiThatIsFilledInPartsHasThePixelsThatImageJMeasures(Roi roi) {
    Roi area = roi.isLine() ? Roi.convertLineToArea(roi) : roi;
    long[] measured =
        Stream.of(area.getContainedPoints()).mapToLong(p -> p.y * 5000L + p.x).toArray();
    assertThat(Arrays.mismatch(labels(5000, named("a", roi)).pixels(), measured)).isEqualTo(-1);
  }
}
