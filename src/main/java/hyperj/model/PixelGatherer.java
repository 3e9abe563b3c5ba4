package hyperj.model;

import hyperj.cube.Cube;
import hyperj.cube.Region;
import hyperj.cube.Scene;
import hyperj.math.Matrix;
import hyperj.task.BadInputException;
import hyperj.task.Progress;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Reads a chain's output at chosen pixels, computing only the tiles that hold some. */
final class PixelGatherer {
  private final Chain chain;
  private final List<Site> sites;
  private final int window;
  private final Task task;
  private final Matrix values;
  private final boolean[] valid;

  private PixelGatherer(Chain chain, int bands, List<Site> sites, int window, Task task) {
    this.chain = chain;
    this.sites = sites;
    this.window = window;
    this.task = task;
    long length = (long) chain.channels(bands) * window * window;
    if (length * sites.size() >= Integer.MAX_VALUE) {
      throw BadInputException.of(
          "%,d pixels of %,d values each are more than the limit of 2^31 values. Label fewer pixels, or choose a smaller window.",
          sites.size(), length);
    }
    values = new Matrix(sites.size(), (int) length);
    valid = new boolean[sites.size()];
  }

  /** Reads the {@code window} x {@code window} pixels around each site. */
  static PixelGatherer read(
      List<Scene> scenes, Chain chain, List<Site> sites, int window, Task task) {
    PixelGatherer gatherer =
        new PixelGatherer(chain, scenes.get(0).cube().bands(), sites, window, task);
    Progress progress = task.begin("Reading pixels", sites.size());
    for (int scene = 0; scene < scenes.size(); scene++) {
      int current = scene;
      Cube cube = scenes.get(scene).cube();
      int[] rows =
          IntStream.range(0, sites.size()).filter(i -> sites.get(i).scene() == current).toArray();
      for (Cell section : gatherer.occupied(Tiling.sections(cube.bounds()), rows)) {
        gatherer.readSection(cube, section, progress);
      }
    }
    return gatherer;
  }

  /** One row a site. */
  Matrix values() {
    return values;
  }

  boolean hasData(int site) {
    return valid[site];
  }

  /** A region and the sites in it, by their place in the list. */
  private record Cell(Region region, int[] rows) {}

  private void readSection(Cube cube, Cell section, Progress progress) {
    int margin = window / 2;
    List<Cell> tiles =
        occupied(
            Tiling.tiles(section.region(), chain.widest(cube.bands()), chain.margin() + margin),
            section.rows());
    try (Field field = TiledRun.open(chain, cube, section.region().grow(margin), task)) {
      task.parallel(
          tiles.size(),
          i -> {
            int[] rows = tiles.get(i).rows();
            Tile tile = field.readMirrored(around(rows).grow(margin));
            for (int row : rows) {
              Site site = sites.get(row);
              tile.copyWindow(site.x(), site.y(), window, values, row);
              valid[row] = tile.valid()[tile.region().indexOf(site.x(), site.y())];
            }
            progress.advance(rows.length);
          });
    }
  }

  /** The cells of a grid, given row by row, that hold any of the sites. */
  private List<Cell> occupied(List<Region> grid, int[] rows) {
    int[] lefts = grid.stream().mapToInt(Region::x).distinct().toArray();
    int[] tops = grid.stream().mapToInt(Region::y).distinct().toArray();
    int[] cells = new int[rows.length];
    int[] counts = new int[grid.size()];
    for (int i = 0; i < rows.length; i++) {
      Site site = sites.get(rows[i]);
      cells[i] = floor(tops, site.y()) * lefts.length + floor(lefts, site.x());
      counts[cells[i]]++;
    }
    int[][] members = new int[grid.size()][];
    Arrays.setAll(members, cell -> new int[counts[cell]]);
    for (int i = rows.length - 1; i >= 0; i--) {
      members[cells[i]][--counts[cells[i]]] = rows[i];
    }
    return IntStream.range(0, members.length)
        .filter(cell -> members[cell].length > 0)
        .mapToObj(cell -> new Cell(grid.get(cell), members[cell]))
        .toList();
  }

  private Region around(int[] rows) {
    IntSummaryStatistics xs = new IntSummaryStatistics();
    IntSummaryStatistics ys = new IntSummaryStatistics();
    for (int row : rows) {
      xs.accept(sites.get(row).x());
      ys.accept(sites.get(row).y());
    }
    return new Region(
        xs.getMin(), ys.getMin(), xs.getMax() - xs.getMin() + 1, ys.getMax() - ys.getMin() + 1);
  }

  private static int floor(int[] starts, int position) {
    int found = Arrays.binarySearch(starts, position);
    return found >= 0 ? found : -found - 2;
  }
}
