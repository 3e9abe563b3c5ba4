package hyperj.stage.epls;

import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.math.Matrix;
import hyperj.model.Field;
import hyperj.model.Tile;
import hyperj.task.Task;
import java.util.Arrays;

/**
 * A field at half its resolution, by the maximum over cells of 2 x 2 pixels with data. The cells
 * are counted from the corner of the whole image, so that every tile finds the same ones.
 */
record PooledField(Field input, Task task) implements Field {
  /** Cells a side that are computed at once. It bounds memory, however many levels lie below. */
  private static final int CHUNK = 36;

  @Override
  public Region bounds() {
    Region fine = input.bounds();
    int left = fine.x() / 2;
    int top = fine.y() / 2;
    return new Region(left, top, (fine.right() + 1) / 2 - left, (fine.bottom() + 1) / 2 - top);
  }

  @Override
  public int channels() {
    return input.channels();
  }

  @Override
  public Tile read(Region region) {
    Tile cells =
        new Tile(region, new Matrix(region.pixels(), channels()), new boolean[region.pixels()]);
    Arrays.fill(cells.values().data(), Float.NEGATIVE_INFINITY);
    for (Region chunk : Regions.grid(region, CHUNK, CHUNK)) {
      task.checkCancelled();
      Region fine = new Region(2 * chunk.x(), 2 * chunk.y(), 2 * chunk.width(), 2 * chunk.height());
      Tile pixels = input.read(fine.intersect(input.bounds()));
      pool(pixels, true, cells);
      pool(pixels, false, cells);
    }
    return cells;
  }

  /** Takes in the pixels with data, or those without where a cell has no other. */
  private static void pool(Tile pixels, boolean withData, Tile cells) {
    Region region = pixels.region();
    int channels = pixels.channels();
    float[] from = pixels.values().data();
    float[] to = cells.values().data();
    for (int pixel = 0; pixel < region.pixels(); pixel++) {
      int x = region.xOf(pixel);
      int y = region.yOf(pixel);
      int cell = cells.region().indexOf(x / 2, y / 2);
      if (pixels.valid()[pixel] == withData && (withData || !cells.valid()[cell])) {
        cells.valid()[cell] = withData;
        for (int c = 0; c < channels; c++) {
          to[cell * channels + c] = Math.max(to[cell * channels + c], from[pixel * channels + c]);
        }
      }
    }
  }
}
