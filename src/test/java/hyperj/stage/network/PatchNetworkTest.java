package hyperj.stage.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hyperj.cube.Region;
import hyperj.math.Matrix;
import hyperj.model.Operator;
import hyperj.model.Tile;
import hyperj.nn.Activation;
import hyperj.nn.Layer;
import hyperj.nn.Network;
import hyperj.nn.Shape;
import hyperj.stage.window.Window;
import hyperj.task.Engine;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatchNetworkTest {
  @ParameterizedTest
  @CsvSource({"BLAS, 11, 3", "DL4J, 11, 3", "BLAS, 7, 2", "BLAS, 5, 3", "BLAS, 1, 3"})
  void convolvingATileOnceEqualsGoingPatchByPatch(Engine engine, int window, int filter) {
    RandomGenerator random = new SplittableRandom(1);
    Layer convolution = Layer.convolution(filter, filter, 6, Activation.RELU);
    Network network =
        Network.random(
            new Shape(window, window, 4),
            List.of(
                convolution,
                convolution,
                convolution,
                Layer.maxPool(2, 2),
                Layer.dense(9, Activation.RELU),
                Layer.dense(3, Activation.SOFTMAX)),
            random);
    Region region = new Region(5, 8, 31, 29).grow(window / 2);
    Matrix values = new Matrix(region.pixels(), 4);
    IntStream.range(0, values.data().length)
        .forEach(i -> values.data()[i] = random.nextFloat(-1, 1));
    boolean[] valid = new boolean[region.pixels()];
    Arrays.fill(valid, true);
    Tile tile = new Tile(region, values, valid);

    Task task = Task.silent().withEngine(engine);
    Matrix patches = new Window(window).prepare(task).apply(tile);
    try (Operator<Tile> once = new PatchNetwork(network, window).prepare(task)) {
      assertThat(once.apply(tile).data())
          .containsExactly(
              new PixelNetwork(network).apply(patches, Task.silent()).data(), within(1e-5f));
    }
  }
}
