package hyperj.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ProcessTest {
  private static final String MAIN = Main.class.getName();

  @TempDir Path folder;

  @Test
  void aRunWithoutANetworkLoadsNoHeavyLibraryAndIsQuiet() throws Exception {
    Path model = folder.resolve("m.hyperj");
    Run.of("train", "--cube", Run.CUBE, "--labels", Run.fewLabels(folder), "--model", model)
        .succeeded();
    Run run =
        Run.process(
            Run.java(
                "-Xlog:class+load",
                MAIN,
                "classify",
                "--cube",
                Run.CUBE,
                "--model",
                model,
                "--map",
                folder.resolve("map.tif")));
    assertThat(run.succeeded().out().lines().filter(line -> line.contains(" hyperj.model.Model ")))
        .isNotEmpty();
    assertThat(run.out().lines())
        .noneMatch(
            line -> line.matches(".* (org.nd4j|java.awt.Toolkit|ij\\.|org.scijava.Context ).*"));
    assertThat(run.err().lines()).allMatch(line -> line.matches("[\\w ]+ \\d+%.*"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aStoppedRunLeavesNoTemporaryFileAndTheEarlierModel() throws Exception {
    Path model = Files.writeString(folder.resolve("m.hyperj"), "earlier");
    Process process =
        Run.java(
                MAIN,
                "train",
                "--cube",
                Run.CUBE,
                "--labels",
                Run.TRUTH,
                "--model",
                model,
                "--method=sae-lr",
                "--epochs=100000",
                "--validation-fraction=0")
            .start();
    try {
      while (process.isAlive() && folder.toFile().list().length == 1) {
        Thread.sleep(20);
      }
      process.destroy();
      assertThat(process.waitFor(20, TimeUnit.SECONDS)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).isGreaterThan(128);
    assertThat(folder.toFile().list()).containsExactly("m.hyperj");
    assertThat(model).hasContent("earlier");
  }

  @Test
  void tooLittleMemoryIsOneMessageWithTheWayOut() throws Exception {
    Run run =
        Run.process(
            Run.java(
                "-Xmx12m",
                MAIN,
                "train",
                "--cube",
                Run.CUBE,
                "--labels",
                Run.TRUTH,
                "--model",
                folder.resolve("m.hyperj")));
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains("Out of memory", "JAVA_OPTS=-Xmx").doesNotContain("\tat ");
    assertThat(folder).isEmptyDirectory();
  }
}
