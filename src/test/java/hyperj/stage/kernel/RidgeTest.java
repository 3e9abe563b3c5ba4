package hyperj.stage.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hyperj.math.Matrix;
import hyperj.model.Samples;
import hyperj.model.Site;
import hyperj.model.Strokes;
import hyperj.task.Task;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RidgeTest {
  private static final ChannelWeights BOTH = new ChannelWeights(new float[] {1, 1});
  private final Task task = Task.silent();

  /** Class 1 is inside the unit circle. */
  private static Samples disc(int count, long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    Matrix points = new Matrix(count, 2);
    for (int i = 0; i < 2 * count; i++) {
      points.data()[i] = (float) random.nextGaussian();
    }
    return new Samples(
        points,
        IntStream.range(0, count).map(i -> points.squaredLength(i) < 1 ? 1 : 0).toArray(),
        2,
        Collections.nCopies(count, new Site(0, 0, 0)));
  }

  private Matrix scores(Ridge ridge, Samples training, Matrix points) {
    return new KernelRidge(List.of(ridge.fit(training, BOTH, 1, new SplittableRandom(1), task)))
        .apply(points, task);
  }

  @Test
  void theKernelsHaveTheirTextbookValues() {
    KernelRows centre = new KernelRows(new Matrix(1, 2, new float[] {1, 1}));
    Matrix fiveAway = new Matrix(1, 2, new float[] {4, 5});
    assertThat(centre.kernel(fiveAway, Kernel.RBF, 0.04f).get(0, 0))
        .isCloseTo(0.3678794f, within(1e-6f));
    assertThat(centre.kernel(fiveAway, Kernel.MATERN, 0.16f).get(0, 0))
        .isCloseTo(0.4060058f, within(1e-6f));
  }

  @Test
  void theClosedFormEqualsFittingWithoutTheStroke() {
    Samples samples = disc(40, 1);
    List<int[]> strokes =
        IntStream.range(0, 8).mapToObj(s -> IntStream.range(5 * s, 5 * s + 5).toArray()).toList();
    RidgeSearch.Trial trial =
        new RidgeSearch(
                new FeatureSet(BOTH, 1, new Ridge(0.3, 0.01)),
                new HeldOutSamples(samples, Ridge.oneHot(samples), strokes, 0),
                task)
            .descend();

    Matrix refitted =
        scores(
            trial.ridge(),
            samples.select(IntStream.range(5, 40).toArray()),
            samples.features().rowRange(0, 5));

    assertThat(trial.heldOut().toFloats().rowRange(0, 5).data())
        .containsExactly(refitted.data(), within(1e-4f));
  }

  @Test
  void aFewCentresLearnFromManySamples() {
    Samples test = disc(500, 2);
    KernelRidge.Member member =
        new Ridge(2, 1e-3).fit(disc(4000, 3), BOTH, 0.25, new SplittableRandom(1), task);
    Matrix scores = new KernelRidge(List.of(member)).apply(test.features(), task);

    assertThat(member.centres().rows()).isEqualTo(125);
    assertThat(IntStream.range(0, 500).filter(i -> scores.argmax(i) != test.classes()[i]).count())
        .isLessThan(10);
  }

  @Test
  void aRareClassGetsACentreAndSamplesThatAreExplainedGetNone() {
    Samples cloud = disc(900, 4);
    int[] classes = new int[900];
    classes[500] = 1;
    cloud.features().set(500, 0, 9);
    Samples samples = new Samples(cloud.features(), classes, 2, cloud.sites());

    assertThat(CentreChoice.among(samples, new Ridge(2, 1e-3), 900, task))
        .contains(500)
        .hasSize(100);
  }

  @Test
  void aSpeckBesideALargeStrokeIsHardlyARepeat() {
    int[] classes = IntStream.range(0, 30).map(row -> row / 20).toArray();
    int[] strokes = IntStream.range(0, 30).map(row -> row < 29 ? row / 10 : 3).toArray();
    Samples cloud = disc(30, 5);
    Samples samples = new Samples(cloud.features(), classes, 2, cloud.sites());

    // Strokes of 10 and 10 are two, and those of 9 and 1 are 100 / 82.
    assertThat(
            HeldOutSamples.draw(samples, new Strokes(strokes, 4), new SplittableRandom(1))
                .repeats())
        .isCloseTo(1 + 18 / 82.0, within(1e-12));
  }
}
