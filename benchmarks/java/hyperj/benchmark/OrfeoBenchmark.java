package hyperj.benchmark;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Scene;
import java.io.IOException;
import java.nio.file.Files;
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
  private static final int SPLITS = 5;
  private static final String SVM =
      "libsvm -classifier.libsvm.k rbf -classifier.libsvm.c 100 -classifier.libsvm.gamma 0.005";

  private OrfeoBenchmark() {}

  public static void main(String[] args) throws IOException {
    int runs = args.length > 0 ? Integer.parseInt(args[0]) : 5;
    Scene scene = Scenes.open(Scenes.PINES);
    try (Workspace work = new Workspace()) {
      writeCubes(work, scene.cube());
      System.out.println(
          "| split | accuracy: HyperJ, Orfeo SVM | train and classify: HyperJ, Orfeo SVM | times as fast (aim 3) | classify 580 x 580: HyperJ, Orfeo forest | times as fast (must 1, aim 2) |\n|---|---|---|---|---|---|");
      for (int split = 0; split < SPLITS; split++) {
        Labels training = Labelling.draw(scene.labels(), "10%", split);
        writeLabels(work, training);
        measure(work, split, Labelling.rest(scene.labels(), training), runs);
      }
      System.out.printf(
          Locale.ROOT,
          "%nOrfeo's SVM classifies 580 x 580 in %.1f s.%n",
          work.run(orfeo("svm", "large")).seconds());
    }
  }

  private static void measure(Workspace work, int split, Labels test, int runs) {
    String statistics = "otbcli_ComputeImagesStatistics -il small.tif -out.xml stats.xml";
    work.run(statistics);
    work.run(trainOrfeo("forest", "rf"));
    String train =
        Workspace.HYPERJ + " train --cube small.tif --labels labels.tif --model m.hyperj";
    double[] seconds =
        work.medians(
            List.of(
                List.of(train, hyperj("small")),
                List.of(statistics, trainOrfeo("svm", SVM), orfeo("svm", "small")),
                List.of(hyperj("large")),
                List.of(orfeo("forest", "large"))),
            runs);
    System.out.printf(
        Locale.ROOT,
        "| %d | %.1f%%, %.1f%% | %.2f s, %.2f s | %.2f | %.2f s, %.2f s | %.2f |%n",
        split,
        work.accuracy("hyperj-small.tif", test),
        work.accuracy("svm-small.tif", test),
        seconds[0],
        seconds[1],
        seconds[1] / seconds[0],
        seconds[2],
        seconds[3],
        seconds[3] / seconds[2]);
  }

  private static void writeCubes(Workspace work, Cube cube) {
    for (Map.Entry<String, Integer> size :
        Map.of("small", cube.width(), "large", LARGE).entrySet()) {
      int side = size.getValue();
      work.writeTiled(cube, side, "planar.tif");
      work.run(
          "gdal_translate -co INTERLEAVE=PIXEL -a_srs EPSG:32616 -a_ullr 0 %d %d 0 planar.tif %s.tif"
              .formatted(side, side, size.getKey()));
    }
  }

  private static void writeLabels(Workspace work, Labels training) throws IOException {
    work.writeLabels(training, "labels.tif");
    String points =
        IntStream.range(0, training.size())
            .mapToObj(
                i ->
                    training.x(i)
                        + ".5,"
                        + (training.height() - 1 - training.y(i))
                        + ".5,"
                        + training.numbers()[i]
                        + "\n")
            .collect(Collectors.joining());
    Files.writeString(work.file("points.csv"), "x,y,class\n" + points);
    work.run(
        "ogr2ogr -overwrite -a_srs EPSG:32616 -oo X_POSSIBLE_NAMES=x -oo Y_POSSIBLE_NAMES=y -oo AUTODETECT_TYPE=YES points.shp points.csv");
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
}
