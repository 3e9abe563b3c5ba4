package hyperj.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The script, with a Maven that counts its runs and a Java that prints its arguments. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path folder;
  private Path project;

  @BeforeEach
  void layOutAProject() throws IOException {
    project = Files.createDirectories(folder.toRealPath().resolve("my project"));
    Files.createFile(Files.createDirectories(project.resolve("src/main")).resolve("A.java"));
    script(project.resolve("hyperj"), Files.readString(Path.of("hyperj")));
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my project/hyperj"));
    Path bin = Files.createDirectory(folder.resolve("bin"));
    script(bin.resolve("java"), "#!/bin/sh\nprintf '%s\\n' \"$@\"\nexit 7\n");
    script(
        bin.resolve("mvn"),
        """
        #!/bin/sh
        echo run >> builds
        echo noise
        [ ! -f broken ] || exit 1
        mkdir -p target/launcher/build && cd target/launcher/build
        sleep 0.1
        printf /bin/sh > classpath
        touch HyperJ_.jar
        """);
  }

  private static void script(Path file, String text) throws IOException {
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }

  private ProcessBuilder launcher(String javaOptions, String... words) {
    ProcessBuilder builder = new ProcessBuilder("./link").directory(folder.toFile());
    builder.command().addAll(List.of(words));
    builder.environment().clear();
    builder.environment().put("PATH", folder.resolve("bin") + ":/usr/bin:/bin");
    builder.environment().put("JAVA_OPTS", javaOptions);
    return builder;
  }

  private int builds() throws IOException {
    return Files.readAllLines(project.resolve("builds")).size();
  }

  @Test
  void passesArgumentsAndTheExitCodeOnAndKeepsTheBuildOffStandardOutput() throws Exception {
    Run run = Run.process(launcher("", "info", "a  b", "*", ""));
    assertThat(run.exitCode()).isEqualTo(7);
    assertThat(run.out().lines())
        .endsWith(
            project + "/target/launcher/HyperJ_.jar:/bin/sh",
            "hyperj.cli.Main",
            "info",
            "a  b",
            "*",
            "")
        .doesNotContain("noise");
    assertThat(run.err()).contains("noise");
  }

  @Test
  void buildsAgainOnlyAfterASourceHasChanged() throws Exception {
    Run.process(launcher(""));
    Files.setLastModifiedTime(
        project.resolve("src/main/A.java"),
        java.nio.file.attribute.FileTime.fromMillis(Long.MAX_VALUE >> 21));
    Run.process(launcher(""));
    assertThat(builds()).isEqualTo(1);
    Files.delete(project.resolve("src/main/A.java"));
    Run.process(launcher(""));
    assertThat(builds()).isEqualTo(2);
  }

  @Test
  void onlyABatchOnSparkBuildsForItAndGoesThroughSparkSubmit() throws Exception {
    Path spark = Files.createDirectories(project.resolve("src/spark")).resolve("spark");
    script(spark, "#!/bin/sh\necho \"$@\"\n");
    assertThat(Run.process(launcher("", "batch")).out()).doesNotContain("spark");
    assertThat(Run.process(launcher("", "batch", "--spark", "yarn")).out())
        .startsWith("submit --master yarn --class hyperj.spark.Submit --jars /bin/sh ")
        .endsWith("HyperJ_.jar batch --spark yarn\n");
    Run.process(launcher("", "batch"));
    assertThat(builds()).isEqualTo(2);
  }

  @Test
  void runsThatStartTogetherShareOneBuild() throws Exception {
    List<Process> runs = List.of(launcher("").start(), launcher("").start(), launcher("").start());
    for (Process run : runs) {
      assertThat(run.waitFor()).isEqualTo(7);
    }
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void aFailedBuildRunsNothingAndIsTriedAgain() throws Exception {
    Files.createFile(project.resolve("broken"));
    Run failed = Run.process(launcher(""));
    assertThat(failed.exitCode()).isEqualTo(1);
    assertThat(failed.out()).isEmpty();
    Files.delete(project.resolve("broken"));
    assertThat(Run.process(launcher("")).exitCode()).isEqualTo(7);
  }

  @Test
  void theUsersOptionsComeLastAndTheirCollectorIsTheOnlyOne() throws Exception {
    List<String> words = Run.process(launcher("-Xmx1g -XX:+UseG1GC")).out().lines().toList();
    assertThat(words).containsSequence("-Xmx1g", "-XX:+UseG1GC", "-cp");
    assertThat(words).filteredOn(word -> word.endsWith("GC")).hasSize(1);
  }
}
