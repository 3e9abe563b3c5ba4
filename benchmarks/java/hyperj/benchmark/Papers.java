package hyperj.benchmark;

import hyperj.HyperJ;
import hyperj.cube.Cube;
import hyperj.evaluation.Metric;
import hyperj.method.Methods;
import hyperj.method.Recipe;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The experiments of the five papers, with their figures as printed and their claims. */
final class Papers {
  /** For a result that a paper lacks, or shows only in a chart. */
  private static final double NONE = Double.NaN;

  /**
   * A scene of the papers, and what is used when the user does not have it.
   *
   * @param cubeFile as the scene is commonly distributed
   * @param difference how the stand-in differs
   */
  record Data(
      String title, String cubeFile, String labelsFile, String standIn, String difference) {}

  /**
   * One row of a paper's table.
   *
   * @param recipe a method's name, then options as key=value, with spaces between them
   * @param figure overall accuracy in percent, or kappa
   * @param features what the {@code features} command makes of the cube first; empty for nothing
   */
  record Row(String recipe, double figure, String features) {
    Row(String recipe, double figure) {
      this(recipe, figure, "");
    }

    /** As it is typed on the command line. */
    String title() {
      String method = "`" + recipe.replaceAll(" (\\S+)=", " --$1 ") + "`";
      return features.isEmpty() ? method : "`features --method " + features + "`, then " + method;
    }

    Cube input(Cube cube) {
      return features.isEmpty() ? cube : HyperJ.wrap(HyperJ.features(cube, features, Map.of()));
    }

    Recipe method() {
      List<String> words = List.of(recipe.split(" ", -1));
      return Methods.named(words.get(0))
          .with(
              words.stream()
                  .skip(1)
                  .map(word -> word.split("=", 2))
                  .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
    }
  }

  /** The paper says that the row at {@code better} beats that at {@code worse}. */
  record Claim(String text, int better, int worse) {}

  /** Rows that share a scene and their splits. */
  record Experiment(
      String paper,
      Data data,
      double share,
      Metric metric,
      String remark,
      List<Row> rows,
      List<Claim> claims) {}

  private static final String OTHER_SCENE = "another scene";
  private static final Data KSC =
      new Data("KSC", "KSC.mat", "KSC_gt.mat", Scenes.PINES, OTHER_SCENE);
  private static final Data KSC_SPECTRA =
      new Data(
          "KSC", "KSC.mat", "KSC_gt.mat", "ksc-pixels", "10 of the 13 classes, without neighbours");
  private static final Data PAVIA =
      new Data("Pavia", "PaviaU.mat", "PaviaU_gt.mat", Scenes.PINES, OTHER_SCENE);
  private static final Data SALINAS =
      new Data(
          "Salinas",
          "Salinas.mat",
          "Salinas_gt.mat",
          "salinas-a",
          "a part with 6 of the 16 classes");
  private static final Data PINES =
      new Data(
          "Indian Pines", "Indian_pines_corrected.mat", "Indian_pines_gt.mat", Scenes.PINES, "");

  static final List<Experiment> EXPERIMENTS =
      List.of(
          linSpectral(KSC_SPECTRA, 100, 93.771, 90.114, 86.029, 84.898),
          linSpectral(PAVIA, 140, 85.149, 79.885, 82.025, 79.886),
          linSpatial(KSC, 96.000, 88.476, 73.714),
          linSpatial(PAVIA, 85.645, 81.527, 79.787),
          slavkovikj(
              0.05, 86.54, 85.46, List.of(new Claim("Added noise helps with few labels", 1, 2))),
          slavkovikj(0.1, 92.70, 92.76, List.of()),
          slavkovikj(0.2, 96.58, 96.54, List.of()),
          ye(PAVIA, 98.36, 92.56, 90.52),
          ye(SALINAS, 98.02, 92.60, 91.66),
          afrin(),
          romero());

  private Papers() {}

