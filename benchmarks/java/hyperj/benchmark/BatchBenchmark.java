package hyperj.benchmark;

import hyperj.cube.Cube;
import hyperj.cube.Scene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The rate of {@code batch} on one core, how often it reads each byte, and its cost for a file. */
public final class BatchBenchmark {
  private static final int SIDE = 580;
  private static final int LARGE_CUBES = 4;
  private static final int SMALL_SIDE = 16;
  private static final int SMALL_CUBES = 1000;

  private BatchBenchmark() {}

  public static void main(String[] args) throws IOException {
    Scene scene = Scenes.open(Scenes.PINES);
    try (Workspace space = new Workspace();
        Cube cube = scene.cube()) {
      space.writeTiled(cube, cube.width(), "scene.hdr");
      space.writeLabels(Labelling.draw(scene.labels(), "10%", 0), 1, cube.width(), "labels.tif");
      space.run(Workspace.HYPERJ + " train --cube scene.hdr --labels labels.tif --model m.hyperj");
      fill(space, cube, "large", SIDE, LARGE_CUBES);
      fill(space, cube, "small", SMALL_SIDE, SMALL_CUBES);

      double megabytes = LARGE_CUBES * Files.size(space.file("large.img")) / 1e6;
      long before = bytesRead();
      double seconds = batch(space, "large", 1);
      double reads = (bytesRead() - before) / 1e6 / megabytes;
      double rate = megabytes / seconds;
      print(
          "%d cubes of %d x %d x %d, 16-bit, one thread: %.1f s",
          LARGE_CUBES, SIDE, SIDE, cube.bands(), seconds);
      print("One core classifies %.0f MB/s, and reads each byte %.1f times", rate, reads);
      print("A terabyte: %.1f core-hours", 1e6 / rate / 3600);
      for (int storage : new int[] {110, 1100, 10_000}) {
        print(
            "Storage of %,d MB/s: the limit from %.1f cores (%.1f if nothing is cached)",
            storage, storage / rate, storage / rate / reads);
      }
      double first = batch(space, "small", 0);
      print(
          "%,d cubes of %d x %d, all cores: %.1f s; again, with nothing to do: %.1f s",
          SMALL_CUBES, SMALL_SIDE, SMALL_SIDE, first, batch(space, "small", 0));
    }
  }

  /** With links to one file, which stays in the page cache, so that the disk is not measured. */
  private static void fill(Workspace space, Cube cube, String name, int side, int count)
      throws IOException {
    space.writeTiled(cube, side, name + ".hdr");
    Path folder = Files.createDirectory(space.file(name + "-cubes"));
    for (int i = 0; i < count; i++) {
      for (String extension : List.of(".hdr", ".img")) {
        Files.createLink(folder.resolve(i + extension), space.file(name + extension));
      }
    }
  }

  private static double batch(Workspace space, String name, int threads) {
    String options = " batch --input %s-cubes --model m.hyperj --output %s-maps --threads %d";
    return space
        .run(Workspace.HYPERJ + String.format(Locale.ROOT, options, name, name, threads))
        .seconds();
  }

  /** By this process and those of its children that have ended, as Linux counts them. */
  private static long bytesRead() throws IOException {
    return Long.parseLong(
        Files.readAllLines(Path.of("/proc/self/io")).get(0).replaceAll("\\D", ""));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
