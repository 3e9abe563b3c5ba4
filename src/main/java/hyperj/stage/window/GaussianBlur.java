package hyperj.stage.window;

import hyperj.cube.Region;
import hyperj.math.Matrix;
import hyperj.model.Chain;
import hyperj.model.Operator;
import hyperj.model.Stage;
import hyperj.model.Tile;
import hyperj.model.WindowStage;
import hyperj.task.Task;
import java.util.Arrays;

/**
 * Averages each channel over a window, with Gaussian weights whose deviation is a quarter of its
 * side. Pixels without data have no weight.
 *
 * @param size the side of the window, which is odd
 */
public record GaussianBlur(int size) implements WindowStage {
  /** The blur as a stage; a single pixel needs none, and so needs no neighbours either. */
  public static Stage of(int size) {
    return size == 1 ? Chain.of() : new GaussianBlur(size);
  }

  @Override
  public int channels(int inputs) {
    if (size < 1) {
      throw new IllegalArgumentException("A blur without pixels");
    }
    return inputs;
  }

  @Override
  public int margin() {
    return size / 2;
  }

  @Override
  public Operator<Tile> prepare(Task task) {
    return tile -> {
      Region inner = tile.region().grow(-margin());
      Matrix blurred = new Matrix(inner.pixels(), tile.channels());
      double[] weights = new double[margin() + 1];
      Arrays.setAll(weights, offset -> Math.exp(-8.0 * offset * offset / size / size));
      for (int y = inner.y(); y < inner.bottom(); y++) {
        task.checkCancelled();
        for (int x = inner.x(); x < inner.right(); x++) {
          WeightedMean mean = new WeightedMean(tile);
          for (int dy = -margin(); dy <= margin(); dy++) {
            for (int dx = -margin(); dx <= margin(); dx++) {
              mean.add(x + dx, y + dy, (float) (weights[Math.abs(dx)] * weights[Math.abs(dy)]));
            }
          }
          mean.moveTo(blurred, inner.indexOf(x, y));
        }
      }
      return blurred;
    };
  }
}
