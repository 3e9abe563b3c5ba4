package hyperj.stage.smooth;

import hyperj.cube.Region;
import hyperj.math.Matrix;
import hyperj.math.Moments;
import hyperj.model.PixelStage;
import hyperj.model.Site;
import hyperj.model.Training;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Measures, without labels, how much of the change in class scores from pixel to pixel is noise. A
 * step across an edge stays, and one along a slope goes on, but the next step undoes one of noise.
 *
 * @param runs the features of three pixels in a line, then of the next three, and so on
 */
public record Speckle(Matrix runs) {
  private static final int PLACES = 3000;
  private static final int RUN = 3;

  /** Reads runs to the right and down from random pixels. */
  public static Speckle probe(Training features) {
    List<Site> sites = new ArrayList<>();
    for (Site site : features.unlabelledSites().stream().limit(PLACES).toList()) {
      Region bounds = features.scenes().get(site.scene()).cube().bounds();
      for (int down = 0; down <= 1; down++) {
        int right = 1 - down;
        if (bounds.contains(site.x() + (RUN - 1) * right, site.y() + (RUN - 1) * down)) {
          for (int step = 0; step < RUN; step++) {
            sites.add(new Site(site.scene(), site.x() + step * right, site.y() + step * down));
          }
        }
      }
    }
    Matrix values = features.at(sites);
    IntPredicate whole =
        row -> {
          int first = row - row % RUN;
          return !Float.isNaN(
              values.get(first, 0) + values.get(first + 1, 0) + values.get(first + 2, 0));
        };
    return new Speckle(values.selectRows(IntStream.range(0, sites.size()).filter(whole).toArray()));
  }

  /** The length of the features. */
  public int channels() {
    return runs.columns();
  }

  /**
   * From 0 to 1: the share of a step that the next undoes (the variogram's nugget, over its value
   * at one pixel), times the share of the variance that neighbours have in common. The second
   * factor is 0 where neighbours mean nothing, as in a table of spectra.
   */
  public double of(PixelStage classifier, Task task) {
    Matrix scores = classifier.apply(runs, task);
    double near = 0;
    double apart = 0;
    for (int row = 0; row < scores.rows(); row += RUN) {
      near += (squaredStep(scores, row, row + 1) + squaredStep(scores, row + 1, row + 2)) / 2;
      apart += squaredStep(scores, row, row + 2);
    }
    double far = 2 * Moments.of(scores).totalVariance() * scores.rows() / RUN;
    return near > 0 ? Math.max(0, 2 - apart / near) * Math.max(0, 1 - near / far) : 0;
  }

  private static double squaredStep(Matrix scores, int from, int to) {
    double sum = 0;
    for (int c = 0; c < scores.columns(); c++) {
      double step = scores.get(to, c) - scores.get(from, c);
      sum += step * step;
    }
    return sum;
  }
}
