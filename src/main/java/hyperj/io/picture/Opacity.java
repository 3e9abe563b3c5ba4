package hyperj.io.picture;

import hyperj.cube.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What partial opacity tells of a picture's pixels, which are 0xAARRGGBB. */
final class Opacity {
  private static final int OPAQUE = 0xFF;

  /** Resizing leaves ripples beside an edge, which are so many times fainter than the paint. */
  private static final int RIPPLE = 16;

  private static final int MAX_SHADES = 1 << 14;
  private static final int MAX_PAINTS = 256;

  private Opacity() {}

  /** The transparent pixels, and those of a soft edge that are less than half covered. */
  static BitSet faint(int[] argb, int width) {
    BitSet faint = new BitSet();
    Region image = Region.of(width, argb.length / width);
    int ripple = Arrays.stream(argb).map(Opacity::of).max().orElse(0) / RIPPLE;
    int[] around = new int[SoftEdges.NEIGHBOURS];
    for (int i = 0; i < argb.length; i++) {
      int opacity = of(argb[i]);
      int count =
          opacity <= ripple || opacity > OPAQUE / 2 ? 0 : SoftEdges.neighbours(image, i, around);
      if (opacity <= ripple
          || (count > 0
              && Arrays.stream(around, 0, count).anyMatch(j -> of(argb[j]) > 2 * opacity))) {
        faint.set(i);
      }
    }
    return faint;
  }

  /**
   * Programs round a colour after multiplying it by its opacity, which leaves a translucent pixel a
   * few levels off. This gives, for each such value, a more opaque pixel of the same paint.
   */
  static Map<Integer, Integer> paints(int[] argb) {
    Map<Integer, Integer> places = new HashMap<>();
    for (int i = 0; i < argb.length && places.size() < MAX_SHADES; i++) {
      if (of(argb[i]) > 0 && (i == 0 || argb[i] != argb[i - 1])) {
        places.putIfAbsent(argb[i], i);
      }
    }
    List<Integer> values =
        places.keySet().stream().sorted(Comparator.comparing(value -> -of(value))).toList();
    Map<Integer, Integer> paints = new HashMap<>();
    List<Integer> kept = new ArrayList<>();
    for (int value : values) {
      kept.stream()
          .limit(MAX_PAINTS)
          .filter(paint -> of(paint) > of(value))
          .filter(paint -> SoftEdges.distance(paint, value) <= error(paint) + error(value))
          .min(Comparator.comparing(paint -> SoftEdges.distance(paint, value)))
          .map(places::get)
          .ifPresentOrElse(place -> paints.put(value, place), () -> kept.add(value));
    }
    return paints;
  }

  /** In levels, after rounding once across and once down. */
  private static int error(int argb) {
    return of(argb) == OPAQUE ? 0 : 2 * OPAQUE / of(argb) + 1;
  }

  private static int of(int argb) {
    return argb >>> 24;
  }
}
