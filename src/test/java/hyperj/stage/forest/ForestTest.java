package hyperj.stage.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.math.Matrix;
import hyperj.model.Samples;
import hyperj.stage.Points;
import hyperj.task.Task;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ForestTest {
  @Test
  void aTreeSplitsMidwayBetweenThePixelsOfItsBag() {
    Matrix line = new Matrix(5, 1, new float[] {0, 1, 2, 5, 9});
    Samples samples = Points.training(line, row -> row < 2 ? 0 : 1, Task.silent()).labelled();
    Tree tree = new TreeTrainer(samples, Task.silent()).grow(new int[] {1, 2, 0, 1, 1}, 1, 1);
    Matrix queries = new Matrix(2, 1, new float[] {2.99f, 3.01f});
    assertThat(IntStream.range(0, 2).map(row -> tree.classify(queries, row))).containsExactly(0, 1);
  }

  @Test
  void aTreeIsGrownUntilItKnowsEveryPixel() {
    Samples samples = Points.threeClasses(Task.silent()).labelled();
    Tree tree =
        new TreeTrainer(samples, Task.silent())
            .grow(IntStream.range(0, 60).map(row -> 1).toArray(), 2, 1);
    assertThat(IntStream.range(0, 60).map(row -> tree.classify(samples.features(), row)).toArray())
        .isEqualTo(samples.classes());
  }

  @Test
  void theForestDoesNotDependOnTheThreads() {
    Function<Integer, float[]> onThreads =
        threads ->
            Points.through(
                    Points.threeClasses(Task.silent().withThreads(threads))
                        .then(Forest.grown(40, 0))
                        .chain()
                        .tail(),
                    Points.of(100, 30, 4))
                .data();
    assertThat(onThreads.apply(4)).isEqualTo(onThreads.apply(1));
  }

  @Test
  void aDamagedTreeThatWouldLoopIsRefused() {
    Tree loop = new Tree(new int[] {0, Tree.LEAF, Tree.LEAF}, new float[3], new int[] {0, 0, 1});
    assertThatThrownBy(() -> new Forest(2, List.of(loop)).channels(1))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
