package hyperj.live;

import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.math.Matrix;
import hyperj.model.Samples;
import hyperj.model.Site;
import hyperj.model.Tile;
import hyperj.task.Progress;
import hyperj.task.Task;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The features of labelled pixels, remembered so that a stroke costs only its own pixels. */
final class LabelledFeatures {
  /** As many as {@code auto} fits exactly. With more, a stroke would take seconds. */
  private static final int MOST = 1500;

  /** In a hurry, no more patches than these are read, once every class has some pixels. */
  private static final int HURRIED_PATCHES = 2;

  private final FeatureCache cache;

  /** Of length 0 where the cube has no data. */
  private final Map<Site, float[]> known = new HashMap<>();

  /** What to fit. The sites of the samples count the cubes as the labels do. */
  record Chosen(Legend legend, Samples samples) {}

  LabelledFeatures(FeatureCache cache) {
    this.cache = cache;
  }

  /**
   * The labels that have data, thinned out if they are many.
   *
   * @param all those of each cube
   * @param hurry whether some of them will do, where they are scattered over many patches
   */
  Chosen choose(List<Labels> all, boolean hurry, Task task) {
    Map<Site, MapClass> wanted = LabelThinning.of(all, MOST);
    known.keySet().retainAll(wanted.keySet());
    read(wanted, hurry, task);
    List<Site> sites = wanted.keySet().stream().filter(this::hasFeatures).toList();
    Legend legend = new Legend(sites.stream().map(wanted::get).distinct().toList());
    Matrix features = new Matrix(sites.size(), cache.channels());
    int[] classes = new int[sites.size()];
    for (int row = 0; row < classes.length; row++) {
      Site site = sites.get(row);
      features.setRow(
          row, new Matrix(1, features.columns(), Objects.requireNonNull(known.get(site))), 0);
      classes[row] = legend.indexOf(Objects.requireNonNull(wanted.get(site)).number());
    }
    return new Chosen(legend, new Samples(features, classes, legend.size(), sites));
  }

  private boolean hasFeatures(Site site) {
    return known.getOrDefault(site, new float[0]).length > 0;
  }

  /** Each time the patch with the most unread pixels of the class that has the fewest so far. */
  private void read(Map<Site, MapClass> wanted, boolean hurry, Task task) {
    Map<FeatureCache.Patch, List<Site>> unread = byPatch(wanted.keySet());
    Progress progress = task.begin("Reading labelled pixels", unread.size());
    for (int done = 0; !unread.isEmpty(); done++) {
      Map<MapClass, Long> have =
          wanted.keySet().stream()
              .filter(this::hasFeatures)
              .collect(Collectors.groupingBy(wanted::get, Collectors.counting()));
      MapClass neediest =
          unread.values().stream()
              .flatMap(List::stream)
              .map(wanted::get)
              .min(Comparator.comparingLong(kind -> have.getOrDefault(kind, 0L)))
              .orElseThrow();
      if (hurry && done >= HURRIED_PATCHES && have.containsKey(neediest)) {
        return;
      }
      Map.Entry<FeatureCache.Patch, List<Site>> next =
          Collections.max(
              unread.entrySet(),
              Comparator.comparingLong(
                  patch ->
                      patch.getValue().stream().map(wanted::get).filter(neediest::equals).count()));
      remember(cache.tiles(next.getKey(), hurry, task), next.getValue());
      unread.remove(next.getKey());
      progress.advance(1);
    }
  }

  private Map<FeatureCache.Patch, List<Site>> byPatch(Set<Site> sites) {
    Map<Integer, List<FeatureCache.Patch>> patches = new HashMap<>();
    Function<Site, FeatureCache.Patch> patchOf =
        site ->
            patches.computeIfAbsent(site.scene(), cache::patches).stream()
                .filter(patch -> patch.region().contains(site.x(), site.y()))
                .findFirst()
                .orElseThrow();
    return sites.stream()
        .filter(site -> !known.containsKey(site))
        .collect(Collectors.groupingBy(patchOf, LinkedHashMap::new, Collectors.toList()));
  }

  private void remember(List<Tile> tiles, List<Site> sites) {
    for (Tile tile : tiles) {
      for (Site site : sites) {
        if (tile.region().contains(site.x(), site.y())) {
          int row = tile.region().indexOf(site.x(), site.y());
          known.put(site, tile.valid()[row] ? tile.values().row(row) : new float[0]);
        }
      }
    }
  }
}
