package hyperj.stage.kernel;

import hyperj.math.DoubleMatrix;
import hyperj.math.Matrix;
import hyperj.model.Samples;
import hyperj.model.Strokes;
import hyperj.model.Training;
import hyperj.stage.classifier.Softmax;
import hyperj.task.Progress;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Chooses among feature sets by how well they predict strokes that they were not fitted to. */
final class BlendSearch {
  private static final int MAX_SAMPLES = 560;

  /**
   * The scales of smoothing repeat each other, so a fraction of their dimensions holds this much.
   */
  private static final double SPATIAL_VARIANCE = 0.99;

  private static final int SMALL_SEARCH = 350;

  /** A set whose first error is this many times the best one's is not tuned further. */
  private static final double HOPELESS = 1.5;

  /** The spectral sets keep this much weight, over the number of strokes, whatever the errors. */
  private static final double SPECTRAL_PRIOR = 16;

  /** A smaller weight changes few pixels, and would cost as much time as a large one. */
  private static final double MIN_WEIGHT = 0.08;

  /**
   * Beside a good fit to many labels, a second set must gain this share of the error to earn its
   * time.
   */
  private static final double MIN_GAIN = 0.02;

  private static final double GOOD_FIT = 0.2;

  private final Samples sample;
  private final DoubleMatrix targets;
  private final List<int[]> strokes;
  private final Task task;

  private record Candidate(FeatureSet set, RidgeSearch search, double factor) {
    double score() {
      return search.best().error() * factor;
    }

    double[] heldOut() {
      return search.best().heldOut().data();
    }
  }

  BlendSearch(Samples samples, Strokes allStrokes, RandomGenerator random, Task task) {
    int[] rows = samples.balancedRows(MAX_SAMPLES, random);
    sample = samples.select(rows);
    targets = Ridge.oneHot(sample);
    strokes = allStrokes.among(rows);
    this.task = task;
  }

  /** The samples' features are the outputs of the sets' {@link FeatureSet#branches}. */
  Blend choose(List<FeatureSet> sets) {
    List<Candidate> ranked = tune(sets);
    double[] weights = weigh(ranked);
    List<Blend.Share> shares = new ArrayList<>();
    Matrix heldOut = new Matrix(sample.size(), sample.classCount());
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] > 0) {
        Candidate member = ranked.get(i);
        Ridge ridge = member.search().best().ridge();
        shares.add(
            new Blend.Share(
                member.set(),
                member.set().isSpectral() ? ridge : ridge.keeping(SPATIAL_VARIANCE),
                weights[i]));
        for (int j = 0; j < heldOut.data().length; j++) {
          heldOut.data()[j] += (float) (weights[i] * member.heldOut()[j]);
        }
      }
    }
    return new Blend(shares, calibrate(heldOut));
  }

  /** The best two by least squares on their held-out scores, and the spectral ones by the prior. */
  private double[] weigh(List<Candidate> ranked) {
    double[] fitted =
        shares(
            NonNegativeFit.weights(
                List.of(ranked.get(0).heldOut(), ranked.get(1).heldOut()), targets.data()),
            0);
    double alone = ranked.get(0).search().best().error();
    if (sample.size() > SMALL_SEARCH
        && alone < GOOD_FIT
        && error(ranked, fitted) > (1 - MIN_GAIN) * alone) {
      fitted = new double[] {1, 0};
    }
    double[] prior =
        shares(
            ranked.stream()
                .mapToDouble(c -> c.set().isSpectral() ? Math.pow(c.score() + 1e-9, -3) : 0)
                .toArray(),
            0);
    double[] weights = Arrays.copyOf(fitted, ranked.size());
    Arrays.setAll(weights, i -> weights[i] + prior[i] * SPECTRAL_PRIOR / strokes.size());
    return shares(shares(weights, 0), MIN_WEIGHT);
  }

  private double error(List<Candidate> ranked, double[] weights) {
    double[] wanted = targets.data();
    double[] first = ranked.get(0).heldOut();
    double[] second = ranked.get(1).heldOut();
    return IntStream.range(0, wanted.length)
            .mapToDouble(
                i -> Math.pow(weights[0] * first[i] + weights[1] * second[i] - wanted[i], 2))
            .sum()
        / sample.size();
  }

  /** Best first. */
  private List<Candidate> tune(List<FeatureSet> sets) {
    List<Training> branches = FeatureSet.branches(sets);
    Progress progress = task.begin("Choosing features", 3L * sets.size());
    List<Candidate> all =
        progress.map(
            sets.size(),
            i -> {
              FeatureSet set = sets.get(i);
              Matrix features = set.weightsAmong(branches).select(sample.features());
              RidgeSearch search = new RidgeSearch(features, targets, strokes, task);
              return new Candidate(set, search, 1 + set.handicap() / strokes.size());
            });
    List<Candidate> first = rank(all);
    // A small search costs nothing, and there the first error says least about the best one.
    boolean small = sample.size() <= SMALL_SEARCH;
    List<Candidate> hopeful =
        first.stream()
            .filter(
                c ->
                    small
                        || c.score()
                            <= Math.max(first.get(1).score(), HOPELESS * first.get(0).score())
                        || (c.set().isSpectral() && SPECTRAL_PRIOR / strokes.size() > MIN_WEIGHT))
            .toList();
    task.parallel(
        hopeful.size(),
        i -> {
          hopeful.get(i).search().descend();
          progress.advance(2);
        });
    progress.finish();
    return rank(all);
  }

  private static List<Candidate> rank(List<Candidate> candidates) {
    return candidates.stream().sorted(Comparator.comparingDouble(Candidate::score)).toList();
  }

  /** Drops weights below {@code least}, and scales the rest to a sum of 1 unless all are 0. */
  private static double[] shares(double[] weights, double least) {
    double sum = Arrays.stream(weights).filter(weight -> weight >= least).sum();
    return Arrays.stream(weights)
        .map(weight -> weight >= least && sum > 0 ? weight / sum : 0)
        .toArray();
  }

  /**
   * Without a class's only stroke, nothing can predict that class, so it says nothing of the rest.
   */
  private Softmax calibrate(Matrix heldOut) {
    int[] strokesOfClass = new int[sample.classCount()];
    strokes.forEach(stroke -> strokesOfClass[sample.classes()[stroke[0]]]++);
    int[] rows =
        IntStream.range(0, sample.size())
            .filter(row -> strokesOfClass[sample.classes()[row]] > 1)
            .toArray();
    return Softmax.calibrated(
        heldOut.selectRows(rows),
        sample.select(rows).classes(),
        RidgeBlend.UNCALIBRATED.sharpness());
  }
}
