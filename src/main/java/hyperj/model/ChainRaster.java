package hyperj.model;

import hyperj.cube.Cube;
import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.math.Matrix;
import hyperj.task.Cache;
import hyperj.task.Lazy;
import hyperj.task.Task;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What a chain makes of a cube, computed where it is read. The values are those of {@link
 * TiledRun}. It holds no work until the first read, and frees that when it is closed or collected.
 */
public final class ChainRaster implements Raster {
  private static final Cleaner CLEANER = Cleaner.create();

  private final Chain chain;
  private final Supplier<Cube> input;
  private final Region bounds;
  private final int bands;
  private final Function<Tile, float[]> values;
  private final Task task;
  private volatile Runnable closer = () -> {};
  private final Lazy<Work> work = new Lazy<>(this::start);

  /**
   * Over a cube that is admitted only when it is needed.
   *
   * @param input gives a cube of these bounds, at the first read
   * @param values the {@code bands} values of each pixel of a tile of the chain's output
   */
  public ChainRaster(
      Chain chain,
      Supplier<Cube> input,
      Region bounds,
      int bands,
      Function<Tile, float[]> values,
      Task task) {
    this.chain = chain;
    this.input = input;
    this.bounds = bounds;
    this.bands = bands;
    this.values = values;
    this.task = task;
  }

  private record Work(Cube cube, List<Region> sections, PixelRun tail, Cache<Region, Field> heads) {
    void close() {
      heads.releaseAll();
      tail.close();
    }
  }

  private Work start() {
    List<Region> sections = Tiling.sections(bounds);
    // A row of sections, which is what reading row by row keeps coming back to.
    long kept = sections.stream().filter(section -> section.y() == 0).count();
    Work started =
        new Work(
            input.get(), sections, new PixelRun(chain, task), Cache.releasing(kept, Field::close));
    closer = CLEANER.register(this, started::close)::clean;
    return started;
  }

  @Override
  public int width() {
    return bounds.width();
  }

  @Override
  public int height() {
    return bounds.height();
  }

  @Override
  public int bands() {
    return bands;
  }

  @Override
  public boolean givesBandsTogether() {
    return true;
  }

  @Override
  public void read(Region region, int firstBand, int bandCount, float[] out) {
    Work now = work.get();
    BiConsumer<Region, float[]> paste =
        (tile, all) -> {
          Matrix wanted =
              new Matrix(tile.pixels(), bands, all).columnRange(firstBand, firstBand + bandCount);
          Regions.paste(wanted.data(), tile, out, region, bandCount);
        };
    try {
      for (Region section : now.sections) {
        Region part = section.intersect(region);
        if (part.pixels() > 0) {
          List<Region> tiles = Tiling.tiles(part, chain, now.cube.bands());
          now.heads.use(
              section,
              1,
              () -> TiledRun.open(chain.head(), now.cube, section, task),
              head ->
                  task.parallel(
                      tiles.size(),
                      i ->
                          paste.accept(
                              tiles.get(i),
                              values.apply(now.tail.apply(head.read(tiles.get(i)))))));
        }
      }
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  @Override
  public void close() {
    closer.run();
  }
}
