package hyperj.live;

import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.math.Matrix;
import hyperj.model.Chain;
import hyperj.model.Field;
import hyperj.model.PixelRun;
import hyperj.model.Prediction;
import hyperj.model.Tile;
import hyperj.task.Cache;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Turns cached features into predictions. Each patch's unsmoothed probabilities, its scores, are
 * kept, so that smoothing finds them on all sides and leaves no seam.
 */
public final class PatchClassifier {
  /** A draft has no more pixels than this, so it takes a bounded time however much is in sight. */
  private static final int DRAFT_PIXELS = 30_000;

  private final FeatureCache features;
  private final Cache<FeatureCache.Patch, Tile> scores = Cache.inHeap(Cache.heapShare() / 2);
  private @Nullable Chain scoredWith;

  /**
   * A coarse map of a region, not smoothed, in which a pixel stands for a square of the cube.
   *
   * @param step the side of those squares
   * @param pixels counted from 0, 0
   */
  public record Draft(Region region, int step, Prediction pixels) {}

  PatchClassifier(FeatureCache features) {
    this.features = features;
  }

  /** Empty if the region is small enough to be classified at once. */
  public Optional<Draft> draft(LiveFit fit, int scene, Region region, Task task) {
    int step = (int) Math.ceil(Math.sqrt((double) region.pixels() / DRAFT_PIXELS));
    if (step < 2 || features.patches(scene).size() == 1) {
      return Optional.empty();
    }
    task.begin("Drafting", 1);
    List<Tile> sparse = features.tiles(new FeatureCache.Patch(scene, region, step), true, task);
    Region last = sparse.get(sparse.size() - 1).region();
    Tile tile = score(fit, sparse, Region.of(last.right(), last.bottom()), task);
    return Optional.of(new Draft(region, step, Prediction.of(tile, fit.legend(), 0)));
  }

  /** The parts in which a cube is classified. */
  public List<Region> patches(int scene) {
    return features.patches(scene).stream().map(FeatureCache.Patch::region).toList();
  }

  /**
   * What lies in one of the {@link #patches} and in a window.
   *
   * @param window nothing is scored that it does not need
   * @param rank how many were more urgent. Keeping the features of every patch in turn would leave
   *     none of the first ones for the next stroke.
   */
  public Prediction classify(
      LiveFit fit, int scene, Region patch, Region window, int rank, Task task) {
    int reach = fit.smoothing().reach();
    Region region = patch.intersect(window);
    Region context = region.grow(reach).intersect(features.cube(scene).bounds());
    List<Tile> parts = new ArrayList<>();
    for (FeatureCache.Patch near : features.patches(scene)) {
      if (near.region().intersect(context).pixels() > 0) {
        Region part = near.region().intersect(window.grow(reach));
        parts.add(scores(fit, near, part, rank < features.capacity(near), task));
      }
    }
    try (Field field = fit.smoothing().over(new Joined(context, parts), task.quiet())) {
      return Prediction.of(field.read(region), fit.legend(), 0);
    }
  }

  private Tile scores(LiveFit fit, FeatureCache.Patch patch, Region part, boolean keep, Task task) {
    if (!fit.perPixel().equals(scoredWith)) {
      scores.clear();
      scoredWith = fit.perPixel();
    }
    long bytes = (long) part.pixels() * (Float.BYTES * fit.legend().size() + 1);
    return scores.get(
        new FeatureCache.Patch(patch.scene(), part, 1),
        bytes,
        () -> score(fit, features.tiles(patch, keep, task), part, task));
  }

  private static Tile score(LiveFit fit, List<Tile> all, Region part, Task task) {
    List<Tile> tiles =
        all.stream().filter(tile -> tile.region().intersect(part).pixels() > 0).toList();
    try (PixelRun run = new PixelRun(fit.perPixel(), task)) {
      return new Joined(part, task.map(tiles.size(), i -> run.apply(crop(tiles.get(i), part))))
          .read(part);
    }
  }

  private static Tile crop(Tile tile, Region part) {
    Region inside = tile.region().intersect(part);
    return inside.equals(tile.region()) ? tile : new Joined(inside, List.of(tile)).read(inside);
  }

  /** Tiles that together cover the bounds. */
  private record Joined(Region bounds, List<Tile> tiles) implements Field {
    @Override
    public int channels() {
      return tiles.get(0).channels();
    }

    @Override
    public Tile read(Region region) {
      Tile joined =
          new Tile(region, new Matrix(region.pixels(), channels()), new boolean[region.pixels()]);
      for (Tile tile : tiles) {
        if (tile.region().intersect(region).pixels() > 0) {
          Regions.paste(
              tile.values().data(), tile.region(), joined.values().data(), region, channels());
          Regions.paste(tile.valid(), tile.region(), joined.valid(), region, 1);
        }
      }
      return joined;
    }
  }
}
