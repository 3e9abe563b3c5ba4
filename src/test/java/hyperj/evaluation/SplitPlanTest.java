package hyperj.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.SyntheticScene;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SplitPlanTest {
  private static final Task TASK = Task.silent();
  private static final Labels FIELDS = SyntheticScene.generate(96, 72, 2, 1).labels();

  private static Labels drawing(String... rows) {
    int[] image = String.join("", rows).chars().map(c -> c == '.' ? 0 : c - '0').toArray();
    return Labels.of("drawing", rows[0].length(), rows.length, image, Legend.empty());
  }

  private static Split first(SplitPlan plan, Labels labels, long seed) {
    return plan.draw(List.of(labels), 1, seed, TASK).runs().get(0).splits().get(0);
  }

  private static int[] byComparingAllPairs(Split split) {
    Labels a = split.test();
    Labels b = split.training();
    return IntStream.range(0, a.size())
        .map(
            i ->
                IntStream.range(0, b.size())
                    .map(j -> Math.max(Math.abs(a.x(i) - b.x(j)), Math.abs(a.y(i) - b.y(j))))
                    .min()
                    .orElseThrow())
        .toArray();
  }

  @Property(tries = 100, seed = "1")
  void distancesAreThoseOfTheNearestPair(
      @ForAll @IntRange(min = 1, max = 25) int width,
      @ForAll @IntRange(min = 1, max = 25) int height,
      @ForAll long seed) {
    int[] image = new Random(seed).ints((long) width * height, 0, 3).toArray();
    Split split =
        RandomSplit.of(
            Labels.of("labels", width, height, image, Legend.empty()), new Share.PerClass(2), seed);
    assertThat(TrainingDistances.toTraining(split, TASK)).isEqualTo(byComparingAllPairs(split));
  }

  @Test
  void aBufferDropsExactlyTheNearerTestPixels() {
    Split split =
        Split.of(drawing("1......", "......."), drawing("..1222.", ".1...22"), TASK)
            .buffered(4, TASK);
    assertThat(split.test().pixels()).containsExactly(4, 5, 12, 13);
  }

  @Test
  void blocksTrainOnAsManyPixelsAsTheRandomSplitButAwayFromTheTest() {
    Share share = new Share.Fraction(0.1);
    Protocol blocks = SplitPlan.of(SplitKind.BLOCKS, share, 12).draw(List.of(FIELDS), 3, 1, TASK);
    RunSplits random = new RunSplits(List.of(RandomSplit.of(FIELDS, share, 1)), 1);
    for (RunSplits run : blocks.runs()) {
      assertThat(run.trainingPixels(FIELDS.legend()))
          .isEqualTo(random.trainingPixels(FIELDS.legend()));
      assertThat(Arrays.stream(byComparingAllPairs(run.splits().get(0))).min()).hasValue(6);
      assertThat(run.testedClasses()).isEqualTo(8);
    }
    assertThat(blocks.runs().get(0).training().get(0).pixels())
        .isNotEqualTo(blocks.runs().get(1).training().get(0).pixels());
  }

  @Test
  void aRegionStaysWholeEvenIfItHangsTogetherByCorners() {
    Labels labels = drawing("1.1..11", ".1.2..1", "22.2...", "...2..3");
    Set<List<Long>> trained = new HashSet<>();
    for (int seed = 0; seed < 30; seed++) {
      Split split =
          first(SplitPlan.of(SplitKind.REGIONS, new Share.Fraction(0.5), 1), labels, seed);
      assertThat(split.training().size() + split.test().size()).isEqualTo(12);
      trained.add(Arrays.stream(split.training().pixels()).boxed().toList());
    }
    assertThat(trained)
        .containsExactlyInAnyOrder(
            List.of(0L, 2L, 8L, 14L, 15L, 27L),
            List.of(0L, 2L, 8L, 10L, 17L, 24L, 27L),
            List.of(5L, 6L, 13L, 14L, 15L, 27L),
            List.of(5L, 6L, 10L, 13L, 17L, 24L, 27L));
  }

  @Test
  void aClassOfOneRegionIsSaidToBeUntested() {
    Labels labels = drawing("1.1.22");
    Protocol regions =
        SplitPlan.of(SplitKind.REGIONS, new Share.Fraction(0.5), 1)
            .draw(List.of(labels), 2, 1, TASK);
    assertThat(regions.missingClasses(labels.legend()))
        .singleElement()
        .asString()
        .contains("no test pixel of Class 2 (2 of 2 runs)");
  }

  @Test
  void eachImageIsOnOneSideAndEachClassOnBoth() {
    List<Labels> images = List.of(drawing("111"), drawing("11"), drawing("22"), drawing("2", "2"));
    for (RunSplits run :
        SplitPlan.of(SplitKind.IMAGES, new Share.Fraction(0.9), 1)
            .draw(images, 10, 1, TASK)
            .runs()) {
      assertThat(run.splits())
          .allMatch(split -> (split.training().size() == 0) != (split.test().size() == 0));
      assertThat(Legends.of(run.training()).size()).isEqualTo(2);
      assertThat(run.testedClasses()).isEqualTo(2);
    }
  }
}
