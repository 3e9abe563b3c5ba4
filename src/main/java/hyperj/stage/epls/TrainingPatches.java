package hyperj.stage.epls;

import hyperj.cube.Cube;
import hyperj.cube.Region;
import hyperj.math.Matrix;
import hyperj.model.Chain;
import hyperj.model.Field;
import hyperj.model.Site;
import hyperj.model.Stage;
import hyperj.model.Tile;
import hyperj.model.TiledRun;
import hyperj.model.Training;
import hyperj.stage.spectral.Scale;
import hyperj.task.Progress;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The patches that one layer learns from. They overlap, so they are kept as blocks of the layer's
 * input and cut out batch by batch.
 */
final class TrainingPatches {
  private static final int BLOCK_SIDE = 24;
  private static final int MAX_VALUES = 12_000_000;

  /** How much of a large image is run through the lower layers for one layer's patches. */
  private static final int MAX_PIXELS = 4_000_000;

  private final List<Tile> blocks;
  private final int size;
  private final List<Place> places = new ArrayList<>();

  private record Place(int block, int x, int y) {}

  private record Block(int scene, Region region) {}

  private TrainingPatches(List<Tile> blocks, int size) {
    this.blocks = blocks;
    this.size = size;
    for (int block = 0; block < blocks.size(); block++) {
      Tile tile = blocks.get(block);
      Region inner = tile.region().grow(-(size / 2));
      for (int y = inner.y(); y < inner.bottom(); y++) {
        for (int x = inner.x(); x < inner.right(); x++) {
          if (tile.valid()[tile.region().indexOf(x, y)]) {
            places.add(new Place(block, x, y));
          }
        }
      }
    }
  }

  /**
   * Up to {@code most} patches of the input of the layer above {@code lower}: all of a small image,
   * and those of random blocks of a large one.
   */
  static TrainingPatches read(
      Training training, List<Stage> lower, boolean pooling, int size, int most) {
    Task task = training.task();
    int stride = Pyramid.stride(lower.size(), pooling);
    int channels = new Chain(lower).channels(training.channels());
    List<Block> chosen =
        choose(
            training,
            stride,
            Math.min(most, Math.min(MAX_VALUES / channels, MAX_PIXELS / stride / stride)));
    Progress progress = task.begin("Reading patches", chosen.size());
    List<Tile> blocks = new ArrayList<>();
    for (int scene : chosen.stream().mapToInt(Block::scene).distinct().toArray()) {
      List<Region> regions =
          chosen.stream().filter(block -> block.scene() == scene).map(Block::region).toList();
      Cube cube = training.scenes().get(scene).cube();
      try (Field input = TiledRun.open(training.chain(), cube, cube.bounds(), task);
          PyramidLevels levels = new PyramidLevels(input, lower, pooling, task)) {
        Field field = levels.next();
        blocks.addAll(
            progress.map(regions.size(), i -> field.readMirrored(regions.get(i).grow(size / 2))));
      }
    }
    return new TrainingPatches(blocks, size);
  }

  /** The blocks around the first unlabelled pixels, which have data and come in a random order. */
  private static List<Block> choose(Training training, int stride, int budget) {
    Set<Block> chosen = new LinkedHashSet<>();
    int side = Math.max(1, Math.min(BLOCK_SIDE, (int) Math.sqrt(budget / 16.0)));
    int cells = 0;
    for (Site site : training.unlabelledSites()) {
      Cube cube = training.scenes().get(site.scene()).cube();
      Region region =
          new Region(site.x() / stride / side * side, site.y() / stride / side * side, side, side)
              .intersect(
                  Region.of((cube.width() - 1) / stride + 1, (cube.height() - 1) / stride + 1));
      if (cells + region.pixels() <= budget && chosen.add(new Block(site.scene(), region))) {
        cells += region.pixels();
      }
    }
    return List.copyOf(chosen);
  }

  int count() {
    return places.size();
  }

  int channels() {
    return blocks.get(0).channels();
  }

  /** The middle cell of each patch. */
  Matrix centres() {
    return cut(IntStream.range(0, count()).toArray(), 1);
  }

  /** The same patches with each cell's values scaled. */
  TrainingPatches scaled(Scale scale) {
    return new TrainingPatches(
        blocks.stream().map(tile -> tile.withValues(scale.scale(tile.values()))).toList(), size);
  }

  /** The middle {@code side} x {@code side} cells of some patches, one patch a row. */
  Matrix cut(int[] chosen, int side) {
    Matrix patches = new Matrix(chosen.length, side * side * channels());
    for (int row = 0; row < chosen.length; row++) {
      copy(chosen[row], side, patches, row);
    }
    return patches;
  }

  /** Writes one patch to a row: by y, x, then channel. */
  void copy(int patch, int side, Matrix out, int row) {
    Place place = places.get(patch);
    blocks.get(place.block()).copyWindow(place.x(), place.y(), side, out, row);
  }
}
