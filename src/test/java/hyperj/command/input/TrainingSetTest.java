package hyperj.command.input;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.Cubes;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Planes;
import hyperj.cube.Scene;
import hyperj.cube.SeriesCubes;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TrainingSetTest {
  private static final Cube CUBE = Cubes.of("cube.hdr", 3, 1, 1, (x, y, band) -> 1);

  private final Cubes.Heard heard = new Cubes.Heard();

  /** With three values for each plane. */
  private static List<Scene> file(String name, int... values) {
    return IntStream.range(0, values.length / 3)
        .mapToObj(plane -> Arrays.copyOfRange(values, 3 * plane, 3 * plane + 3))
        .map(image -> new Scene(CUBE, Labels.of(name, 3, 1, image, Legend.empty())))
        .toList();
  }

  /** The name of each labelled pixel's class, plane by plane. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  private List<String> classes(List<Scene>... files) {
    SeriesCubes series = Cubes.series(CUBE, new Planes(1, files[0].size(), 0, 0));
    return TrainingSet.of(
            List.of(new TrainingSet.Scan(series, List.of(files))), cube -> false, heard.task())
        .stream()
        .map(Scene::labels)
        .flatMap(
            labels ->
                Arrays.stream(labels.numbers())
                    .mapToObj(
                        number -> labels.legend().get(labels.legend().indexOf(number)).name()))
        .toList();
  }

  @Test
  void thePlanesOfOneFileAreNotMasks() {
    assertThat(classes(file("a.tif", 1, 0, 0, 0, 255, 0))).containsExactly("Class 1", "Class 255");
    assertThat(classes(file("a.tif", 2, 0, 0, 0, 2, 0))).containsExactly("Class 2", "Class 2");
    assertThat(classes(file("a.tif", 1, 0, 0, 255, 0, 0), file("b.tif", 0, 1, 0, 0, 0, 0)))
        .containsExactly("Class 1", "Class 1", "Class 255");
    assertThat(heard.notes).isEmpty();
  }

  @Test
  void stacksOfMasksAreClassesOnAllTheirPlanes() {
    assertThat(classes(file("cell.tif", 255, 0, 0, 255, 0, 0), file("wall.tif", 0, 0, 0, 0, 1, 0)))
        .containsExactly("cell", "cell", "wall");
  }

  @Test
  void masksAreClassesNamedAfterTheirFiles() {
    assertThat(
            classes(
                file("wheat.png", 255, 0, 0),
                file("open water.ome.tif", 0, 0, 255),
                file("soil.png", 0, 1, 0)))
        .containsExactly("wheat", "soil", "open water");
    assertThat(heard.warnings).isEmpty();
  }

  @Test
  void filesThatNumberTheirClassesKeepTheNumbers() {
    assertThat(classes(file("a.tif", 2, 0, 0), file("b.tif", 0, 2, 0), file("c.tif", 0, 0, 3)))
        .containsExactly("Class 2", "Class 2", "Class 3");
    assertThat(classes(file("a.tif", 1, 2, 0), file("b.tif", 0, 0, 1)))
        .containsExactly("Class 1", "Class 2", "Class 1");
  }

  @Test
  void whereMasksOverlapTheLastWinsWithAWarning() {
    assertThat(classes(file("a.png", 1, 1, 0), file("b.png", 0, 1, 1)))
        .containsExactly("a", "b", "b");
    assertThat(heard.warnings).singleElement().asString().contains("1 pixels have more than one");
  }

  @Test
  void masksThatAreNamedByNumberStayApart() {
    assertThat(
            classes(
                file("Class 2.png", 1, 0, 0), file("leaf.png", 0, 1, 0), file("1.png", 0, 0, 1)))
        .containsExactly("Class 2", "leaf", "Class 1");
  }
}
