package hyperj.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Metadata;
import hyperj.io.CubeFiles;
import hyperj.io.LabelRasters;
import hyperj.io.RasterWriter;
import hyperj.task.Outputs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What a command line gave. */
public record Run(int exitCode, String out, String err) {
  public static final Path CUBE = Path.of("test-images/sample.hdr").toAbsolutePath();
  public static final Path TRUTH = Path.of("test-images/sample-labels.hdr").toAbsolutePath();

  /** The files that the first release wrote. */
  public static final Path STORED = Path.of("src/test/fixtures/format-1");

  /** Runs it in this JVM. An array among the words stands for its elements. */
  public static Run of(Object... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exitCode =
        Main.run(
            texts(words).toList(),
            new PrintStream(out, true, StandardCharsets.UTF_8),
            new PrintStream(err, true, StandardCharsets.UTF_8),
            false);
    return new Run(
        exitCode, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  private static Stream<String> texts(Object word) {
    return word instanceof Object[] many
        ? Stream.of(many).flatMap(Run::texts)
        : Stream.of(word.toString());
  }

  /** The words of a line, in which HERE stands for a folder and STORED for {@link #STORED}. */
  public static Object[] words(String line, Path here) {
    return Stream.of(line.split(" "))
        .map(word -> word.replace("STORED", STORED.toString()).replace("HERE", here.toString()))
        .toArray();
  }

  /** A JVM of its own on the tests' class path. The words are its options, a class and so on. */
  public static ProcessBuilder java(Object... words) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
    texts(words).forEach(command::add);
    ProcessBuilder builder = new ProcessBuilder(command);
    // Java announces these on standard error.
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA(_TOOL)?_OPTIONS"));
    return builder;
  }

  /** Runs a process to its end. */
  public static Run process(ProcessBuilder builder) throws IOException, InterruptedException {
    Path err = Files.createTempFile("stderr", ".txt");
    try {
      Process process = builder.redirectError(err.toFile()).start();
      String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new Run(process.waitFor(), out, Files.readString(err));
    } finally {
      Files.delete(err);
    }
  }

  /** Writes every 60th of the sample's labels to a file. */
  public static Path fewLabels(Path folder) {
    return write(
        folder.resolve("few labels.hdr"), LabelRasters.read(TRUTH).where(i -> i % 60 == 0));
  }

  public static Path write(Path file, Labels labels) {
    Outputs.protecting(List.of())
        .writeAll(outputs -> RasterWriter.write(file, outputs, labels, Metadata.none()));
    return file;
  }

  /** All values of a raster file. */
  public static float[] values(Path file) {
    try (Cube cube = CubeFiles.open(file)) {
      return cube.read(cube.bounds());
    }
  }

  /** The share of the sample's labels that a map of it has right. */
  public static double accuracy(Path map) {
    float[] classes = values(map);
    Labels truth = LabelRasters.read(TRUTH);
    return truth.where(i -> classes[(int) truth.pixels()[i]] == truth.numbers()[i]).size()
        / (double) truth.size();
  }

  public Run succeeded() {
    assertThat(exitCode).as(out + err).isZero();
    return this;
  }
}
