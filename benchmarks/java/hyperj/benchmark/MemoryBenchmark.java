package hyperj.benchmark;

import hyperj.cube.Labels;
import hyperj.cube.Scene;
import hyperj.io.CubeFiles;
import hyperj.task.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A cube of 840 MB in a small heap, in every layout, and how time grows with pixels and labels.
 * Needs GDAL, and 5 GB in the temporary folder.
 */
public final class MemoryBenchmark {
  private static final int SIDE = 1450;

  /** A tenth of the pixels. */
  private static final int SMALL_SIDE = 459;

  private static final int RUNS = 3;
  private static final String SMALL_HEAP = "-Xmx384m";

  private MemoryBenchmark() {}

  public static void main(String[] args) throws IOException {
    Scene scene = Scenes.open(Scenes.PINES);
    Labels training = Labelling.draw(scene.labels(), "10%", 0);
    try (Workspace work = new Workspace()) {
      work.writeTiled(scene.cube(), SIDE, "bsq.hdr");
      work.writeLabels(training, 1, SIDE, "labels.tif");
      System.out.println(
          "| 1450 x 1450 x 200 | heap | train | classify | peak resident | same map |\n|---|---|---|---|---|---|");
      double whole = measure(work, "ENVI BSQ", "bsq.hdr", "-Xmx8g", "reference.tif");
      measure(work, "ENVI BSQ", "bsq.hdr", SMALL_HEAP, "map.tif");
      String data =
          CubeFiles.open(work.file("bsq.hdr")).files().stream()
              .map(file -> file.getFileName().toString())
              .filter(name -> !name.endsWith(".hdr"))
              .findFirst()
              .orElseThrow();
      for (String interleave : List.of("BIL", "BIP")) {
        work.run(
            "gdal_translate -of ENVI -co INTERLEAVE=" + interleave + " " + data + " other.img");
        measure(work, "ENVI " + interleave, "other.hdr", SMALL_HEAP, "map.tif");
      }
      work.run("gdal_translate -co INTERLEAVE=PIXEL other.img cube.tif");
      measure(work, "TIFF, strips", "cube.tif", SMALL_HEAP, "map.tif");
      List<String> ratios = new ArrayList<>();
      for (String order : List.of("PIXEL", "BAND")) {
        for (int side : List.of(256, 512)) {
          work.run(
              "gdal_translate --config GDAL_CACHEMAX 2000 -co TILED=YES -co COMPRESS=DEFLATE -co INTERLEAVE=%s -co BLOCKXSIZE=%s -co BLOCKYSIZE=%s %s cube.tif"
                  .formatted(order, side, side, data));
          String layout = "TIFF, deflated tiles of " + side + ", " + order;
          measure(work, layout, "cube.tif", SMALL_HEAP, "map.tif");
          double[] seconds =
              work.medians(
                  SMALL_HEAP,
                  List.of(
                      List.of(classifying("bsq.hdr", "map.tif")),
                      List.of(classifying("cube.tif", "map.tif"))),
                  RUNS);
          ratios.add(Wording.rounded(seconds[1] / seconds[0], 3));
        }
      }
      System.out.printf(
          "%nIn turn with ENVI BSQ, as medians of %d, the deflated tiles take %s times as long (must 1.5, aim 1.2).%n",
          RUNS, String.join(", ", ratios));
      reportGrowth(work, scene, training, whole);
    }
  }

  /** Prints one row, and returns the time of both commands. */
  private static double measure(Workspace work, String layout, String cube, String heap, String map)
      throws IOException {
    Workspace.Cost train = train(work, heap, cube, "labels.tif");
    Workspace.Cost classify = classify(work, heap, cube, map);
    String same =
        map.equals("reference.tif")
            ? ""
            : Files.mismatch(work.file(map), work.file("reference.tif")) < 0 ? "yes" : "**no**";
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %.1f s | %.1f s | %.0f MB | %s |%n",
        layout,
        heap,
        train.seconds(),
        classify.seconds(),
        Math.max(train.megabytes(), classify.megabytes()),
        same);
    return train.seconds() + classify.seconds();
  }

  private static void reportGrowth(Workspace work, Scene scene, Labels training, double whole) {
    work.writeTiled(scene.cube(), SMALL_SIDE, "small.hdr");
    work.writeLabels(training, 1, SMALL_SIDE, "few.tif");
    double few = train(work, "", "small.hdr", "few.tif").seconds();
    double tenth = few + classify(work, "", "small.hdr", "map.tif").seconds();
    work.writeLabels(scene.labels(), 1, SMALL_SIDE, "more.tif");
    double more = train(work, "", "small.hdr", "more.tif").seconds();
    work.writeLabels(scene.labels(), 3, SMALL_SIDE, "most.tif");
    double most = train(work, "", "small.hdr", "most.tif").seconds();
    System.out.printf(
        Locale.ROOT,
        "%nTen times the pixels take %.1f times as long to train and classify (target: 13 or less).%nTraining on %,d, %,d and %,d labels takes %.1f, %.1f and %.1f s.%n",
        whole / tenth,
        training.size(),
        scene.labels().size(),
        9 * scene.labels().size(),
        few,
        more,
        most);
  }

  private static Workspace.Cost train(Workspace work, String heap, String cube, String labels) {
    return work.run(
        heap,
        Workspace.HYPERJ + " train --cube " + cube + " --labels " + labels + " --model m.hyperj");
  }

  private static Workspace.Cost classify(Workspace work, String heap, String cube, String map) {
    return work.run(heap, classifying(cube, map));
  }

  private static String classifying(String cube, String map) {
    return Workspace.HYPERJ + " classify --cube " + cube + " --model m.hyperj --map " + map;
  }
}
