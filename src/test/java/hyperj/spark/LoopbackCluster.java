package hyperj.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** A standalone master and two workers, as {@code src/spark/spark} starts them. */
final class LoopbackCluster implements AutoCloseable {
  static final String SCRIPT = Path.of("src/spark/spark").toAbsolutePath().toString();
  static final List<String> WORKERS = List.of("worker-1", "worker-2");

  private final Path folder;
  private final Process script;

  LoopbackCluster(Path folder, int seconds) throws IOException {
    this.folder = Files.createDirectories(folder);
    script =
        new ProcessBuilder(SCRIPT, "cluster", folder.toString(), Integer.toString(seconds))
            .redirectError(folder.resolve("script.log").toFile())
            .start();
  }

  /** Waits until both workers have joined. */
  String master() throws IOException {
    String address = script.inputReader().readLine();
    assertThat(address)
        .as(Files.readString(folder.resolve("script.log")))
        .startsWith("spark://127.0.0.1:");
    return address;
  }

  /** How many tasks of a stage have begun on a worker, by its executors' logs. */
  long begun(String worker, int stage) throws IOException {
    Pattern running = Pattern.compile("Running task \\S+ in stage " + stage + "\\.");
    long count = 0;
    for (File application : inside(folder.resolve(worker).toFile())) {
      for (File executor : inside(application)) {
        Path log = executor.toPath().resolve("stderr");
        if (Files.exists(log)) {
          count +=
              running.matcher(Files.readString(log, StandardCharsets.ISO_8859_1)).results().count();
        }
      }
    }
    return count;
  }

  private static File[] inside(File directory) {
    return Objects.requireNonNullElse(directory.listFiles(), new File[0]);
  }

  ProcessHandle process(String name) throws IOException {
    return ProcessHandle.of(Long.parseLong(Files.readString(folder.resolve(name + ".pid")).strip()))
        .orElseThrow();
  }

  @Override
  public void close() {
    List<ProcessHandle> started = script.descendants().toList();
    script.destroy();
    script.onExit().completeOnTimeout(script, 30, TimeUnit.SECONDS).join();
    started.forEach(ProcessHandle::destroyForcibly);
  }
}
