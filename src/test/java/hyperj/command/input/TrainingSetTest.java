package hyperj.command.input;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.Cubes;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Scene;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class TrainingSetTest {
  private static final Cube CUBE = Cubes.of("cube.hdr", 3, 1, 1, (x, y, band) -> 1);

  private final Cubes.Heard heard = new Cubes.Heard();

  private static Scene file(String name, int... values) {
    return new Scene(CUBE, Labels.of(name, 3, 1, values, Legend.empty()));
  }

  /** The name of each labelled pixel's class. */
  private List<String> classes(Scene... files) {
    Labels labels =
        TrainingSet.of(List.of(CUBE), List.of(List.of(files)), heard.task()).get(0).labels();
    return Arrays.stream(labels.numbers())
        .mapToObj(number -> labels.legend().get(labels.legend().indexOf(number)).name())
        .toList();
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
}
