package hyperj.method;

import hyperj.cube.Cube;
import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.model.Chain;
import hyperj.model.ChainRaster;
import hyperj.model.Tile;
import hyperj.model.TiledRun;
import hyperj.model.Tiling;
import hyperj.task.Task;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The features of a cube, with NaN where there is no data.
 *
 * @param chain learns at its first call, so that a bad output can be refused before that
 */
public record LearntFeatures(List<String> names, Supplier<Chain> chain, Cube cube, Task task) {
  /** Computes them all. The sink gets one tile at a time, in any order. */
  public void extract(Task step, Consumer<Tile> sink) {
    List<Region> sections = Tiling.sections(cube.bounds());
    TiledRun.run("Extracting features", chain.get(), cube, sections, step, tile -> tile, sink);
  }

  /** Learns now, and computes them where they are read. */
  public Raster lazily() {
    return new ChainRaster(
        chain.get(),
        () -> cube,
        cube.bounds(),
        names.size(),
        tile -> tile.values().data(),
        task.quiet());
  }
}
