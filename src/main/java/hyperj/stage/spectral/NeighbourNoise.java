package hyperj.stage.spectral;

import hyperj.cube.Scene;
import hyperj.math.Covariance;
import hyperj.math.DoubleMatrix;
import hyperj.math.Matrix;
import hyperj.model.Site;
import hyperj.model.Training;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Estimates noise as what differs between a pixel and those to its right and below it. */
final class NeighbourNoise {
  private static final int MAX_VALUES = 2_000_000;
  private static final int MIN_PIXELS_PER_CHANNEL = 10;

  private NeighbourNoise() {}

  static DoubleMatrix covariance(Training training) {
    Matrix centres = training.unlabelled();
    List<Site> sites = training.unlabelledSites();
    int count =
        Math.min(
            sites.size(),
            Math.max(MAX_VALUES / centres.columns(), MIN_PIXELS_PER_CHANNEL * centres.columns()));
    DoubleMatrix sum = differences(training, count, 1, 0);
    sum.add(differences(training, count, 0, 1));
    return sum;
  }

  private static DoubleMatrix differences(Training training, int count, int dx, int dy) {
    List<Site> sites = training.unlabelledSites();
    Predicate<Site> hasNeighbour =
        site -> {
          Scene scene = training.scenes().get(site.scene());
          return scene.spatial() && scene.cube().bounds().contains(site.x() + dx, site.y() + dy);
        };
    int[] rows = IntStream.range(0, count).filter(i -> hasNeighbour.test(sites.get(i))).toArray();
    Matrix steps =
        training.at(
            Arrays.stream(rows)
                .mapToObj(sites::get)
                .map(site -> new Site(site.scene(), site.x() + dx, site.y() + dy))
                .toList());
    Matrix centres = training.unlabelled();
    float[] values = steps.data();
    int channels = steps.columns();
    for (int i = 0; i < rows.length; i++) {
      if (Float.isNaN(steps.get(i, 0))) {
        Arrays.fill(values, i * channels, (i + 1) * channels, 0);
      } else {
        subtract(centres.row(rows[i]), values, i * channels);
      }
    }
    return Covariance.of(steps, new float[channels], training.task());
  }

  private static void subtract(float[] centre, float[] from, int at) {
    for (int c = 0; c < centre.length; c++) {
      from[at + c] -= centre[c];
    }
  }
}
