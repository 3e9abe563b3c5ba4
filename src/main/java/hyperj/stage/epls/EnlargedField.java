package hyperj.stage.epls;

import hyperj.cube.Region;
import hyperj.math.Matrix;
import hyperj.model.Field;
import hyperj.model.Tile;
import hyperj.stage.window.WeightedMean;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A coarse field brought back to full resolution, bilinearly between the centres of its cells.
 *
 * @param input the field at full resolution, which knows the pixels with data
 * @param stride the width of a cell in pixels
 * @param coarse the cells that there are
 * @param reader gives a tile that covers the cells that it is asked for
 */
record EnlargedField(
    Field input,
    int channels,
    int stride,
    Region coarse,
    Function<Region, Tile> reader,
    Runnable cleanUp)
    implements Field {

  /** The cells on either side of a pixel along one axis, and the weight of the second. */
  private record AdjacentCells(int first, int second, float weight) {}

  @Override
  public Region bounds() {
    return input.bounds();
  }

  @Override
  public Tile read(Region region) {
    if (stride == 1) {
      return reader.apply(region);
    }
    List<AdjacentCells> across = locate(region.x(), region.right(), coarse.x(), coarse.right());
    List<AdjacentCells> down = locate(region.y(), region.bottom(), coarse.y(), coarse.bottom());
    int left = across.get(0).first();
    int top = down.get(0).first();
    int width = across.get(across.size() - 1).second() + 1 - left;
    int height = down.get(down.size() - 1).second() + 1 - top;
    WeightedMean mean = new WeightedMean(reader.apply(new Region(left, top, width, height)));
    Matrix values = new Matrix(region.pixels(), channels);
    int row = 0;
    for (AdjacentCells y : down) {
      for (AdjacentCells x : across) {
        mean.add(x.first, y.first, (1 - x.weight) * (1 - y.weight));
        mean.add(x.second, y.first, x.weight * (1 - y.weight));
        mean.add(x.first, y.second, (1 - x.weight) * y.weight);
        mean.add(x.second, y.second, x.weight * y.weight);
        mean.moveTo(values, row++);
      }
    }
    return input.read(region).withValues(values);
  }

  private List<AdjacentCells> locate(int from, int to, int firstCell, int endCell) {
    List<AdjacentCells> cells = new ArrayList<>();
    for (int pixel = from; pixel < to; pixel++) {
      double at = Math.max(firstCell, (pixel + 0.5) / stride - 0.5);
      int cell = (int) at;
      cells.add(new AdjacentCells(cell, Math.min(endCell - 1, cell + 1), (float) (at - cell)));
    }
    return cells;
  }

  @Override
  public void close() {
    cleanUp.run();
  }
}
