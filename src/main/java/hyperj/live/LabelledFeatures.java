package hyperj.live;

import hyperj.cube.Labels;
import hyperj.cube.Region;
import hyperj.math.Matrix;
import hyperj.model.Samples;
import hyperj.model.Site;
import hyperj.model.Tile;
import hyperj.task.Progress;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** The features of labelled pixels, remembered so that a stroke costs only its own pixels. */
final class LabelledFeatures {
  /** As many as {@code auto} fits exactly. With more, a stroke would take seconds. */
  private static final int MOST = 1500;

  private final FeatureCache cache;

  /** By pixel; of length 0 where the cube has no data. */
  private final Map<Long, float[]> known = new HashMap<>();

  /**
   * What to fit.
   *
   * @param labels the pixels of the samples
   */
  record Chosen(Labels labels, Samples samples) {}

  LabelledFeatures(FeatureCache cache) {
    this.cache = cache;
  }

  /** The labels that have data, thinned out if they are many. */
  Chosen choose(Labels all, Task task) {
    BitSet some = new BitSet();
    Arrays.stream(LabelThinning.of(all, MOST)).forEach(some::set);
    Labels wanted = all.where(some::get);
    known.keySet().removeIf(pixel -> Arrays.binarySearch(wanted.pixels(), pixel) < 0);
    read(wanted.where(i -> !known.containsKey(wanted.pixels()[i])), task);
    Labels labels = wanted.where(i -> featuresOf(wanted, i).length > 0);
    Matrix features = new Matrix(labels.size(), cache.channels());
    for (int i = 0; i < labels.size(); i++) {
      features.setRow(i, new Matrix(1, features.columns(), featuresOf(labels, i)), 0);
    }
    return new Chosen(labels, samples(labels, features));
  }

  private float[] featuresOf(Labels labels, int label) {
    return Objects.requireNonNull(known.get(labels.pixels()[label]));
  }

  private static Samples samples(Labels labels, Matrix features) {
    return new Samples(
        features,
        Arrays.stream(labels.numbers()).map(labels.legend()::indexOf).toArray(),
        labels.legend().size(),
        IntStream.range(0, labels.size())
            .mapToObj(i -> new Site(0, labels.x(i), labels.y(i)))
            .toList());
  }

  private void read(Labels fresh, Task task) {
    Progress progress = task.begin("Reading labelled pixels", fresh.size());
    for (Region patch : cache.patches()) {
      int[] inside = within(patch, fresh);
      if (inside.length > 0) {
        for (Tile tile : cache.tiles(patch, true, task)) {
          for (int i : within(tile.region(), fresh)) {
            int row = tile.region().indexOf(fresh.x(i), fresh.y(i));
            known.put(fresh.pixels()[i], tile.valid()[row] ? tile.values().row(row) : new float[0]);
          }
        }
        progress.advance(inside.length);
      }
    }
  }

  private static int[] within(Region region, Labels labels) {
    return IntStream.range(0, labels.size())
        .filter(i -> region.contains(labels.x(i), labels.y(i)))
        .toArray();
  }
}
