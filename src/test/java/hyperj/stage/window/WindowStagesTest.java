package hyperj.stage.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hyperj.Cubes;
import hyperj.cube.Cube;
import hyperj.cube.Region;
import hyperj.math.Matrix;
import hyperj.model.Chain;
import hyperj.model.Field;
import hyperj.model.Operator;
import hyperj.model.Tile;
import hyperj.model.TiledRun;
import hyperj.model.WindowStage;
import hyperj.task.Task;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class WindowStagesTest {
  private static final Region FIVE = Region.of(5, 5);
  private static final int CENTRE = 12;

  private static float[] centreOf(WindowStage stage, Tile tile) {
    try (Operator<Tile> operator = stage.prepare(Task.silent())) {
      return operator.apply(tile).data();
    }
  }

  /**
   * A window around a pixel of class 0 whose spectrum is 0. The others lie further from it the
   * later they come, and are of the class in {@code classes}, or without data for a dot.
   */
  private static float[] vote(String classes) {
    Tile tile = new Tile(FIVE, new Matrix(25, 4), new boolean[25]);
    for (int pixel = 0; pixel < 25; pixel++) {
      char kind = pixel == CENTRE ? '0' : classes.charAt(pixel < CENTRE ? pixel : pixel - 1);
      tile.values().set(pixel, 0, pixel == CENTRE ? 0 : pixel + 1);
      tile.valid()[pixel] = kind != '.';
      for (int c = 0; c < 3; c++) {
        tile.values().set(pixel, 1 + c, (kind == '.' ? 2 : kind - '0') == c ? 0.8f : 0.1f);
      }
    }
    return centreOf(new MultiVote(1, 5, 11, 7), tile);
  }

  @Test
  void sevenOfTheElevenNearestOverruleAPixel() {
    assertThat(vote("00221111111" + "0000000000000"))
        .containsExactly(new float[] {0.1f, 0.8f, 0.1f}, within(1e-6f));
  }

  @Test
  void sixDoNotHoweverManyDistantOnesAgree() {
    assertThat(vote("00222111111" + "1111111111111")).containsExactly(0.8f, 0.1f, 0.1f);
  }

  @Test
  void pixelsWithoutDataGiveUpTheirSeats() {
    assertThat(vote("..........." + "1111111000000"))
        .containsExactly(new float[] {0.1f, 0.8f, 0.1f}, within(1e-6f));
  }

  @Test
  void aWindowIsFlattenedRowByRowAndMirroredAtTheBorder() {
    Cube cube = Cubes.of("ramp", 4, 3, 1, (x, y, band) -> 10 * y + x);
    try (Field field =
        TiledRun.open(Chain.of(Window.flattened(3)), cube, cube.bounds(), Task.silent())) {
      assertThat(field.read(new Region(3, 0, 1, 1)).values().data())
          .containsExactly(12, 13, 12, 2, 3, 2, 12, 13, 12);
    }
  }

  @Test
  void theBlurWeighsByDistanceAndLeavesOutNoData() {
    Tile tile = new Tile(FIVE, new Matrix(25, 1), new boolean[25]);
    Arrays.fill(tile.values().data(), 99);
    tile.values().set(CENTRE, 0, 0);
    tile.values().set(CENTRE + 2, 0, 1);
    tile.valid()[CENTRE] = true;
    tile.valid()[CENTRE + 2] = true;
    double weight = Math.exp(-2 * 2 / (2 * 1.25 * 1.25));
    assertThat(centreOf(new GaussianBlur(5), tile)[0])
        .isCloseTo((float) (weight / (1 + weight)), within(1e-6f));
  }
}
