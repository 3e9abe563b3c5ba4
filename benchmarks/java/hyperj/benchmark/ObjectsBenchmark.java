package hyperj.benchmark;

import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Scene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;

/**
 * The objects of real maps against SciPy's, and a million in a small heap. Needs 4 GB in the
 * temporary folder.
 */
public final class ObjectsBenchmark {
  private static final int SIDE = 1450;
  private static final String SMALL_HEAP = "-Xmx384m";
  private static final String OBJECTS =
      Workspace.HYPERJ + " objects --map map.tif --output objects.csv";
  private static final String LABELS = " --label-image objects.tif";
  private static final String ROIS = " --rois objects.zip";

  private ObjectsBenchmark() {}

  /** Takes "scipy" or "million" for one of the two. */
  public static void main(String[] args) throws IOException, InterruptedException {
    try (Workspace work = new Workspace()) {
      if (!List.of(args).contains("million")) {
        againstSciPy(work);
      }
      if (!List.of(args).contains("scipy")) {
        inSmallHeap(work);
      }
    }
  }

  private static void againstSciPy(Workspace work) throws IOException, InterruptedException {
    System.out.println(
        "| map | objects | numbers, sizes, boxes and label image equal | centres within | means within |\n|---|---|---|---|---|");
    Path pines = Scenes.cube(Scenes.PINES);
    train(work, pines, pines.resolveSibling("labels.mat"));
    compare(work, "Indian Pines", pines, List.of());
    Path potsdam = Scenes.cube("potsdam");
    train(work, potsdam, potsdam.resolveSibling("labels.mat"));
    compare(work, "Potsdam", potsdam.resolveSibling("cube.bil"), List.of());

    Path salami = Scenes.folder("salami");
    List<String> stack = new ArrayList<>(List.of("stack", work.file("days.npy").toString()));
    Experiment.SALAMI_DAYS.forEach(
        day -> stack.add(salami.resolve("day-" + day + ".mat").toString()));
    python(stack);
    train(work, salami.resolve("day-01.mat"), salami.resolve("day-01-labels.mat"));
    compare(work, "Salami, day 1", salami.resolve("day-01.mat"), List.of());
    compare(
        work, "Salami, five days as a series", work.file("days.npy"), List.of("--axes", "tyxb"));

    writePairs(work, SIDE);
    work.run(SMALL_HEAP, OBJECTS + LABELS);
    report(work, "Synthetic pairs of pixels, without a cube", List.of());
  }

  /** A method that sees no neighbours gives the most objects, and the most ragged. */
  private static void train(Workspace work, Path cube, Path labels) {
    work.run(
        List.of(
            Workspace.HYPERJ,
            "train",
            "--method",
            "sam",
            "--model",
            "m.hyperj",
            "--cube",
            cube.toString(),
            "--labels",
            labels.toString()));
  }

  private static void compare(Workspace work, String name, Path cube, List<String> axes)
      throws IOException, InterruptedException {
    for (String command :
        List.of("classify --model m.hyperj", "objects --output objects.csv" + LABELS)) {
      List<String> words = new ArrayList<>(List.of(Workspace.HYPERJ));
      words.addAll(List.of(command.split(" ")));
      words.addAll(List.of("--map", "map.tif", "--cube", cube.toString()));
      words.addAll(axes);
      work.run(words);
    }
    report(work, name, List.of(cube.toString()));
  }

  private static void report(Workspace work, String name, List<String> cube)
      throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(List.of("check"));
    Stream.of("objects.csv", "objects.tif", "map.tif")
        .forEach(file -> words.add(work.file(file).toString()));
    words.addAll(cube);
    String[] found = python(words).strip().split(" ", -1);
    System.out.printf(
        Locale.ROOT,
        "| %s | %,d | %s | %.0e pixels | %.0e |%n",
        name,
        Integer.parseInt(found[0]),
        found[1],
        Double.parseDouble(found[2]),
        Double.parseDouble(found[3]));
  }

  private static String python(List<String> words) throws IOException, InterruptedException {
    return Python.run(
        Map.of(),
        Stream.concat(Stream.of("benchmarks/objects.py"), words.stream()).toList(),
        "python3-scipy and python3-gdal");
  }

  private static void inSmallHeap(Workspace work) throws IOException {
    System.out.println(
        "\n| objects | results | time | peak resident size | table |\n|---|---|---|---|---|");
    Scene pines = Scenes.open(Scenes.PINES);
    for (int side : List.of(SIDE / 2, SIDE)) {
      writePairs(work, side);
      work.writeTiled(pines.cube(), side, "cube.hdr");
      measure(work, "table", "");
      measure(work, "with ROIs and label image", ROIS + LABELS);
      measure(work, "and the means of 200 bands", ROIS + LABELS + " --cube cube.hdr");
    }
    int side = 3001;
    writeMap(work, side, (x, y) -> x % 3 == 1 && y % 3 == 1 ? 2 : 1);
    measure(
        work, "with ROIs and label image, in a background that has each as a hole", ROIS + LABELS);
  }

  private static void measure(Workspace work, String results, String options) throws IOException {
    Workspace.Cost cost = work.run(SMALL_HEAP, OBJECTS + options);
    try (Stream<String> rows = Files.lines(work.file("objects.csv"))) {
      System.out.printf(
          Locale.ROOT,
          "| %,d | %s | %.1f s | %.0f MB | %,d MB |%n",
          rows.count() - 1,
          results,
          cost.seconds(),
          cost.megabytes(),
          Files.size(work.file("objects.csv")) >> 20);
    }
  }

  /** Each object is two pixels side by side. */
  private static void writePairs(Workspace work, int side) {
    writeMap(work, side, (x, y) -> 1 + x / 2 % 2 + 2 * (y % 2));
  }

  private static void writeMap(Workspace work, int side, IntBinaryOperator classAt) {
    int[] numbers = new int[side * side];
    Arrays.setAll(numbers, pixel -> classAt.applyAsInt(pixel % side, pixel / side));
    work.writeLabels(Labels.of("map", side, side, numbers, Legend.empty()), "map.tif");
  }
}
