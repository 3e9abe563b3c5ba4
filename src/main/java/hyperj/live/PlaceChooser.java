package hyperj.live;

import hyperj.cube.Legend;
import hyperj.math.Matrix;
import hyperj.math.Ranking;
import hyperj.model.Site;
import hyperj.stage.kernel.Kernel;
import hyperj.stage.kernel.KernelRows;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Chooses places one by one, each to resemble as many doubtful pixels as it can that neither a
 * label nor an earlier place resembles. The most doubtful pixels themselves are often outliers, and
 * alike.
 */
final class PlaceChooser {
  /** Places come from this share of the candidates, the most doubtful. */
  private static final double DOUBTFUL = 0.6;

  /** Likeness falls to 1/e at this share of the median squared distance between those. */
  private static final double WIDTH = 0.25;

  /** In pixels. One dab of a brush would cover two places that are nearer. */
  private static final int APART = 5;

  private final List<SuggestedPlace> places;
  private final Matrix likeness;

  /** For each place, its likeness to the nearest label or chosen place. */
  private final float[] covered;

  /**
   * @param weigh scales features so that their distances are the classifier's
   */
  PlaceChooser(CandidatePixels candidates, LiveFit fit, UnaryOperator<Matrix> weigh, Task task) {
    Matrix probabilities = fit.probabilities(candidates.features(), task);
    List<SuggestedPlace> all =
        IntStream.range(0, probabilities.rows())
            .mapToObj(row -> place(candidates.sites().get(row), probabilities, row, fit.legend()))
            .toList();
    int[] mostDoubtful = Ranking.rising(all.size(), row -> -all.get(row).doubt());
    int[] rows = Arrays.copyOf(mostDoubtful, (int) Math.ceil(DOUBTFUL * all.size()));
    places = Arrays.stream(rows).mapToObj(all::get).toList();
    Matrix features = weigh.apply(candidates.features().selectRows(rows));
    KernelRows among = new KernelRows(features);
    float[] squares = among.squaredDistances(features).data();
    Arrays.sort(squares);
    float factor = (float) (1 / Math.max(1e-6, WIDTH * squares[squares.length / 2]));
    likeness = among.kernel(features, Kernel.RBF, factor);
    covered = new float[rows.length];
    Matrix toLabels = among.kernel(weigh.apply(fit.samples().features()), Kernel.RBF, factor);
    IntStream.range(0, toLabels.rows()).forEach(label -> cover(toLabels, label));
  }

  private static SuggestedPlace place(Site site, Matrix probabilities, int row, Legend legend) {
    float[] own = probabilities.row(row);
    int best = probabilities.argmax(row);
    int second = best == 0 ? 1 : 0;
    for (int c = 0; c < own.length; c++) {
      second = c != best && own[c] > own[second] ? c : second;
    }
    return new SuggestedPlace(
        site.x(), site.y(), legend.get(best), legend.get(second), 1.0 - (own[best] - own[second]));
  }

  List<SuggestedPlace> choose(int count) {
    List<SuggestedPlace> chosen = new ArrayList<>();
    BitSet open = new BitSet();
    open.set(0, places.size());
    while (chosen.size() < count && !open.isEmpty()) {
      double[] gains = IntStream.range(0, places.size()).mapToDouble(this::gain).toArray();
      int best = open.stream().reduce((a, b) -> gains[b] > gains[a] ? b : a).orElseThrow();
      SuggestedPlace next = places.get(best);
      chosen.add(next);
      cover(likeness, best);
      for (int i = 0; i < places.size(); i++) {
        if (Math.hypot(places.get(i).x() - next.x(), places.get(i).y() - next.y()) < APART) {
          open.clear(i);
        }
      }
    }
    return chosen;
  }

  private double gain(int place) {
    double gain = 0;
    for (int other = 0; other < covered.length; other++) {
      gain += places.get(other).doubt() * Math.max(0, likeness.get(place, other) - covered[other]);
    }
    return gain;
  }

  private void cover(Matrix likenesses, int row) {
    for (int place = 0; place < covered.length; place++) {
      covered[place] = Math.max(covered[place], likenesses.get(row, place));
    }
  }
}
