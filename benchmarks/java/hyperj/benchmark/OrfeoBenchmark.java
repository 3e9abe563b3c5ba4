package hyperj.benchmark;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Scene;
import hyperj.math.LinearMap;
import hyperj.math.Matrix;
import hyperj.model.Field;
import hyperj.model.Model;
import hyperj.model.ModelFile;
import hyperj.model.TiledRun;
import hyperj.stage.kernel.KernelRidge;
import hyperj.task.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Whole processes against Orfeo ToolBox, in turn and on the same GeoTIFF files: {@code orfeo
 * [RUNS]}. Needs Debian's otb-bin and gdal-bin.
 */
public final class OrfeoBenchmark {
  private static final int LARGE = 580;
  private static final String SVM =
      "libsvm -classifier.libsvm.k rbf -classifier.libsvm.c 100 -classifier.libsvm.gamma 0.005";

  private OrfeoBenchmark() {}

  public static void main(String[] args) throws IOException {
    int runs = args.length > 0 ? Integer.parseInt(args[0]) : 5;
    Scene scene = Scenes.open("indian-pines");
    Labels training = Labelling.draw(scene.labels(), "10%", 0);
    try (Workspace work = new Workspace()) {
      prepare(work, scene.cube(), training);
      Map<String, List<String>> jobs = new LinkedHashMap<>();
      jobs.put(
          "HyperJ: train and classify 145 x 145",
          List.of(
              Workspace.HYPERJ + " train --cube small.tif --labels labels.tif --model m.hyperj",
              hyperj("small")));
      jobs.put(
          "Orfeo SVM: train and classify 145 x 145",
          List.of(
              "otbcli_ComputeImagesStatistics -il small.tif -out.xml stats.xml",
              trainOrfeo("svm", SVM),
              orfeo("svm", "small")));
      jobs.put("HyperJ: classify 580 x 580", List.of(hyperj("large")));
      jobs.put("Orfeo SVM: classify 580 x 580", List.of(orfeo("svm", "large")));
      jobs.put("Orfeo forest: classify 580 x 580", List.of(orfeo("forest", "large")));
      work.run("otbcli_ComputeImagesStatistics -il small.tif -out.xml stats.xml");
      work.run(trainOrfeo("forest", "rf"));
      double[] medians = medians(work, List.copyOf(jobs.values()), runs);
      System.out.printf("| job, median of %d | seconds |%n|---|---|%n", runs);
      int row = 0;
      for (String job : jobs.keySet()) {
        System.out.printf(Locale.ROOT, "| %s | %.2f |%n", job, medians[row++]);
      }
      Labels test = Labelling.rest(scene.labels(), training);
      System.out.printf(
          Locale.ROOT,
          "%nAccuracy: HyperJ %.1f%%, Orfeo SVM %.1f%%.%nHyperJ is %.2f times as fast to train and classify (must 1, aim 2), and %.1f times as fast to classify (must 5, aim 10); %.2f times the forest (aim 1).%n",
          work.accuracy("hyperj-small.tif", test),
          work.accuracy("svm-small.tif", test),
          medians[1] / medians[0],
          medians[3] / medians[2],
          medians[4] / medians[2]);
      reportKernelRate(ModelFile.load(work.file("m.hyperj")), scene.cube(), medians[2]);
    }
  }

  private static void prepare(Workspace work, Cube cube, Labels training) throws IOException {
    for (Map.Entry<String, Integer> size :
        Map.of("small", cube.width(), "large", LARGE).entrySet()) {
      int side = size.getValue();
      work.writeTiled(cube, side, "planar.tif");
      work.run(
          "gdal_translate -co INTERLEAVE=PIXEL -a_srs EPSG:32616 -a_ullr 0 %d %d 0 planar.tif %s.tif"
              .formatted(side, side, size.getKey()));
    }
    work.writeLabels(training, 1, cube.width(), "labels.tif");
    String points =
        IntStream.range(0, training.size())
            .mapToObj(
                i ->
                    training.x(i)
                        + ".5,"
                        + (cube.height() - 1 - training.y(i))
                        + ".5,"
                        + training.numbers()[i]
                        + "\n")
            .collect(Collectors.joining());
    Files.writeString(work.file("points.csv"), "x,y,class\n" + points);
    work.run(
        "ogr2ogr -a_srs EPSG:32616 -oo X_POSSIBLE_NAMES=x -oo Y_POSSIBLE_NAMES=y -oo AUTODETECT_TYPE=YES points.shp points.csv");
  }

  private static String hyperj(String cube) {
    return Workspace.HYPERJ
        + " classify --cube %s.tif --model m.hyperj --map hyperj-%s.tif".formatted(cube, cube);
  }

  private static String trainOrfeo(String model, String classifier) {
    return "otbcli_TrainImagesClassifier -io.il small.tif -io.vd points.shp -io.imstat stats.xml -sample.vfn class -sample.vtr 0 -sample.bm 0 -sample.mt -1 -sample.mv -1 -io.out "
        + model
        + ".txt -classifier "
        + classifier;
  }

  private static String orfeo(String model, String cube) {
    return "otbcli_ImageClassifier -in %s.tif -imstat stats.xml -model %s.txt -out %s-%s.tif"
        .formatted(cube, model, model, cube);
  }

  private static double[] medians(Workspace work, List<List<String>> jobs, int runs) {
    double[][] seconds = new double[jobs.size()][runs];
    for (int run = 0; run < runs; run++) {
      for (int job = 0; job < jobs.size(); job++) {
        seconds[job][run] =
            jobs.get(job).stream().mapToDouble(command -> work.run(command).seconds()).sum();
      }
    }
    return Arrays.stream(seconds)
        .mapToDouble(times -> Arrays.stream(times).sorted().toArray()[runs / 2])
        .toArray();
  }

  /** The operations of the kernel's matrix products, against OpenBLAS on a large square one. */
  private static void reportKernelRate(Model model, Cube cube, double processSeconds) {
    Task task = Task.silent();
    KernelRidge ridge = model.classifier().find(KernelRidge.class).get(0);
    double perPixel =
        ridge.members().stream()
            .mapToDouble(
                m ->
                    2.0 * m.centres().rows() * (m.centres().columns() + m.coefficients().columns()))
            .sum();
    Matrix features;
    try (Field head =
        TiledRun.open(
            model.preprocessing().then(model.classifier()).head(), cube, cube.bounds(), task)) {
      features = head.read(cube.bounds()).values();
    }
    Matrix square = new Matrix(1024, 1024);
    LinearMap map = new LinearMap(square);
    double sgemm = best(() -> task.parallel(8, i -> map.apply(square)), 8 * 2.0 * (1 << 30));
    double kernel = best(() -> ridge.apply(features, task), perPixel * features.rows());
    System.out.printf(
        Locale.ROOT,
        "sgemm runs at %.0f GFLOP/s. The kernel stage, exponentials included, reaches %.0f%% of that, and the whole process %.0f%%.%n",
        sgemm / 1e9,
        100 * kernel / sgemm,
        100 * perPixel * LARGE * LARGE / processSeconds / sgemm);
  }

  private static double best(Runnable work, double operations) {
    double rate = 0;
    for (int run = 0; run < 10; run++) {
      long start = System.nanoTime();
      work.run();
      rate = Math.max(rate, operations * 1e9 / (System.nanoTime() - start));
    }
    return rate;
  }
}
