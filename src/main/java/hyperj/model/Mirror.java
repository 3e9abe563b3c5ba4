package hyperj.model;

import hyperj.cube.Region;
import hyperj.math.Matrix;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;

/** Continues a field beyond its border, so that border pixels have neighbours too. */
final class Mirror {
  private Mirror() {}

  static Tile read(Field field, Region region) {
    Region bounds = field.bounds();
    if (bounds.intersect(region).equals(region)) {
      return field.read(region);
    }
    int[] xs = reflect(region.x(), region.width(), bounds.x(), bounds.width());
    int[] ys = reflect(region.y(), region.height(), bounds.y(), bounds.height());
    IntSummaryStatistics across = Arrays.stream(xs).summaryStatistics();
    IntSummaryStatistics down = Arrays.stream(ys).summaryStatistics();
    Tile source =
        field.read(
            new Region(
                across.getMin(),
                down.getMin(),
                across.getMax() - across.getMin() + 1,
                down.getMax() - down.getMin() + 1));
    Tile tile =
        new Tile(
            region, new Matrix(region.pixels(), source.channels()), new boolean[region.pixels()]);
    int row = 0;
    for (int y : ys) {
      for (int x : xs) {
        int from = source.region().indexOf(x, y);
        tile.values().setRow(row, source.values(), from);
        tile.valid()[row++] = source.valid()[from];
      }
    }
    return tile;
  }

  private static int[] reflect(int first, int count, int start, int length) {
    int period = Math.max(1, 2 * length - 2);
    return IntStream.range(first, first + count)
        .map(position -> Math.floorMod(position - start, period))
        .map(phase -> start + (phase < length ? phase : period - phase))
        .toArray();
  }
}
