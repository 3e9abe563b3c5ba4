package hyperj.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hyperj.SyntheticScene;
import hyperj.cube.ArrayRaster;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Scene;
import hyperj.labels.ClassSpectra;
import hyperj.method.Methods;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EvaluationTest {
  private static final Task TASK = Task.silent();

  private final Scene scene = SyntheticScene.generate(40, 30, 12, 1);
  private final Split split = RandomSplit.of(scene.labels(), new Share.PerClass(6), 1);

  private MethodOutcome run(String method, Labels test) {
    Protocol fixed =
        Protocol.fixed(List.of(new Split(split.training(), test)), null, 0, 1, 1, TASK);
    int[] all = new int[40 * 30];
    for (Labels side : List.of(split.training(), test)) {
      IntStream.range(0, side.size()).forEach(i -> all[(int) side.pixels()[i]] = side.numbers()[i]);
    }
    // The scene has both sides' labels, as it has when a command splits them.
    Scene labelled = scene.withLabels(Labels.of("all", 40, 30, all, scene.labels().legend()));
    return Evaluation.of(
            List.of(labelled),
            List.of(fixed),
            List.of(Methods.named(method)),
            new RunMessages(TASK))
        .outcomes()
        .get(0);
  }

  @Test
  void changingTheTestLabelsChangesNoPrediction() {
    Labels test = split.test();
    int[] wrong = Arrays.stream(test.numbers()).map(number -> number % 9 + 1).toArray();
    MethodOutcome honest = run("auto", test);
    MethodOutcome misled =
        run("auto", new Labels("wrong", 40, 30, test.pixels(), wrong, test.legend()));
    assertThat(misled.maps().get(0).predicted()).isEqualTo(honest.maps().get(0).predicted());
    assertThat(honest.spread(Metric.OVERALL_ACCURACY).mean()).isGreaterThan(0.6);
    assertThat(misled.spread(Metric.OVERALL_ACCURACY).mean()).isLessThan(0.3);
  }

  @Test
  void aMethodWithoutNeighboursHasNoTrainingPixelInItsWindow() {
    MethodOutcome outcome = run("svm", split.test());
    assertThat(outcome.mean(Run.Effort::window)).isEqualTo(1);
    assertThat(outcome.mean(Run.Effort::trainingInWindow)).isZero();
    assertThat(outcome.mean(Run.Effort::trainingAdjacent))
        .isBetween(0.1, 48 * 8.0 / split.test().size());
  }

  @Test
  void mcNemarsTestIsSciPysExactBinomialTest() {
    assertThat(new McNemar(12, 3).p()).isCloseTo(0.03515625, within(1e-12));
    assertThat(new McNemar(49_500, 50_500).p()).isCloseTo(0.0015823598, within(1e-8));
    assertThat(new McNemar(0, 0).p()).isEqualTo(1);
    assertThat(
            McNemar.of(BitSet.valueOf(new long[] {0b10111}), BitSet.valueOf(new long[] {0b01001})))
        .isEqualTo(new McNemar(3, 1));
  }

  @Test
  void theDeviationIsThatOfASample() {
    assertThat(Spread.of(0.9, 0.92, 0.97).format(100, "%.2f")).isEqualTo("93.00 ± 3.61");
    assertThat(Spread.of(0.9).format(100, "%.2f")).isEqualTo("90.00");
  }

  @Test
  void meanSpectraSkipGapsAndLabelsWithoutDataAreLeftOut() {
    float gap = Float.NaN;
    Cube cube =
        Cube.of("cube", new ArrayRaster(4, 1, 2, new float[] {1, 10, 3, gap, gap, gap, 7, 7}));
    ClassSpectra spectra = new ClassSpectra();
    Labels kept =
        spectra.add(cube, Labels.of("labels", 4, 1, new int[] {1, 1, 1, 2}, Legend.empty()), TASK);
    assertThat(kept.pixels()).containsExactly(0, 1, 3);
    assertThat(spectra.mean(1).orElseThrow()).containsExactly(2, 10);
  }
}