  /** Table I, which prints error rates, and figure 6. */
  private static Experiment linSpectral(
      Data data, int units, double deep, double shallow, double svm, double pca) {
    return new Experiment(
        "lin",
        data,
        0.5,
        Metric.OVERALL_ACCURACY,
        "the paper gives no share, and no kernel for its controls",
        List.of(
            new Row(
                "sae-lr layers=" + String.join(",", Collections.nCopies(4, String.valueOf(units))),
                deep),
            new Row("sae-lr layers=" + units, shallow),
            new Row("sae-svm", NONE),
            new Row("svm kernel=linear", svm),
            new Row("pca-svm kernel=linear", pca),
            new Row("svm kernel=rbf", svm)),
        List.of(
            new Claim("Four layers beat one", 0, 1),
            new Claim("Stacked autoencoders beat a linear SVM", 0, 3),
            new Claim("Stacked autoencoders beat an RBF SVM", 0, 5),
            new Claim("An autoencoder helps a linear SVM", 2, 3),
            new Claim("An SVM is better without PCA", 3, 4)));
  }

  /** Table II. */
  private static Experiment linSpatial(Data data, double deep, double shallow, double svm) {
    return new Experiment(
        "lin",
        data,
        0.5,
        Metric.OVERALL_ACCURACY,
        "the paper gives no share, and no kernel for its control",
        List.of(
            new Row("sae-lr-spatial", deep),
            new Row("sae-lr-spatial layers=310", shallow),
            new Row("pca-svm components=3 window=7 kernel=linear", svm)),
        List.of(
            new Claim("Four layers beat one on windows", 0, 1),
            new Claim("Stacked autoencoders beat an SVM on the same windows", 0, 2)));
  }

  /**
   * Table 2. The paper does not turn its neighbourhoods. Without noise an epoch is a third as long.
   */
  private static Experiment slavkovikj(
      double share, double noisy, double plain, List<Claim> claims) {
    return new Experiment(
        "slavkovikj",
        PINES,
        share,
        Metric.OVERALL_ACCURACY,
        "the paper has 220 bands, and validates on further labels",
        List.of(
            new Row("spectral-cnn", NONE),
            new Row("spectral-cnn turns=false", noisy),
            new Row("spectral-cnn turns=false augment=1 epochs=60", plain)),
        claims);
  }

  /** Tables 3 and 4. */
  private static Experiment ye(Data data, double proposed, double network, double svm) {
    return new Experiment(
        "ye",
        data,
        0.3,
        Metric.OVERALL_ACCURACY,
        "",
        List.of(
            new Row("sparse-joint", proposed),
            new Row("sparse-joint vote=false", NONE),
            new Row("sparse-joint vote=false atoms=0", network),
            new Row("svm kernel=rbf", svm)),
        List.of(
            new Claim("The whole method beats an RBF SVM", 0, 3),
            new Claim("The vote helps", 0, 1),
            new Claim("The sparse code adds to the network", 1, 2)));
  }

  /** Section 7.4, and figures 7.3 to 7.5. */
  private static Experiment afrin() {
    return new Experiment(
        "afrin",
        KSC,
        0.8,
        Metric.OVERALL_ACCURACY,
        "at this share the buffer leaves few test pixels",
        List.of(
            new Row("sae-2dcnn", 98.8),
            new Row("sae-2dcnn window=7", NONE),
            new Row("pca-2dcnn", NONE),
            new Row("svm", NONE, "autoencoder"),
            new Row("pca-svm", NONE)),
        List.of(
            new Claim("Larger patches are better", 0, 1),
            new Claim("The autoencoder beats PCA before the network", 0, 2),
            new Claim("The autoencoder beats PCA before an SVM", 3, 4),
            new Claim("The network beats an SVM", 0, 3)));
  }

  /** Section 3.3 and figure 3. */
  private static Experiment romero() {
    return new Experiment(
        "romero",
        PINES,
        0.3,
        Metric.KAPPA,
        "the paper has 6 layers on the whole flight line, and quotes its SVM from other work",
        List.of(
            new Row("epls depth=4", 0.84),
            new Row("epls depth=1", NONE),
            new Row("epls depth=4 pooling=false", NONE),
            new Row("svm kernel=rbf", 0.75),
            new Row("pca-1nn", NONE),
            new Row("kpca-1nn", NONE)),
        List.of(
            new Claim("Depth helps", 0, 1),
            new Claim("Pooling helps", 0, 2),
            new Claim("The deep features beat an SVM", 0, 3),
            new Claim("The deep features beat PCA", 0, 4),
            new Claim("The deep features beat kernel PCA", 0, 5)));
  }
}
