package hyperj.model;

import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.cube.Scene;
import hyperj.math.Matrix;
import hyperj.math.Shuffle;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;

/**
 * The pixels that unsupervised steps learn from: all that have data in a small cube, and a seeded
 * sample of a large one. The sample comes from a limited number of strips, so that the cost of
 * drawing it does not grow with the cube.
 *
 * @param sites in a random order, so any first part is a sample too
 * @param spectra their values in the cube
 */
record PixelPool(List<Site> sites, Matrix spectra) {
  private static final int MAX_PIXELS = 50_000;
  private static final int MAX_VALUES = 6_000_000;
  private static final int MIN_STRIPS = 96;

  private record Strip(int scene, Region region) {}

  static PixelPool draw(List<Scene> scenes, long seed, Task task) {
    int bands = scenes.get(0).cube().bands();
    List<Strip> strips = new ArrayList<>();
    for (int scene = 0; scene < scenes.size(); scene++) {
      for (Region region : Regions.strips(scenes.get(scene).cube().bounds(), bands)) {
        strips.add(new Strip(scene, region));
      }
    }
    int wanted = Math.max(1000, Math.min(MAX_PIXELS, MAX_VALUES / bands));
    int[] order = Shuffle.order(strips.size(), new SplittableRandom(seed));
    long firstRound =
        Arrays.stream(order)
            .limit(MIN_STRIPS)
            .mapToLong(i -> strips.get(i).region().pixels())
            .sum();
    double share = Math.min(1, (double) wanted / firstRound);
    List<PixelPool> parts = new ArrayList<>();
    // More rounds follow only where much of the cube has no data.
    for (int start = 0; start < order.length && count(parts) < wanted / 2; start += MIN_STRIPS) {
      int first = start;
      IntFunction<PixelPool> part =
          i -> read(scenes, strips.get(order[i]), share, new SplittableRandom(seed + i + 1));
      parts.addAll(
          task.map(Math.min(MIN_STRIPS, order.length - first), i -> part.apply(first + i)));
    }
    List<Site> sites = parts.stream().flatMap(part -> part.sites.stream()).toList();
    int[] mixed = Shuffle.order(sites.size(), new SplittableRandom(seed));
    return new PixelPool(
        Arrays.stream(mixed).mapToObj(sites::get).toList(),
        Matrix.stack(parts.stream().map(PixelPool::spectra).toList()).selectRows(mixed));
  }

  private static int count(List<PixelPool> parts) {
    return parts.stream().mapToInt(part -> part.sites.size()).sum();
  }

  private static PixelPool read(
      List<Scene> scenes, Strip strip, double share, RandomGenerator random) {
    Region region = strip.region();
    Tile tile = new CubeField(scenes.get(strip.scene()).cube(), region).read(region);
    int[] rows = Shuffle.among(tile.validRows(), (int) Math.ceil(share * region.pixels()), random);
    List<Site> sites =
        Arrays.stream(rows)
            .mapToObj(row -> new Site(strip.scene(), region.xOf(row), region.yOf(row)))
            .toList();
    return new PixelPool(sites, tile.values().selectRows(rows));
  }
}
