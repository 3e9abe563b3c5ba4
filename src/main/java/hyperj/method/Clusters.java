package hyperj.method;

import hyperj.cube.Cube;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Scene;
import hyperj.math.DoubleMatrix;
import hyperj.math.Matrix;
import hyperj.math.Ranking;
import hyperj.model.Model;
import hyperj.model.Provenance;
import hyperj.model.Training;
import hyperj.stage.classifier.Nearest;
import hyperj.stage.classifier.Softmax;
import hyperj.stage.preprocess.Preprocessing;
import hyperj.stage.spectral.Projection;
import hyperj.stage.spectral.Scale;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import smile.clustering.KMeans;
import smile.math.MathEx;

/** k-means on the leading principal components, as a model that needs no labels. */
public final class Clusters {
  /** The number of clusters unless the user asks for another. */
  public static final int USUAL = 12;

  public static final int MOST = 100;

  private static final int COMPONENTS = 16;
  private static final int MOST_PIXELS = 6000;
  private static final int STARTS = 4;

  /** Added to squared distances between standardized spectra, below which they are rounding. */
  private static final float ROUNDING = 1e-6f;

  private Clusters() {}

  /**
   * Its classes are the clusters, the largest first. There are fewer than {@code count} if the cube
   * has too few different spectra.
   */
  public static Model of(
      List<Scene> scenes, Preprocessing preprocessing, int count, long seed, Task task) {
    Cube cube = scenes.get(0).cube();
    Preprocessing.Fitted start = preprocessing.fit(scenes, seed, task);
    Training components = start.spectra().then(Scale.standard()).then(Projection.pca(COMPONENTS));
    Matrix centres = centres(components.unlabelled(), count, seed, task);
    int found = centres.rows();
    if (found < count) {
      task.warn(
          "%s has too few different spectra for %d clusters, and gets %d.",
          cube.name(), count, found);
    }
    SortedMap<String, String> options = new TreeMap<>(Map.of("clusters", String.valueOf(count)));
    Provenance how = new Provenance("k-means", options, seed, List.of(cube.name()), 0);

    Training nearest =
        components.then(new Nearest(centres, IntStream.range(0, found).toArray(), ROUNDING));
    return start.model(
        "the clusters", how, legend(found), nearest.then(new Softmax(1)), start.spectra());
  }

  /** Cluster 1, Cluster 2 and so on. */
  public static Legend legend(int count) {
    return new Legend(
        IntStream.rangeClosed(1, count).mapToObj(n -> MapClass.named(n, "Cluster " + n)).toList());
  }

  /** The best of a few starts. The rows are in a random order, so the first ones are a sample. */
  private static Matrix centres(Matrix pixels, int count, long seed, Task task) {
    double[][] points = pixels.firstRows(MOST_PIXELS).toDoubles().toRows();
    IntFunction<KMeans> start =
        attempt -> {
          // Smile draws from a generator of the calling thread.
          MathEx.setSeed(seed + attempt);
          return KMeans.fit(points, count);
        };
    KMeans best = Collections.min(task.begin("Clustering", STARTS).map(STARTS, start));
    return Matrix.stack(
        Arrays.stream(Ranking.rising(count, cluster -> -best.size[cluster]))
            .filter(cluster -> best.size[cluster] > 0)
            .mapToObj(cluster -> best.centroids[cluster])
            .map(centre -> new DoubleMatrix(1, centre.length, centre).toFloats())
            .toList());
  }
}
