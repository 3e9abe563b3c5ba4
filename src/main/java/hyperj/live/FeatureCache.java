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
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * The features of admitted cubes, computed patch by patch. The patches that were used last are
 * kept, up to a share of the heap. For one thread at a time.
 */
final class FeatureCache {
  /** A cube with no more values than this is one patch, so its features are those of training. */
  private static final long WHOLE_VALUES = 1 << 23;

  private static final int PATCH_VALUES = 1 << 23;
  private static final int LONGEST_SIDE = 256;

  /** Smoothing reaches further across flat ground, but what comes from there changes little. */
  private static final int CONTEXT = 32;

  private final IntFunction<Cube> cubes;
  private final Chain features;
  private final int channels;
  private final Cache<Patch, List<Tile>> kept = Cache.inHeap(Cache.heapShare());

  /**
   * A part of one of the cubes.
   *
   * @param step above 1 for a {@link SparseRaster} of the region, which has coordinates of its own
   */
  record Patch(int scene, Region region, int step) {}

  FeatureCache(IntFunction<Cube> cubes, Chain features, int bands) {
    this.cubes = cubes;
    this.features = features;
    channels = features.channels(bands);
  }

  /** Smoothing adds about as many features as 50 bands do. */
  static boolean areSmall(List<Cube> cubes) {
    return cubes.stream().mapToLong(c -> (long) c.width() * c.height() * (c.bands() + 50)).sum()
        <= WHOLE_VALUES;
  }

  int channels() {
    return channels;
  }

  Cube cube(int scene) {
    return cubes.apply(scene);
  }

  List<Patch> patches(int scene) {
    Cube cube = cube(scene);
    int side = Math.min(LONGEST_SIDE, (int) Math.sqrt((double) PATCH_VALUES / channels));
    List<Region> regions =
        areSmall(List.of(cube)) ? List.of(cube.bounds()) : Regions.grid(cube.bounds(), side, side);
    return regions.stream().map(region -> new Patch(scene, region, 1)).toList();
  }

  /**
   * The tiles of a patch, from the top.
   *
   * @param keep false for a patch that should not push another out
   */
  List<Tile> tiles(Patch patch, boolean keep, Task task) {
    Supplier<List<Tile>> compute = () -> compute(patch, task.quiet());
    return keep || kept.hasRoomFor(patch, bytes(patch))
        ? kept.get(patch, bytes(patch), compute)
        : compute.get();
  }

  /** How many patches of this size can be kept, with room to spare for a draft and a stroke. */
  int capacity(Patch patch) {
    return (int) Math.max(1, Cache.heapShare() * 3 / 4 / bytes(patch));
  }

  private long bytes(Patch patch) {
    return (long) patch.region.pixels() / patch.step / patch.step * channels * Float.BYTES;
  }

  private List<Tile> compute(Patch patch, Task task) {
    Cube whole = cube(patch.scene);
    Cube cube =
        patch.step == 1
            ? whole
            : Cube.of(whole.name(), SparseRaster.of(whole, patch.region, patch.step, task));
    Region region = patch.step == 1 ? patch.region : cube.bounds();
    List<Region> tiles = Tiling.tiles(region, features, cube.bands());
    try (Field field = TiledRun.open(features, cube, region, CONTEXT, task)) {
      return task.map(tiles.size(), i -> field.read(tiles.get(i)));
    }
  }
}
