package hyperj.stage.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hyperj.Cubes;
import hyperj.Cubes.Heard;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Scene;
import hyperj.math.Matrix;
import hyperj.model.Chain;
import hyperj.model.Step;
import hyperj.model.Training;
import hyperj.nn.Activation;
import hyperj.nn.Layer;
import hyperj.nn.Network;
import hyperj.nn.Optimizer;
import hyperj.nn.RateCurve;
import hyperj.nn.Schedule;
import hyperj.nn.Shape;
import hyperj.nn.WeightedLayer;
import hyperj.task.Task;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NetworkStepsTest {
  private static final int SIDE = 30;

  private final Heard heard = new Heard();

  /** The left half is class 1 and the right half class 2. */
  private Training halves(int bands, Cubes.Formula formula) {
    return training(bands, formula, pixel -> 1 + pixel % SIDE / (SIDE / 2));
  }

  private Training training(int bands, Cubes.Formula formula, IntUnaryOperator classOfPixel) {
    int[] classes = IntStream.range(0, SIDE * SIDE).map(classOfPixel).toArray();
    Scene scene =
        new Scene(
            Cubes.of("cube", SIDE, SIDE, bands, formula),
            Labels.of("labels", SIDE, SIDE, classes, Legend.empty()));
    return Training.of(List.of(scene), 1, heard.task());
  }

  private static Schedule schedule(double rate, double validationFraction) {
    return new Schedule(
        1, 10_000, 20, rate, RateCurve.CONSTANT, Optimizer.ADAM, 0, validationFraction, 1);
  }

  @Test
  void aHotPixelIsClippedButARareBrightClassIsNot() {
    Training training =
        training(
            2,
            (x, y, band) ->
                x == 0 && y == 0 && band == 0
                    ? 65_535
                    : x == 1 && y == 0 && band == 1 ? 5000 : 100 + x % 2 * 10,
            pixel -> pixel == 1 ? 2 : 1);
    Matrix clipped = training.then(Clip.outliers()).labelled().features();
    assertThat(clipped.rowRange(0, 3).data()).containsExactly(130, 100, 110, 5000, 100, 100);
  }

  @Test
  void aCubeWithoutOutliersGetsNoClipping() {
    assertThat(halves(2, (x, y, band) -> x + y).then(Clip.outliers()).chain().stages()).isEmpty();
  }

  @Test
  void clippingBecomesLayersOfTheWholeNetwork() {
    Matrix identity = new Matrix(2, 2, new float[] {1, 0, 0, 1});
    Network passOn =
        new Network(
            List.of(
                new WeightedLayer(
                    Shape.vector(2), Layer.dense(2, Activation.LINEAR), identity, new float[2])));
    Chain chain =
        Chain.of(new Clip(new float[] {-1, 10}, new float[] {3, 20}), new PixelNetwork(passOn));
    Network whole = WholeNetwork.of(chain).orElseThrow().network();
    assertThat(
            new PixelNetwork(whole)
                .apply(new Matrix(2, 2, new float[] {-7, 15, 2, 99}), Task.silent())
                .data())
        .containsExactly(new float[] {-1, 15, 2, 20}, within(1e-5f));
  }

  @Test
  void longSpectraAreAveragedInRunsAndTheUserIsTold() {
    Training binned = halves(7, (x, y, band) -> band).then(Binning.toAtMost(3));
    assertThat(binned.unlabelled().row(0)).containsExactly(new float[] {1, 4, 6}, within(1e-6f));
    assertThat(heard.notes).singleElement().asString().contains("7 bands", "runs of 3");
  }

  @Test
  void tooManyPatchesThinTheLargestClassOnly() {
    Training training = training(1, (x, y, band) -> x, pixel -> pixel < 10 ? 2 : 1);
    int[] kept = Convolutional.thin(training, 100, new SplittableRandom(1));
    assertThat(kept).hasSize(100).doesNotHaveDuplicates().startsWith(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
    assertThat(heard.notes).singleElement().asString().contains("100 of the 900");
  }

  @Test
  void aFilterWiderThanTheSpectrumIsCutDownAndTheUserIsTold() {
    Step step =
        Convolutional.features(
            List.of(Layer.convolution(1, 9, 5, Activation.TANH)), schedule(0.05, 0.1));
    assertThat(halves(4, (x, y, band) -> x - 14.5).then(step).channels()).isEqualTo(5);
    assertThat(heard.notes).singleElement().asString().contains("1 x 4", "cut down");
    assertThat(heard.warnings).isEmpty();
  }

  @Test
  void aNetworkThatLearnsNothingIsWarnedOf() {
    halves(4, (x, y, band) -> 1)
        .then(Convolutional.features(List.of(Layer.dense(3, Activation.TANH)), schedule(0.01, 0)));
    assertThat(heard.warnings).singleElement().asString().contains("learning-rate");
  }
}
