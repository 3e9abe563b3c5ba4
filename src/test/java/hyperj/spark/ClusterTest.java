package hyperj.spark;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.batch.Scans;
import hyperj.cli.Main;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Through {@code spark-submit}, beside the old Gson and Commons of Spark's distribution. */
@DisabledOnOs(OS.WINDOWS)
class ClusterTest {
  private static final int MOST_SECONDS = 900;
  private static final int FILES = 0;
  private static final int SECTIONS = 1;

  /** Spark's API, and large jars that this model does not need. */
  private static final Pattern NOT_SENT =
      Pattern.compile("spark-|scala-|nd4j|deeplearning4j|fastutil|junit|jqwik|archunit|byte-buddy");

  @TempDir Path folder;

  @Test
  void theMapsEqualTheLocalOnesThoughAnExecutorAndThenAWorkerAreKilled() throws Exception {
    Path input = folder.resolve("my scans");
    Path output = folder.resolve("maps");
    Path log = folder.resolve("driver.log");
    try (LoopbackCluster cluster = new LoopbackCluster(folder.resolve("cluster"), MOST_SECONDS)) {
      Path model = Scans.train(folder.resolve("m.hyperj"));
      layOut(input);
      assertThat(
              Scans.batch(input, model, folder.resolve("local"), "--reject", "--objects")
                  .exitCode())
          .isEqualTo(2);
      ProcessBuilder submit = submit(cluster.master());
      Stream.of("--input", input, "--model", model, "--output", output, "--reject", "--objects")
          .forEach(word -> submit.command().add(word.toString()));
      Process driver = submit.redirectErrorStream(true).redirectOutput(log.toFile()).start();
      try {
        String first = awaitBusyWorker(cluster, FILES, driver, log);
        cluster.process(first).children().forEach(ProcessHandle::destroyForcibly);

        ProcessHandle worker = cluster.process(awaitBusyWorker(cluster, SECTIONS, driver, log));
        Stream.concat(worker.children(), Stream.of(worker)).forEach(ProcessHandle::destroyForcibly);
        assertThat(output.resolve("line.tif")).doesNotExist();
        assertThat(driver.waitFor(MOST_SECONDS, TimeUnit.SECONDS)).isTrue();
      } finally {
        driver.destroyForcibly().waitFor();
      }
      assertThat(driver.exitValue()).as(Files.readString(log)).isEqualTo(2);
    }
    assertThat(Files.readString(log))
        .contains("Lost task", "25 cubes classified", "25 cubes measured", "cut.img has 10 bytes")
        .doesNotContain("SLF4J", "already");
    Scans.assertSameFiles(output, folder.resolve("local"));
    assertThat(Scans.leftovers(output)).isEmpty();
  }

  /** Small cubes, a bad one, and a flight line of ten sections. */
  private static void layOut(Path input) throws IOException {
    for (int i = 0; i < 24; i++) {
      Scans.write(input.resolve("plot " + i + (i % 2 == 0 ? ".hdr" : ".tif")), 60, 50, i);
    }
    Scans.write(input.resolve("cut.hdr"), 10, 10, 1);
    Files.write(input.resolve("cut.img"), new byte[10]);
    Scans.write(input.resolve("line.hdr"), 16, 16_000, 2);
  }

  private ProcessBuilder submit(String master) throws Exception {
    Path classes = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String jar = folder.resolve("hyperj.jar").toString();
    ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(System.out, System.err, "-c0f", jar, "-C", classes.toString(), ".");
    String libraries =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(path -> path.endsWith(".jar"))
            .filter(path -> !NOT_SENT.matcher(new File(path).getName()).lookingAt())
            .collect(Collectors.joining(","));
    ProcessBuilder submit =
        new ProcessBuilder(
            LoopbackCluster.SCRIPT, "submit", "--master", master, "--jars", libraries + "," + jar);
    for (String setting :
        List.of(
            "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1",
            "spark.local.dir=" + folder.resolve("cluster"),
            "spark.cores.max=2",
            "spark.scheduler.minRegisteredResourcesRatio=1")) {
      submit.command().addAll(List.of("--conf", setting));
    }
    submit.command().addAll(List.of("--class", Submit.class.getName(), jar));
    submit.environment().remove("SPARK_HOME");
    submit.environment().put("JAVA_OPTS", "-Xmx1g -XX:TieredStopAtLevel=1");
    return submit;
  }

  /** The first worker that has finished a task of the stage and begun another. */
  private static String awaitBusyWorker(
      LoopbackCluster cluster, int stage, Process driver, Path log)
      throws IOException, InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(MOST_SECONDS);
    while (driver.isAlive() && System.nanoTime() < deadline) {
      for (String worker : LoopbackCluster.WORKERS) {
        if (cluster.begun(worker, stage) > 1) {
          return worker;
        }
      }
      Thread.sleep(20);
    }
    throw new AssertionError("No worker got to stage " + stage + ":\n" + Files.readString(log));
  }
}
