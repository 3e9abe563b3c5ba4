package hyperj.live;

import hyperj.cube.Cube;
import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.model.Chain;
import hyperj.model.Field;
import hyperj.model.Tile;
import hyperj.model.TiledRun;
import hyperj.model.Tiling;
import hyperj.task.Cache;
import hyperj.task.Task;
import java.util.List;
import java.util.function.Supplier;

/**
 * An admitted cube's features, computed patch by patch. The patches that were used last are kept,
 * up to a share of the heap. For one thread at a time.
 */
final class FeatureCache {
  /** A cube with no more values than this is one patch, so its features are those of training. */
  static final long WHOLE_VALUES = 1 << 23;

  private static final int PATCH_VALUES = 1 << 23;
  private static final int LONGEST_SIDE = 256;

  /** Smoothing reaches further across flat ground, but what comes from there changes little. */
  private static final int CONTEXT = 32;

  private final Cube cube;
  private final Chain features;
  private final List<Region> patches;

  private final Cache<Region, List<Tile>> kept = Cache.inHeap(Cache.heapShare());

  FeatureCache(Cube cube, Chain features) {
    this.cube = cube;
    this.features = features;
    int side = Math.min(LONGEST_SIDE, (int) Math.sqrt((double) PATCH_VALUES / channels()));
    patches = isSmall(cube) ? List.of(cube.bounds()) : Regions.grid(cube.bounds(), side, side);
  }

  /** Smoothing adds about as many features as 50 bands do. */
  static boolean isSmall(Cube cube) {
    return (long) cube.width() * cube.height() * (cube.bands() + 50) <= WHOLE_VALUES;
  }

  int channels() {
    return features.channels(cube.bands());
  }

  List<Region> patches() {
    return patches;
  }

  /**
   * The tiles of a patch, from the top.
   *
   * @param keep false for a patch that should not push another out
   */
  List<Tile> tiles(Region patch, boolean keep, Task task) {
    Supplier<List<Tile>> compute = () -> compute(patch, task.quiet());
    return keep || kept.hasRoomFor(patch, bytes(patch))
        ? kept.get(patch, bytes(patch), compute)
        : compute.get();
  }

  /** How many patches are kept. */
  int capacity() {
    return (int) Math.max(1, Cache.heapShare() / bytes(patches.get(0)));
  }

  private long bytes(Region patch) {
    return (long) patch.pixels() * channels() * Float.BYTES;
  }

  private List<Tile> compute(Region patch, Task task) {
    List<Region> tiles = Tiling.tiles(patch, features, cube.bands());
    try (Field field = TiledRun.open(features, cube, patch, CONTEXT, task)) {
      return task.map(tiles.size(), i -> field.read(tiles.get(i)));
    }
  }
}
