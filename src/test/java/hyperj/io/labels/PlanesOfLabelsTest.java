package hyperj.io.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.Cubes;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Planes;
import hyperj.cube.Scene;
import hyperj.cube.SeriesCubes;
import hyperj.task.BadInputException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanesOfLabelsTest extends LabelFixture {
  private static final Cube CUBE = Cubes.of("cube.tif", 8, 6, 5, (x, y, band) -> 1);

  /** "2x3" slices and frames, with their depth after a second x; or one plane, such as "z2t3". */
  private static SeriesCubes series(String shape) {
    if (!shape.contains("x")) {
      return series(shape.contains("z") ? "2x3" : "1x3").picking(shape);
    }
    int[] n = List.of((shape + "x0").split("x", -1)).stream().mapToInt(Integer::parseInt).toArray();
    return Cubes.series(CUBE, new Planes(n[0], n[1], n[2], 0));
  }

  private Path file(String text) {
    return write(
        "labels.txt", text.replace('/', '\n').replace('`', '"').getBytes(StandardCharsets.UTF_8));
  }

  private List<Labels> labels(String text, String shape) {
    return LabelFiles.read(file(text), series(shape), null, heard.task()).stream()
        .map(Scene::labels)
        .toList();
  }

  /** Such as "0 a 1,2" for each label, after the index of its plane. */
  private String placed(String text, String shape) {
    List<Labels> planes = labels(text, shape);
    return IntStream.range(0, planes.size())
        .boxed()
        .flatMap(plane -> points(planes.get(plane)).stream().map(point -> plane + " " + point))
        .collect(Collectors.joining("; "));
  }

  private void assertWarned(String words) {
    if (words.equals("-")) {
      assertThat(heard.warnings).isEmpty();
    } else {
      assertThat(heard.warnings).anyMatch(warning -> warning.contains(words));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2x3   | x,y,class,slice,frame/1,2,a,2,1/3,4,b,1,3       | 1 a 1,2; 4 b 3,4 | -
          1x3   | x,y,kind,Frame/1,2,a,2.0/1,2,b,3                | 1 a 1,2; 2 b 1,2 | -
          1x3   | x,y,class,slice,frame/1,2,a,1,2/3,4,b,1,3       | 1 a 1,2; 2 b 3,4 | -
          1x3   | x,y,class,frame/1,2,a,0/3,4,b,2                 | 0 a 1,2; 2 b 3,4 | -
          1x3   | x,y,class,frame/1,2,a,2/3,4,b,4                 | 1 a 1,2          | 1 of the 2
          1x3   | x,y,class,frame/1,2,a,/3,4,b,3                  | 0 a 1,2; 2 b 3,4 | frame 1 of
          2x3   | x,y,class,frame/1,2,a,2/3,4,b,3                 | 2 a 1,2; 4 b 3,4 | slice 1 of
          1x3   | x,y,class,slice/1,2,a,2/3,4,b,3                 | 0 a 1,2; 0 b 3,4 | names slices
          1x3   | x,y,class/1,2,a/3,4,b                           | 0 a 1,2; 0 b 3,4 | names no slice
          z2t3  | x,y,class,slice,frame/1,2,a,2,3/3,4,b,2,1       | 0 a 1,2          | 1 of the 2
          1x1   | x,y,class,frame/1,2,a,1/3,4,b,2                 | 0 a 1,2; 0 b 3,4 | names frames
          1x1   | x,y,class,frame/1,2,a,left/3,4,b,right          | 0 a 1,2; 0 b 3,4 | -
          2x3   | x,y,z,t,class/1,2,0,0,a/3,4,1,2,b               | 0 a 1,2; 5 b 3,4 | -
          3x1   | x,y,z,class/1,2,1,a/3,4,3,b                     | 0 a 1,2; 2 b 3,4 | -
          3x1   | x,y,z,class/1,2,1,a/3,4,2,b                     | 0 a 1,2; 1 b 3,4 | from 1
          3x1   | x,y,z,class/1,2,0.5,a/3,4,1,b                   | 0 a 1,2; 0 b 3,4 | lengths or times
          3x1x2 | x,y,z,class/1,2,0,a/3,4,2,b                     | 0 a 1,2; 0 b 3,4 | lengths or times
          1x3   | x,y,t,class/1,2,0,a/3,4,60,b                    | 0 a 1,2; 0 b 3,4 | lengths or times
          1x1   | x,y,z,class/1,2,1,a/3,4,2,b                     | 0 a 1,2; 0 b 3,4 | -
          2x3   | ,X,Y,Ch,Slice,Frame,class/1,1,2,4,2,1,a/2,3,4,1,1,3,b | 1 a 1,2; 4 b 3,4 | -
          3x1   | ,X,Y,Ch,Slice,class/1,1,2,4,2,a/2,3,4,1,3,b     | 1 a 1,2; 2 b 3,4 | -
          1x3   | ,X,Y,Slice,Frame,class/1,1,2,4,2,a/2,3,4,5,3,b  | 1 a 1,2; 2 b 3,4 | -
          3x1   | ,X,Y,Slice,class/1,1,2,5,a/2,3,4,11,b           | 0 a 1,2; 2 b 3,4 | -
          3x1   | ,X,Y,Slice,class/1,1,2,1,a/2,3,4,3,b            | 0 a 1,2; 0 b 3,4 | plain stack
          1x1   | ,X,Y,Slice,class/1,1,2,2,a/2,3,4,5,b            | 0 a 1,2; 0 b 3,4 | -
          1x1   | ,X,Y,Slice,class/1,1,2,2,a/2,3,4,6,b            | 0 a 1,2; 0 b 3,4 | longer stack
          1x3   | axis-0,axis-1,axis-2,class/0.0,2,1,a/2.0,4,1,b  | 0 a 1,2; 2 b 1,4 | -
          2x3   | axis-0,axis-1,axis-2,axis-3,class/0,1,2,1,a/2,0,4,3,b | 1 a 1,2; 4 b 3,4 | -
          1x3   | axis-0,axis-1,axis-2,axis-3,class/1,4,2,1,a/2,4,4,3,b | 1 a 1,2; 2 b 3,4 | -
          1x3   | axis-0,axis-1,axis-2,axis-3,class/4,1,2,1,a/4,2,4,3,b | 1 a 1,2; 2 b 3,4 | -
          1x3   | axis-0,axis-1,axis-2,axis-3,class/1,2,1,4,a/2,4,3,4,b | 1 a 1,2; 2 b 3,4 | -
          1x3   | axis-0,axis-1,axis-2,axis-3,class/1,0,2,1,a/2,0,4,3,b | 1 a 1,2; 2 b 3,4 | axis-1 was taken
          t3    | axis-0,axis-1,axis-2,class/0,2,1,a/2,4,3,b      | 0 b 3,4          | 1 of the 2
          1x3   | centroid-0,centroid-1,frame,class/2,1,0,a/4,3,2,b | 0 a 1,2; 2 b 3,4 | -
          """)
  void thePointsOfATableLieOnThePlanesThatItStates(
      String shape, String text, String expected, String warning) {
    assertThat(placed(text, shape)).isEqualTo(expected);
    assertWarned(warning);
  }

  @Test
  void classesAreNumberedOnceForAllPlanes() {
    String text = "x,y,class,frame/1,2,b,1/3,4,a,2";
    assertThat(labels(text, "1x2")).extracting(plane -> plane.numbers()[0]).containsExactly(2, 1);
    assertThat(labels(text, "t1").get(0).numbers()).containsExactly(2);
  }

  @Test
  void whatAPositionLeavesOpenIsThePickedPlanesAndNotTheShownOnes() {
    SeriesCubes picked = series("2x3").picking("z2t3");
    Path file = file("x,y,class,frame/1,2,a,1/3,4,b,3");
    assertThat(points(LabelFiles.read(file, picked, null, heard.task()).get(0).labels()))
        .containsExactly("b 3,4");
  }

  @Test
  void onAMapZIsAHeight() {
    SeriesCubes series = Cubes.series(MAPPED, new Planes(2, 1, 0, 0));
    List<Scene> planes =
        LabelFiles.read(file("x,y,z,class/1,2,0,a/3,4,1,b"), series, null, heard.task());
    assertThat(points(planes.get(0).labels())).containsExactly("a 1,2", "b 3,4");
    assertWarned("names no slice or frame");
  }

  private static String feature(String name, String plane, String more) {
    return "{`geometry`:{`type`:`Point`,`coordinates`:[1,2]%s},`properties`:{`class`:`%s`%s}}"
        .formatted(plane.isEmpty() ? "" : ",`plane`:{`c`:-1," + plane + "}", name, more);
  }

  @Test
  void quPathCountsPlanesFromZeroAndLeavesOutTheFirst() {
    String text = "[" + feature("a", "", "") + "," + feature("b", "`z`:1,`t`:2", "") + "]";
    assertThat(placed(text, "2x3")).isEqualTo("0 a 1,2; 5 b 1,2");
    assertWarned("-");
    assertThat(placed(text, "z2t3")).isEqualTo("0 b 1,2");
    assertThat(placed(feature("a", "", ",`objectType`:`annotation`"), "t2")).isEmpty();
    assertThat(placed(feature("a", "", ""), "t2")).isEqualTo("0 a 1,2");
  }

  private static String labkit(String max, String a, String b) {
    return "{`interval`:{`min`:[0,0,%s],`max`:[7,5,%s]},`labels`:{`a`:[[1,2,%s]],`b`:[[3,4,%s]]}}"
        .formatted(max.replaceAll("\\d", "0"), max, a, b);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1x3 | 2   | 1   | 2   | 1 a 1,2; 2 b 3,4 | -
          1x5 | 4   | 1   | 4   | 1 a 1,2; 4 b 3,4 | -
          2x3 | 1,2 | 1,0 | 0,2 | 1 a 1,2; 4 b 3,4 | -
          1x3 | 4,2 | 3,1 | 0,2 | 1 a 1,2; 2 b 3,4 | -
          1x3 | 4   | 1   | 2   | 0 a 1,2; 0 b 3,4 | names no slice
          t3  | 2   | 1   | 2   | 0 b 3,4          | 1 of the 2
          """)
  void labkitsFurtherAxesAreTheBandsOrThePlanes(
      String shape, String max, String a, String b, String expected, String warning) {
    assertThat(placed(labkit(max, a, b), shape)).isEqualTo(expected);
    assertWarned(warning);
  }

  @Test
  void aPlaneThatCannotBeReadIsRefused() {
    assertRefused("x,y,class,frame/1,2,a,1/3,4,b,2.5", "Line 3", "'2.5'");
    assertRefused("axis-0,axis-1,axis-2,class/-1,2,1,a/2,4,3,b", "not slices and frames");
    assertRefused(feature("a", "`t`:`late`", ""), "its plane");
    assertRefused(labkit("3", "1", "2"), "8 x 6 x 4", "3 frames");
    assertRefused(labkit("2", "1", "-1"), "outside its image");
  }

  private void assertRefused(String text, String... words) {
    assertThatThrownBy(() -> labels(text, "1x3"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("labels.txt")
        .hasMessageContainingAll(words);
  }
}
