package hyperj.io.labels;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.Cubes;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class DamagedLabelsTest {
  private static final Cube CUBE = Cubes.of("cube.hdr", 8, 6, 1, (x, y, band) -> 1);
  private static final List<String> FILES =
      List.of(
          "id;x;y;class;color\n1;1,5;2;leaf;#00ff00\n2;4;4;\"soil\";red\n",
          " ,Label,X,Y,Counter\n1,a.tif:leaf,1.5,2.5,0\n2,a.tif:soil,3.5,2.5,1\n",
          "class,450,550,650\nleaf,0.1,0.4,0.2\nleaf,0.1,0.5,0.2\nsoil,0.3,0.3,0.3\n",
          "wavelength,leaf,soil\n450,0.1,0.3\n550,0.4,0.3\n650,0.2,0.3\n",
          """
      {"features":[{"properties":{"class":"a","id":1},"geometry":{"type":"Polygon","coordinates":[[[1,1],[5,1],[5,4]]]}},
      {"properties":{"class":"b"},"geometry":{"type":"MultiLineString","coordinates":[[[0,0],[7,5]]]}}]}""",
          "kind,450,550,650\nd,c,c,c\nclass,,i,\nleaf,0.1,?,0.2\nsoil,0.3,0.3,0.3\n",
          "index,axis-0,axis-1,axis-2,class\n0,1,2,3,a\n1,4,5,3,b\n",
          EnviRoisTest.CLASSIC,
          EnviRoisTest.XML,
          AnnotationToolsTest.LABKIT,
          AnnotationToolsTest.LABEL_ME);
  private static final List<String> PIECES =
      List.of(
          "",
          "",
          ",",
          ";",
          "\n",
          "\"",
          "[",
          "]",
          "{",
          "}",
          "-",
          ".",
          " ",
          "0",
          "99999999999",
          "e400",
          "e11",
          "null",
          "x",
          "\0");

  @Property(tries = 2500, seed = "1", shrinking = ShrinkingMode.OFF)
  void aChangedFileIsReadOrRefusedByName(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(FILES.get(random.nextInt(FILES.size())));
    for (int change = random.nextInt(4); change >= 0; change--) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(6), PIECES.get(random.nextInt(PIECES.size())));
    }
    Path file = Files.createTempFile("changed", ".txt");
    try {
      Labels labels =
          LabelFiles.read(Files.writeString(file, text), CUBE, null, Task.silent()).labels();
      assertThat(labels.pixels()).as("%s", text).isSorted().doesNotHaveDuplicates();
    } catch (BadInputException refusal) {
      assertThat(refusal).as("%s", text).hasMessageContaining(file.getFileName().toString());
    } finally {
      Files.delete(file);
    }
  }
}
