package hyperj.workbench.preview;

import hyperj.cube.Legend;
import hyperj.cube.Region;
import hyperj.live.PatchClassifier;
import hyperj.model.Prediction;
import hyperj.task.Cache;
import hyperj.workbench.labelling.ClassPlane;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The map on the screen with its probabilities, which are kept to a 255th. */
public final class MapLayer {
  private static final float LEVELS = 255;

  /** A draft leaves the finer map alone where its own probabilities have changed by less. */
  private static final float NOTICEABLE = 0.1f;

  private final Region bounds;
  private final ClassPlane numbers;
  private final byte[] confidence;

  /** By class number: those of all classes if they fit, or else that of the watched one. */
  private final Map<Integer, byte[]> probabilities = new HashMap<>();

  private int watched;
  private PatchClassifier.@Nullable Draft lastDraft;

  MapLayer(Region bounds, int watched) {
    this.bounds = bounds;
    this.watched = watched;
    numbers = new ClassPlane(bounds.width(), bounds.height());
    confidence = new byte[bounds.pixels()];
  }

  /** The class number of each pixel; 0 where there is none, or none yet. */
  public ClassPlane numbers() {
    return numbers;
  }

  /** The probability of a pixel's own class. */
  public double confidence(int x, int y) {
    return share(confidence, x, y);
  }

  /** The probability of the watched class, which is 0 if the model does not know it. */
  public double probability(int x, int y) {
    byte[] plane = probabilities.get(watched);
    return plane == null ? 0 : share(plane, x, y);
  }

  private double share(byte[] plane, int x, int y) {
    return Byte.toUnsignedInt(plane[bounds.indexOf(x, y)]) / LEVELS;
  }

  Region bounds() {
    return bounds;
  }

  int watched() {
    return watched;
  }

  /** Returns whether the map must be made again, since that class's probability was not kept. */
  boolean watch(int number, Legend legend) {
    boolean lost = number != watched && !keepsAll(legend);
    watched = number;
    lastDraft = lost ? null : lastDraft;
    return lost;
  }

  private boolean keepsAll(Legend legend) {
    return (long) bounds.pixels() * legend.size() <= Cache.heapShare() / 4;
  }

  /** The plane of each class of the legend; null for one that is not kept. */
  private byte[] @Nullable [] planes(Legend legend) {
    IntPredicate kept = n -> legend.indexOf(n) >= 0 && (n == watched || keepsAll(legend));
    probabilities.keySet().removeIf(number -> !kept.test(number));
    byte[] @Nullable [] planes = new byte[legend.size()][];
    for (int index = 0; index < planes.length; index++) {
      int number = legend.get(index).number();
      if (kept.test(number)) {
        planes[index] = probabilities.computeIfAbsent(number, any -> new byte[bounds.pixels()]);
      }
    }
    return planes;
  }

  void set(Prediction tile, Legend legend) {
    byte[] @Nullable [] planes = planes(legend);
    Region region = tile.region();
    for (int row = 0; row < region.pixels(); row++) {
      fill(new Region(region.xOf(row), region.yOf(row), 1, 1), tile, row, planes);
    }
  }

  /** Takes the squares that differ from the last draft's, so that what was right stays sharp. */
  void set(PatchClassifier.Draft draft, Legend legend) {
    byte[] @Nullable [] planes = planes(legend);
    Prediction now = draft.pixels();
    Prediction before =
        lastDraft != null && lastDraft.region().equals(draft.region()) ? lastDraft.pixels() : null;
    int step = draft.step();
    for (int row = 0; row < now.numbers().length; row++) {
      if (before == null || differ(before, now, row)) {
        int x = draft.region().x() + step * now.region().xOf(row);
        int y = draft.region().y() + step * now.region().yOf(row);
        fill(new Region(x, y, step, step).intersect(draft.region()), now, row, planes);
      }
    }
    lastDraft = draft;
  }

  private static boolean differ(Prediction before, Prediction now, int row) {
    return before.numbers()[row] != now.numbers()[row]
        || Math.abs(highest(before, row) - highest(now, row)) > NOTICEABLE;
  }

  private static float highest(Prediction tile, int row) {
    return tile.probabilities().get(row, tile.probabilities().argmax(row));
  }

  private void fill(Region square, Prediction tile, int row, byte[] @Nullable [] planes) {
    byte own = level(highest(tile, row));
    for (int y = square.y(); y < square.bottom(); y++) {
      for (int pixel = bounds.indexOf(square.x(), y), n = 0; n < square.width(); n++) {
        numbers.set(pixel + n, tile.numbers()[row]);
        confidence[pixel + n] = own;
        for (int index = 0; index < planes.length; index++) {
          byte[] plane = planes[index];
          if (plane != null) {
            plane[pixel + n] = level(tile.probabilities().get(row, index));
          }
        }
      }
    }
  }

  private static byte level(float probability) {
    return (byte) (probability * LEVELS + 0.5f);
  }
}
