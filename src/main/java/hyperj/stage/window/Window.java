package hyperj.stage.window;

import hyperj.cube.Region;
import hyperj.math.Matrix;
import hyperj.model.Chain;
import hyperj.model.Operator;
import hyperj.model.Stage;
import hyperj.model.Tile;
import hyperj.model.WindowStage;
import hyperj.task.Task;

/**
 * Gives each pixel the vectors of the square around it, one after the other: by y, x, then channel.
 *
 * @param size the side of the square, which is odd
 */
public record Window(int size) implements WindowStage {
  public Window {
    if (size < 1 || size % 2 == 0) {
      throw new IllegalArgumentException("A window cannot be " + size + " pixels wide");
    }
  }

  /** The window as a stage; a single pixel needs none, and so needs no neighbours either. */
  public static Stage flattened(int size) {
    return size == 1 ? Chain.of() : new Window(size);
  }

  @Override
  public int channels(int inputs) {
    return Math.multiplyExact(inputs, Math.multiplyExact(size, size));
  }

  @Override
  public int margin() {
    return size / 2;
  }

  @Override
  public Operator<Tile> prepare(Task task) {
    return tile -> {
      Region inner = tile.region().grow(-margin());
      Matrix windows = new Matrix(inner.pixels(), channels(tile.channels()));
      for (int y = inner.y(); y < inner.bottom(); y++) {
        for (int x = inner.x(); x < inner.right(); x++) {
          tile.copyWindow(x, y, size, windows, inner.indexOf(x, y));
        }
      }
      return windows;
    };
  }
}
