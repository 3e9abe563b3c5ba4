package hyperj.live;

import hyperj.cube.Region;
import hyperj.math.Matrix;
import hyperj.math.Shuffle;
import hyperj.model.Site;
import hyperj.model.Tile;
import hyperj.task.Progress;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;

/**
 * A random sample of the pixels that could be suggested.
 *
 * @param features one row a site
 */
record CandidatePixels(List<Site> sites, Matrix features) {
  private static final int COUNT = 2500;
  private static final int MOST_PATCHES = 24;

  /** Of a large cube only some patches are read, so the time is bounded. */
  static CandidatePixels draw(
      FeatureCache cache, int scene, Predicate<Site> allowed, RandomGenerator random, Task task) {
    List<FeatureCache.Patch> all = cache.patches(scene);
    int patches = Math.min(MOST_PATCHES, all.size());
    Progress progress = task.begin("Looking for uncertain places", patches);
    List<CandidatePixels> parts = new ArrayList<>();
    for (int patch : Shuffle.order(all.size(), random)) {
      CandidatePixels part =
          among(cache.tiles(all.get(patch), false, task), COUNT / patches, allowed, random);
      progress.advance(part.sites.isEmpty() ? 0 : 1);
      if (!part.sites.isEmpty() && parts.add(part) && parts.size() == patches) {
        break;
      }
    }
    return parts.isEmpty()
        ? new CandidatePixels(List.of(), new Matrix(0, cache.channels()))
        : new CandidatePixels(
            parts.stream().flatMap(part -> part.sites.stream()).toList(),
            Matrix.stack(parts.stream().map(CandidatePixels::features).toList()));
  }

  private record Pixel(Tile tile, int row) {
    Site site() {
      Region region = tile.region();
      return new Site(0, region.xOf(row), region.yOf(row));
    }
  }

  private static CandidatePixels among(
      List<Tile> tiles, int count, Predicate<Site> allowed, RandomGenerator random) {
    List<Pixel> all =
        tiles.stream()
            .flatMap(tile -> Arrays.stream(tile.validRows()).mapToObj(row -> new Pixel(tile, row)))
            .filter(pixel -> allowed.test(pixel.site()))
            .toList();
    List<Pixel> chosen =
        Arrays.stream(Shuffle.choose(count, all.size(), random)).mapToObj(all::get).toList();
    Matrix features = new Matrix(chosen.size(), tiles.get(0).channels());
    for (int i = 0; i < chosen.size(); i++) {
      features.setRow(i, chosen.get(i).tile().values(), chosen.get(i).row());
    }
    return new CandidatePixels(chosen.stream().map(Pixel::site).toList(), features);
  }
}
