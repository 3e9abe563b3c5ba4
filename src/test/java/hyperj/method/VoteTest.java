package hyperj.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.Cubes;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Scene;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VoteTest {
  private static final int SPECK = 5 * 24 + 5;

  /** Two halves, and one pixel in the left half that has the spectrum of the right. */
  private static Scene halves(boolean spatial) {
    Cube cube =
        Cubes.of(
            "halves",
            24,
            12,
            2,
            (x, y, band) -> (x >= 12 || y * 24 + x == SPECK) == (band == 0) ? 1 : 3);
    int[] numbers = new int[24 * 12];
    numbers[0] = 1;
    numbers[23] = 2;
    return new Scene(cube, Labels.of("marks", 24, 12, numbers, Legend.empty()), spatial);
  }

  private static int[] map(String vote, Scene scene) {
    return Methods.named("sam")
        .with(Map.of("vote", vote))
        .train(List.of(scene), 1, Task.silent())
        .classify(scene.cube(), Task.silent())
        .numbers();
  }

  @Test
  void removesASpeckAndLeavesTheEdgeWhereItIs() {
    assertThat(map("false", halves(true))[SPECK]).isEqualTo(2);
    assertThat(map("true", halves(true)))
        .isEqualTo(IntStream.range(0, 24 * 12).map(pixel -> pixel % 24 < 12 ? 1 : 2).toArray());
  }

  @Test
  void isOnByDefaultForSparseJointAlone() {
    assertThat(Methods.all())
        .filteredOn(
            recipe ->
                recipe.settings().stream()
                    .anyMatch(s -> s.key().equals("vote") && s.value().equals("true")))
        .extracting(Recipe::name)
        .containsExactly("sparse-joint");
  }

  @Test
  void isRefusedForSingleSpectraAndForAMajorityThatCannotBeReached() {
    assertThatThrownBy(() -> map("true", halves(false)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("marks", "Turn the vote off");
    assertThatThrownBy(() -> Methods.named("sam").with(Map.of("vote", "true", "voters", "6")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("only 6 pixels vote");
  }
}
