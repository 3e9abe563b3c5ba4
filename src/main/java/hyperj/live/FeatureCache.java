package hyperj.live;

import hyperj.cube.ArrayRaster;
import hyperj.cube.Cube;
import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.model.Chain;
import hyperj.model.Tile;
import hyperj.model.TiledRun;
import hyperj.task.Listener;
import hyperj.task.Task;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;

/**
 * A cube's features, computed patch by patch. The patches that were used last are kept, up to a
 * share of the heap. For one thread at a time.
 */
public final class FeatureCache {
  /** A cube with no more values than this is one patch, so its features are those of training. */
  public static final long WHOLE_VALUES = 1 << 23;

  private static final int PATCH_VALUES = 1 << 23;
  private static final int LONGEST_SIDE = 256;
  private static final long MOST_BYTES = 1L << 30;

  /** Smoothing reaches further across flat ground, but what comes from there changes little. */
  private static final int CONTEXT = 32;

  private final Cube cube;
  private final Chain features;
  private final List<Region> patches;
  private final int capacity;
  private final Map<Region, List<Tile>> kept = new LinkedHashMap<>(16, 0.75f, true);

  public FeatureCache(Cube cube, Chain features) {
    this.cube = cube;
    this.features = features;
    int side = Math.min(LONGEST_SIDE, (int) Math.sqrt((double) PATCH_VALUES / channels()));
    patches = isSmall(cube) ? List.of(cube.bounds()) : Regions.grid(cube.bounds(), side, side);
    long bytes = Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 6);
    capacity = (int) Math.max(1, bytes / Float.BYTES / PATCH_VALUES);
  }

  /** Smoothing adds about as many features as 50 bands do. */
  public static boolean isSmall(Cube cube) {
    return (long) cube.width() * cube.height() * (cube.bands() + 50) <= WHOLE_VALUES;
  }

  public int channels() {
    return features.channels(cube.bands());
  }

  public List<Region> patches() {
    return patches;
  }

  /** How many patches are kept. */
  public int capacity() {
    return capacity;
  }

  /**
   * The tiles of a patch, from the top.
   *
   * @param keep false for a patch that should not push another out
   */
  public List<Tile> tiles(Region patch, boolean keep, Task task) {
    List<Tile> tiles = kept.get(patch);
    if (tiles == null) {
      if (keep && kept.size() == capacity) {
        kept.remove(kept.keySet().iterator().next());
      }
      tiles = compute(patch, task.withListener(new Listener() {}));
      if (kept.size() < capacity) {
        kept.put(patch, tiles);
      }
    }
    return tiles;
  }

  private List<Tile> compute(Region patch, Task task) {
    Region around = patch.grow(CONTEXT).intersect(cube.bounds());
    Cube part =
        Cube.of(
            cube.name(),
            new ArrayRaster(around.width(), around.height(), cube.bands(), cube.read(around)));
    Map<Integer, Tile> tiles = new ConcurrentSkipListMap<>();
    TiledRun.run(
        "Features",
        features,
        part,
        List.of(moved(patch, -around.x(), -around.y())),
        task,
        tile -> {
          Region place = moved(tile.region(), around.x(), around.y());
          tiles.put(
              patch.indexOf(place.x(), place.y()), new Tile(place, tile.values(), tile.valid()));
        });
    return List.copyOf(tiles.values());
  }

  private static Region moved(Region region, int dx, int dy) {
    return new Region(region.x() + dx, region.y() + dy, region.width(), region.height());
  }
}
