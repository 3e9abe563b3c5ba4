package hyperj.benchmark;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.MapClass;
import hyperj.cube.Region;
import hyperj.cube.Scene;
import hyperj.io.CubeFiles;
import hyperj.live.StrokeAccuracy;
import hyperj.workbench.Driver;
import hyperj.workbench.Workbench;
import hyperj.workbench.images.WorkImage;
import hyperj.workbench.labelling.ClassPlane;
import hyperj.workbench.preview.MapPreview;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * How long the workbench's map takes to follow a stroke: on indian-pines, and on that scene tiled
 * to a large cube. The arguments choose among "small", "large" and "clusters".
 */
public final class PreviewBenchmark {
  private static final int STROKES = 7;
  private static final int SIDE = 1450;
  private static final double SMALL_TARGET = 0.5;
  private static final double LARGE_TARGET = 2;

  /**
   * What the window shows at 100% on a screen of 1366 x 768. It starts with a copy of the scene.
   */
  private static final Region SCREEN = new Region(290, 290, 710, 550);

  private final Scene scene = Scenes.open(Scenes.PINES);
  private final Labels dabs = Labelling.draw(scene.labels(), "strokes", 1);

  private PreviewBenchmark() {}

  public static void main(String[] args) throws InterruptedException, IOException {
    List<String> parts =
        List.of(args.length > 0 ? args : new String[] {"small", "large", "clusters"});
    System.out.println(
        "| case | labelled pixels | first map: median | slowest | target | every pixel in sight: median |\n|---|---|---|---|---|---|");
    PreviewBenchmark benchmark = new PreviewBenchmark();
    if (parts.contains("small")) {
      benchmark.small();
    }
    if (parts.contains("large") || parts.contains("clusters")) {
      try (Workspace work = Workspace.forFiles()) {
        work.writeTiled(benchmark.scene.cube(), SIDE, "large.hdr");
        if (parts.contains("large")) {
          benchmark.large(work);
        }
        if (parts.contains("clusters")) {
          clusters(CubeFiles.open(work.file("large.hdr")));
        }
      }
    }
  }

  private void small() throws InterruptedException {
    Cube cube = scene.cube();
    for (Labels start : List.of(dabs, Labelling.draw(scene.labels(), "9%", 1))) {
      try (Driver driver = new Driver(cube.borrowed(), start)) {
        measure("Indian Pines", driver, cube.bounds(), SMALL_TARGET);
        slide(driver, cube.bounds(), SMALL_TARGET);
      }
    }
    try (Driver driver = new Driver(cube.borrowed(), dabs)) {
      for (int more = 0; more < 4; more++) {
        dabOn(driver, driver.add(cube.borrowed()), more + 2);
      }
      measure("five of it", driver, cube.bounds(), SMALL_TARGET);
    }
  }

  private void large(Workspace work) throws InterruptedException {
    Cube cube = CubeFiles.open(work.file("large.hdr"));
    try (Driver driver = new Driver(cube, Labels.none(cube))) {
      dabOn(driver, driver.bench.images().current(), 1);
      measure("large cube at 100%", driver, SCREEN, LARGE_TARGET);
      slide(driver, SCREEN, LARGE_TARGET);

      for (int more = 0; more < 4; more++) {
        dabOn(driver, driver.add(CubeFiles.open(work.file("large.hdr"))), more + 2);
      }
      measure("five of it, at 100%", driver, SCREEN, LARGE_TARGET);
    }
  }

  /** Three dabs a class, in the top left corner of an image. */
  private void dabOn(Driver driver, WorkImage image, int seed) {
    Labels own = Labelling.draw(scene.labels(), "strokes", seed);
    Cube cube = image.shown().cube();
    long[] pixels =
        IntStream.range(0, own.size())
            .mapToLong(i -> cube.bounds().indexOf(own.x(i), own.y(i)))
            .toArray();
    Labels placed =
        new Labels("dabs", cube.width(), cube.height(), pixels, own.numbers(), own.legend());
    driver.bench.sheet().replace(image, List.of(placed));
  }

