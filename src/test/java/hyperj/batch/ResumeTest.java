package hyperj.batch;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.Cubes;
import hyperj.cli.Main;
import hyperj.cli.Run;
import hyperj.task.Task;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs that follow each other, or overlap, on one output folder. */
class ResumeTest {
  @TempDir static Path shared;
  private static Path model;
  @TempDir Path folder;
  private Path input;
  private Path output;

  @BeforeAll
  static void train() {
    model = Scans.train(shared.resolve("m.hyperj"), "--method", "svm");
  }

  @BeforeEach
  void layOut() {
    input = folder.resolve("scans");
    output = folder.resolve("maps");
    for (String name : List.of("a", "b", "c")) {
      Scans.write(input.resolve(name + ".hdr"), 30, 20, name.charAt(0));
    }
  }

  /** The maps that another run writes. Afterwards all must be as after a first run. */
  private List<String> redone(Path with, Object... options) throws IOException {
    Map<String, String> before = Scans.versions(output);
    Scans.batch(input, with, output, options).succeeded();
    assertAsAfterOneRun(with, options);
    Map<String, String> after = Scans.versions(output);
    return after.keySet().stream().filter(map -> !after.get(map).equals(before.get(map))).toList();
  }

  private void assertAsAfterOneRun(Path with, Object... options) throws IOException {
    Path fresh = Files.createTempDirectory(folder, "fresh");
    Scans.batch(input, with, fresh, options).succeeded();
    Scans.assertSameFiles(output, fresh);
    assertThat(Scans.leftovers(output)).isEmpty();
  }

  @Test
  void aNewMapDoesNotInheritTheSidecarsOfADeletedOne() throws IOException {
    Files.createDirectories(output);
    for (String name : List.of("a.tif.ovr", "b.tif.VAT.DBF", "c.tif.msk.aux.xml")) {
      Files.writeString(output.resolve(name), "stale");
    }
    Scans.batch(input, model, output).succeeded();
    assertThat(output).isDirectoryNotContaining("regex:.*(ovr|DBF|msk.aux.xml)");
  }

  @Test
  void redoesOnlyWhatIsMissingOrDamaged() throws IOException {
    Scans.batch(input, model, output).succeeded();
    Files.delete(output.resolve("areas.csv"));
    assertThat(redone(model)).isEmpty();
    Files.delete(output.resolve("a.tif"));
    Files.write(output.resolve("c.tif"), new byte[(int) Files.size(output.resolve("c.tif"))]);
    assertThat(redone(model)).containsExactly("a.tif", "c.tif");
    Files.writeString(output.resolve(".hyperj/b.tif.json"), "{\"cube\": \"b.hdr\"}");
    assertThat(redone(model)).containsExactly("b.tif");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void judgesInputsByTheirContents() throws IOException {
    Scans.batch(input, model, output).succeeded();
    Files.setLastModifiedTime(input.resolve("a.img"), FileTime.fromMillis(1));
    input = Files.move(input, folder.resolve("moved"));
    assertThat(redone(model)).isEmpty();
    FileTime time = Files.getLastModifiedTime(input.resolve("b.img"));
    Files.write(input.resolve("b.img"), Files.readAllBytes(input.resolve("a.img")));
    Files.setLastModifiedTime(input.resolve("b.img"), time);
    Files.writeString(input.resolve("c.hdr"), "header offset = 0\n", StandardOpenOption.APPEND);
    assertThat(redone(model)).containsExactly("b.tif", "c.tif");
  }

  @Test
  void judgesTheModelByItsContentsAndNoticesOtherOptions() throws IOException {
    Scans.batch(input, model, output).succeeded();
    Path copy = Files.copy(model, folder.resolve("copy.hyperj"));
    assertThat(redone(copy, "--threads", 1)).isEmpty();
    Scans.train(copy, "--method", "sam");
    assertThat(redone(copy)).hasSize(3);
    assertThat(redone(copy, "--reject")).hasSize(3);
    assertThat(redone(copy, "--reject", "--min-confidence", 0.5)).hasSize(3);
  }

  @Test
  void overlaysAreAddedWithoutTouchingTheMapsAndNeverOutliveThem() throws IOException {
    Scans.batch(input, model, output).succeeded();
    assertThat(redone(model, "--overlays")).isEmpty();
    assertThat(redone(model, "--reject")).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void shardsDoEachCubeOnceWhetherCountedFromZeroOrOne(int first) throws IOException {
    for (int shard = first + 2; shard >= first; shard--) {
      assertThat(Scans.batch(input, model, output, "--shard", shard + "/3").succeeded().out())
          .contains("1 cube classified, 0 up to date");
    }
    Scans.batch(input, model, output, "--shard", "7/7").succeeded();
    assertAsAfterOneRun(model);
  }

  @Test
  void shardsThatRunAtOnceLeaveAWholeTable() throws IOException {
    IntStream.range(0, 13).forEach(i -> Scans.write(input.resolve(i + ".hdr"), 12, 10, i));
    Task.silent()
        .withThreads(8)
        .parallel(8, i -> Scans.batch(input, model, output, "--shard", i + "/8").succeeded());
    assertAsAfterOneRun(model);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  @Timeout(180)
  void aRunThatIsKilledWhileWritingIsCleanedUpOnlyOnceItIsDead() throws Exception {
    Scans.write(
        input.resolve("large.hdr"), Cubes.of("", 900, 700, Scans.BANDS, (x, y, b) -> x * b + y));
    Process process =
        Run.java(
                Main.class.getName(),
                "batch",
                "--input",
                input,
                "--model",
                model,
                "--output",
                output)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      while (unfinishedBytes() < 900 * 700 && process.isAlive()) {
        Thread.sleep(2);
      }
      assertThat(new ProcessBuilder("sh", "-c", "kill -STOP " + process.pid()).start().waitFor())
          .isZero();
      Scans.batch(input, model, output, "--shard", "1/4").succeeded();
      assertThat(unfinishedBytes()).isGreaterThan(900 * 700);
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertThat(Scans.visible(output)).isEqualTo(Scans.outputsOf("a", "b", "c"));
    assertThat(redone(model)).containsExactly("large.tif");
  }

  private long unfinishedBytes() {
    return Scans.leftovers(output).stream()
        .flatMap(
            run -> Stream.ofNullable(output.resolve(".hyperj").resolve(run).toFile().listFiles()))
        .flatMap(Stream::of)
        .mapToLong(File::length)
        .sum();
  }
}
