package hyperj.stage.epls;

import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.math.Matrix;
import hyperj.model.Chain;
import hyperj.model.Field;
import hyperj.model.Stage;
import hyperj.model.Tile;
import hyperj.task.Progress;
import hyperj.task.Task;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Layers with 2 x 2 max-pooling between them. The output of the top one is scaled up bilinearly to
 * the size of the image.
 *
 * @param pooling false keeps all layers at the full resolution
 */
public record Pyramid(List<Stage> layers, boolean pooling) implements Stage {
  /** The most layers; with pooling, a cell of the top one is then 128 pixels wide. */
  public static final int MAX_DEPTH = 8;

  /**
   * From cells of this width on, margins would cost more than tiles, and the top of a whole section
   * is small enough to keep: 52 MB at most, with 200 outputs.
   */
  private static final int KEPT_FROM = 8;

  /** Pixels a side that one thread computes of a top that is kept. */
  private static final int BLOCK = 256;

  public Pyramid {
    if (layers.isEmpty() || layers.size() > MAX_DEPTH) {
      throw new IllegalArgumentException("A pyramid cannot have " + layers.size() + " layers");
    }
  }

  /** The same network without its upper layers. */
  Pyramid cutTo(int depth) {
    return new Pyramid(layers.subList(0, depth), pooling);
  }

  /** The width in pixels of a cell of the layer that has {@code below} layers under it. */
  static int stride(int below, boolean pooling) {
    return pooling ? 1 << below : 1;
  }

  private int stride() {
    return stride(layers.size() - 1, pooling);
  }

  @Override
  public int channels(int inputs) {
    return new Chain(layers).channels(inputs);
  }

  @Override
  public int widest(int inputs) {
    return new Chain(layers).widest(inputs);
  }

  @Override
  public int margin() {
    return stride() >= KEPT_FROM ? 0 : reach();
  }

  @Override
  public int reach() {
    int interpolation = stride() == 1 ? 0 : 3 * stride() / 2;
    return interpolation
        + IntStream.range(0, layers.size())
            .map(i -> layers.get(i).reach() * stride(i, pooling))
            .sum();
  }

  @Override
  public List<Stage> parts() {
    return layers;
  }

  @Override
  public Field over(Field input, Task task) {
    int channels = channels(input.channels());
    if (stride() < KEPT_FROM) {
      PyramidLevels levels = new PyramidLevels(input, layers, pooling, task);
      Field top = levels.top();
      return new EnlargedField(input, channels, stride(), top.bounds(), top::read, levels::close);
    }
    try (PyramidLevels levels = new PyramidLevels(input, layers, pooling, task)) {
      Tile top = readAll(levels.top(), task);
      return new EnlargedField(input, channels, stride(), top.region(), cells -> top, () -> {});
    }
  }

  private Tile readAll(Field field, Task task) {
    Region all = field.bounds();
    Tile whole =
        new Tile(all, new Matrix(all.pixels(), field.channels()), new boolean[all.pixels()]);
    int side = Math.max(16, BLOCK / stride());
    List<Region> blocks = Regions.grid(all, side, side);
    Progress progress = task.begin("Computing the features", blocks.size());
    progress.forEach(
        blocks,
        block -> {
          Tile tile = field.read(block);
          Regions.paste(tile.values().data(), block, whole.values().data(), all, tile.channels());
          Regions.paste(tile.valid(), block, whole.valid(), all, 1);
        });
    return whole;
  }
}
