package hyperj.benchmark;

import hyperj.cube.ClassMap;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Metadata;
import hyperj.cube.Region;
import hyperj.cube.SampleType;
import hyperj.io.CubeFiles;
import hyperj.io.RasterWriter;
import hyperj.io.format.Box;
import hyperj.task.Outputs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A temporary folder in which whole processes are run and timed. Needs GNU time. */
final class Workspace implements AutoCloseable {
  static final String HYPERJ = Path.of("hyperj").toAbsolutePath().toString();

  private final Path folder;

  /** The wall time of a process, and its peak resident size. */
  record Cost(double seconds, double megabytes) {}

  Workspace() throws IOException {
    this("hyperj-benchmark-");
    // Builds the project, so that no measurement includes that.
    run(HYPERJ + " --version");
  }

  private Workspace(String prefix) throws IOException {
    folder = Files.createTempDirectory(prefix);
  }

  /** One in which no process will run. */
  static Workspace forFiles() throws IOException {
    return new Workspace("hyperj-files-");
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  Cost run(String command) {
    return run("", command);
  }

  /** Runs a command whose words, after the program, have no spaces in them. */
  Cost run(String javaOptions, String command) {
    int program =
        command.startsWith("/")
            ? command.indexOf("/hyperj ") + "/hyperj".length()
            : command.indexOf(' ');
    List<String> words = new ArrayList<>(List.of(command.substring(0, program)));
    words.addAll(List.of(command.substring(program).strip().split(" ")));
    return run(javaOptions, words);
  }

  Cost run(List<String> command) {
    return run("", command);
  }

  private Cost run(String javaOptions, List<String> command) {
    List<String> words = new ArrayList<>(List.of("/usr/bin/time", "-f", "%M", "-o", "peak"));
    words.addAll(command);
    ProcessBuilder process =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(file("log").toFile());
    process.environment().put("JAVA_OPTS", javaOptions);
    try {
      long start = System.nanoTime();
      if (process.start().waitFor() != 0) {
        throw new IllegalStateException(command + " failed:\n" + Files.readString(file("log")));
      }
      return new Cost(
          (System.nanoTime() - start) / 1e9,
          Double.parseDouble(Files.readString(file("peak"))) / 1024);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException(command.toString());
    }
  }

  /** The median seconds of each job, which is some commands. The jobs take turns. */
  double[] medians(List<List<String>> jobs, int runs) {
    return medians("", jobs, runs);
  }

  double[] medians(String javaOptions, List<List<String>> jobs, int runs) {
    double[][] seconds = new double[jobs.size()][runs];
    for (int run = 0; run < runs; run++) {
      for (int job = 0; job < jobs.size(); job++) {
        seconds[job][run] =
            jobs.get(job).stream()
                .mapToDouble(command -> run(javaOptions, command).seconds())
                .sum();
      }
    }
    return Arrays.stream(seconds)
        .mapToDouble(times -> Arrays.stream(times).sorted().toArray()[runs / 2])
        .toArray();
  }

  /** Writes the cube repeated over {@code side} x {@code side} pixels, as 16-bit integers. */
  void writeTiled(Cube cube, int side, String name) {
    float[] source = cube.read(cube.bounds());
    int bands = cube.bands();
    try (Outputs outputs = Outputs.protecting(List.of())) {
      try (RasterWriter writer =
          new RasterWriter(
              file(name),
              outputs,
              new Box(side, side, bands),
              SampleType.UINT16,
              Metadata.none())) {
        for (int top = 0; top < side; top += 32) {
          Region strip = new Region(0, top, side, Math.min(32, side - top));
          float[] values = new float[strip.pixels() * bands];
          for (int pixel = 0; pixel < strip.pixels(); pixel++) {
            int from =
                cube.bounds()
                    .indexOf(pixel % side % cube.width(), (top + pixel / side) % cube.height());
            System.arraycopy(source, from * bands, values, pixel * bands, bands);
          }
          writer.write(strip, values);
        }
      }
      outputs.commit();
    }
  }

  /** Writes the labels, repeated {@code repeats} times each way, into an image of that side. */
  void writeLabels(Labels labels, int repeats, int side, String name) {
    int[] image = new int[side * side];
    for (int copy = 0; copy < repeats * repeats; copy++) {
      for (int i = 0; i < labels.size(); i++) {
        int x = labels.x(i) + copy % repeats * labels.width();
        int y = labels.y(i) + copy / repeats * labels.height();
        image[y * side + x] = labels.numbers()[i];
      }
    }
    writeLabels(Labels.of(name, side, side, image, labels.legend()), name);
  }

  void writeLabels(Labels labels, String name) {
    try (Outputs outputs = Outputs.protecting(List.of())) {
      RasterWriter.write(file(name), outputs, labels, Metadata.none());
      outputs.commit();
    }
  }

  /** The accuracy of a saved map in percent. */
  double accuracy(String map, Labels test) {
    try (Cube cube = CubeFiles.open(file(map))) {
      float[] values = cube.read(cube.bounds());
      int[] numbers = IntStream.range(0, values.length).map(i -> (int) values[i]).toArray();
      return Labelling.accuracy(
          new ClassMap(cube.width(), cube.height(), numbers, test.legend()), test);
    }
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
