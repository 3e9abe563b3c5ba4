package hyperj.model;

import hyperj.cube.Cube;
import hyperj.cube.Region;
import hyperj.task.Progress;
import hyperj.task.Task;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Runs a chain over a cube, section by section and on all threads. */
public final class TiledRun {
  private TiledRun() {}

  /**
   * The chain's output around a section, with enough context for the section itself to be right.
   */
  public static Field open(Chain chain, Cube cube, Region section, Task task) {
    return open(chain, cube, section, chain.reach(), task);
  }

  /** The same with so many pixels of context, which may be fewer than the chain's reach. */
  public static Field open(Chain chain, Cube cube, Region section, int context, Task task) {
    return chain.over(new CubeField(cube, section.grow(context).intersect(cube.bounds())), task);
  }

  /**
   * Converts each tile of the chain's output on its thread, and gives the results to {@code sink}
   * one at a time, in any order. Pixels without data are NaN.
   *
   * @param what the name of the step, for progress
   * @param sections all or some of {@link Tiling#sections}
   */
  public static <R> void run(
      String what,
      Chain chain,
      Cube cube,
      List<Region> sections,
      Task task,
      Function<Tile, R> convert,
      Consumer<R> sink) {
    Progress progress = task.begin(what, sections.stream().mapToLong(Region::pixels).sum());
    try (PixelRun tail = new PixelRun(chain, task)) {
      for (Region section : sections) {
        List<Region> tiles = Tiling.tiles(section, chain, cube.bands());
        try (Field head = open(chain.head(), cube, section, task)) {
          task.parallel(
              tiles.size(),
              i -> {
                R result = convert.apply(tail.apply(head.read(tiles.get(i))));
                synchronized (tail) {
                  sink.accept(result);
                }
                progress.advance(tiles.get(i).pixels());
              });
        }
      }
    }
  }
}