  /** Each stroke comes once the one before is mapped in sight, anywhere in what is visible. */
  private void measure(String name, Driver driver, Region visible, double target)
      throws InterruptedException {
    Labels truth = scene.labels();
    Workbench bench = driver.bench;
    bench.start();
    bench.preview().setVisible(visible);
    awaitSearch(driver);
    RandomGenerator random = new SplittableRandom(1);
    List<double[]> times = new ArrayList<>();
    for (int stroke = 0; stroke < STROKES; stroke++) {
      int label = random.nextInt(truth.size());
      int x =
          visible.x()
              + truth.x(label)
              + truth.width() * random.nextInt(visible.width() / truth.width());
      int y =
          visible.y()
              + truth.y(label)
              + truth.height() * random.nextInt(visible.height() / truth.height());
      int index = truth.legend().indexOf(truth.numbers()[label]);
      times.add(time(driver, visible, () -> driver.paint(index, x, y, x + 2, y)));
    }
    print(name, bench, times, target);
  }

  /** A new accuracy follows the search, and the map of what is in sight. */
  private static void awaitSearch(Driver driver) throws InterruptedException {
    Optional<StrokeAccuracy> before = driver.bench.preview().accuracy();
    driver.until(() -> !driver.bench.preview().accuracy().equals(before));
  }

  private static void slide(Driver driver, Region visible, double target)
      throws InterruptedException {
    MapPreview preview = driver.bench.preview();
    awaitSearch(driver);
    List<double[]> times = new ArrayList<>();
    for (double detail : new double[] {0.05, 0.45, 0.85}) {
      times.add(time(driver, visible, () -> preview.setDetail(OptionalDouble.of(detail))));
    }
    print("its detail slider", driver.bench, times, target);
    preview.setDetail(OptionalDouble.empty());
  }

  /** From a click on each of some clusters, of which two are labelled already. */
  private static void clusters(Cube cube) throws InterruptedException {
    try (Driver driver = new Driver(cube, Labels.none(cube))) {
      Workbench bench = driver.bench;
      bench.start();
      bench.hints().cluster(8);
      driver.settle();
      ClassPlane clusters = bench.hints().clusters().orElseThrow();
      List<double[]> times = new ArrayList<>();
      for (int cluster = 1; cluster <= 5; cluster++) {
        int pixel = clusters.pixelsOf(cluster)[0];
        if (cluster > 2) {
          bench.sheet().addClass();
        }
        MapClass kind = bench.sheet().classes().get(cluster - 1);
        bench.choose(kind);
        Edit click =
            () -> {
              bench.hints().labelCluster(pixel % SIDE, pixel / SIDE);
              driver.until(() -> bench.sheet().count(kind) > 0);
            };
        if (cluster == 1) {
          click.run();
          driver.settle();
        } else {
          times.add(time(driver, cube.bounds(), click));
        }
      }
      print("a click on a cluster", bench, times, LARGE_TARGET);
    }
  }

  private interface Edit {
    void run() throws InterruptedException;
  }

  /** The seconds until the map first changes, and until all that is visible is mapped anew. */
  private static double[] time(Driver driver, Region visible, Edit edit)
      throws InterruptedException {
    ClassPlane map = driver.bench.preview().map().numbers();
    map.set(visible, new int[visible.pixels()]);
    long began = System.nanoTime();
    edit.run();
    int drawn = driver.redrawn;
    driver.until(() -> driver.redrawn > drawn);
    double first = (System.nanoTime() - began) / 1e9;
    driver.until(() -> isMapped(driver, visible));
    return new double[] {first, (System.nanoTime() - began) / 1e9};
  }

  private static boolean isMapped(Driver driver, Region visible) {
    return IntStream.iterate(0, i -> i < visible.pixels(), i -> i + 37)
        .allMatch(i -> driver.mapAt(visible.xOf(i), visible.yOf(i)) != 0);
  }

  private static void print(String name, Workbench bench, List<double[]> times, double target) {
    double[] first = times.stream().mapToDouble(each -> each[0]).sorted().toArray();
    double[] whole = times.stream().mapToDouble(each -> each[1]).sorted().toArray();
    double slowest = Arrays.stream(first).max().orElseThrow();
    System.out.printf(
        Locale.ROOT,
        "| %s | %,d | %.2f s | %.2f s | %.1f s%s | %.2f s |%n",
        name,
        bench.images().all().stream().mapToInt(bench.sheet()::count).sum(),
        first[first.length / 2],
        slowest,
        target,
        slowest > target ? " **missed**" : "",
        whole[whole.length / 2]);
  }
}
