package hyperj.model;

import hyperj.cube.Cube;
import hyperj.cube.Region;
import hyperj.math.Matrix;
import hyperj.task.Progress;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Runs a chain over a cube, section by section and on all threads. */
public final class TiledRun {
  private TiledRun() {}

  /**
   * The chain's output around a section, with enough context for the section itself to be right.
   */
  public static Field open(Chain chain, Cube cube, Region section, Task task) {
    Region context = section.grow(chain.reach()).intersect(cube.bounds());
    return chain.over(new CubeField(cube, context), task);
  }

  /**
   * Gives each tile of the chain's output to {@code sink}, from many threads and in any order. The
   * values of pixels without data mean nothing.
   *
   * @param what the name of the step, for progress
   * @param sections all or some of {@link Tiling#sections}
   */
  public static void run(
      String what, Chain chain, Cube cube, List<Region> sections, Task task, Consumer<Tile> sink) {
    Progress progress = task.begin(what, sections.stream().mapToLong(Region::pixels).sum());
    List<Operator<Matrix>> tail = new ArrayList<>();
    try {
      chain.tail().forEach(stage -> tail.add(stage.prepare(task)));
      int channels = chain.channels(cube.bands());
      for (Region section : sections) {
        List<Region> tiles = Tiling.tiles(section, chain, cube.bands());
        try (Field head = open(chain.head(), cube, section, task)) {
          task.parallel(
              tiles.size(),
              i -> {
                sink.accept(onValidPixels(tail, head.read(tiles.get(i)), channels));
                progress.advance(tiles.get(i).pixels());
              });
        }
      }
    } finally {
      tail.forEach(Operator::close);
    }
  }

  /** Much of a flight line is no-data, and the last stages are the dearest. */
  private static Tile onValidPixels(List<Operator<Matrix>> operators, Tile tile, int channels) {
    int[] rows = tile.validRows();
    boolean whole = rows.length == tile.valid().length;
    Matrix values = whole ? tile.values() : tile.values().selectRows(rows);
    for (int i = 0; i < operators.size() && rows.length > 0; i++) {
      values = operators.get(i).apply(values);
    }
    if (whole) {
      return tile.withValues(values);
    }
    Matrix spread = new Matrix(tile.valid().length, channels);
    for (int i = 0; i < rows.length; i++) {
      spread.setRow(rows[i], values, i);
    }
    return tile.withValues(spread);
  }
}
