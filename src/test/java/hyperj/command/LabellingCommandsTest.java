package hyperj.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.Cubes;
import hyperj.cli.Run;
import hyperj.command.framework.Arguments;
import hyperj.command.framework.Declaration;
import hyperj.command.framework.Invocation;
import hyperj.command.framework.Syntax;
import hyperj.cube.ClassMap;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Scene;
import hyperj.io.LabelRasters;
import hyperj.method.Clusters;
import hyperj.stage.preprocess.Preprocessing;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LabellingCommandsTest {
  @TempDir Path folder;

  private static void run(String command, Object... words) {
    Arguments arguments = Syntax.parseWords(Stream.of(words).map(String::valueOf).toList());
    new Invocation(Declaration.find(command).orElseThrow(), arguments, Syntax.COMMAND_LINE)
        .run(result -> {});
  }

  @Test
  void clustersAreNumberedBySizeAndDoNotDependOnTheThreads() {
    for (int threads : new int[] {1, 3}) {
      run(
          "cluster",
          "--cube",
          "test-images/sample.hdr",
          "--clusters",
          4,
          "--threads",
          threads,
          "--map",
          folder.resolve(threads + ".tif"));
    }

    assertThat(folder.resolve("1.tif")).hasSameBinaryContentAs(folder.resolve("3.tif"));
    Labels map = LabelRasters.read(folder.resolve("1.tif"));
    assertThat(map.pixels())
        .isEqualTo(LabelRasters.read(Path.of("test-images/sample-labels.hdr")).pixels());
    assertThat(
            IntStream.rangeClosed(1, 4)
                .mapToObj(n -> map.where(i -> map.numbers()[i] == n).size())
                .toList())
        .doesNotContain(0)
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void aCubeWithFewerSpectraThanClustersGetsFewerAndAWarning() {
    Cubes.Heard heard = new Cubes.Heard();
    Cube cube = Cubes.of("two", 3, 1, 3, (x, y, band) -> x == 0 ? band : 5);

    ClassMap map =
        Clusters.of(List.of(Scene.unlabelled(cube)), Preprocessing.NONE, 5, 1, heard.task())
            .classify(cube, Task.silent());

    assertThat(map.numbers()).containsExactly(2, 1, 1);
    assertThat(heard.warnings).singleElement().asString().contains("gets 2");
  }

  @Test
  void suggestedPlacesAreUnlabelledAndGoToATable() throws IOException {
    Labels truth = LabelRasters.read(Path.of("test-images/sample-labels.hdr"));
    Path labels = save(truth.where(i -> truth.y(i) == 50));

    run(
        "suggest",
        "--cube",
        "test-images/sample.hdr",
        "--labels",
        labels,
        "--places",
        3,
        "--output",
        folder.resolve("next.csv"));

    List<String> lines = Files.readAllLines(folder.resolve("next.csv"));
    assertThat(lines).hasSize(4).startsWith("x,y,likeliest,rival,doubt");
    assertThat(lines).noneMatch(line -> line.split(",", -1)[1].equals("50"));
  }

  @Test
  void oneClassIsTooFewToSuggestFrom() {
    Labels truth = LabelRasters.read(Path.of("test-images/sample-labels.hdr"));
    Path labels = save(truth.where(i -> truth.numbers()[i] == 1));

    assertThatThrownBy(() -> run("suggest", "--cube", "test-images/sample.hdr", "--labels", labels))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("labels.hdr", "two classes");
  }

  private Path save(Labels labels) {
    return Run.write(folder.resolve("labels.hdr"), labels);
  }
}
