package hyperj.io.picture;

import hyperj.cube.ArrayRaster;
import hyperj.cube.Region;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Finds the colours that anti-aliasing or resizing has blended from others. A colour is solid if it
 * surrounds a pixel of its own. A blend is not, and lies between the colours on its two sides,
 * which a thin stroke of a class does not.
 */
final class SoftEdges {
  static final int NEIGHBOURS = 8;

  /** Colours that a painter tells apart differ by so much in red, green or blue. */
  private static final int DISTINCT = 32;

  /** How far rounding takes a blend off the line between its two colours. */
  private static final int ROUNDING = 4;

  /** How far beyond a colour bicubic or Lanczos resizing goes, at a corner. */
  private static final int OVERSHOOT = 56;

  /** With more solid colours, a picture is no painting with a few. */
  private static final int MAX_SOLID = 65;

  private static final int MANY_BLENDS = 20;

  private final int[] colours;
  private final int[] pixels;
  private final BitSet solid = new BitSet();

  /** For each value, its pixels that mix two of their neighbours. */
  private final int[] mixed;

  /** Those within the range of their neighbours, as where three colours meet. */
  private final int[] enclosed;

  /** Those beside nearly their own colour, as where resizing has overshot at an edge. */
  private final int[] shaded;

  /** {@code colours} has the 0xRRGGBB of each pixel value. */
  SoftEdges(ArrayRaster picture, int[] colours, Task task) {
    this.colours = colours;
    pixels = new int[colours.length];
    mixed = new int[colours.length];
    enclosed = new int[colours.length];
    shaded = new int[colours.length];
    float[] values = picture.values();
    Region image = Region.of(picture.width(), picture.height());
    int[] others = new int[NEIGHBOURS];
    solid.set(0);
    for (int i = 0; i < values.length; i++) {
      if (i % picture.width() == 0) {
        task.checkCancelled();
      }
      int value = (int) values[i];
      pixels[value]++;
      if (!solid.get(value)) {
        int all = neighbours(image, i, others);
        int count = 0;
        for (int j = 0; j < all; j++) {
          if ((int) values[others[j]] != value) {
            others[count++] = colours[(int) values[others[j]]];
          }
        }
        solid.set(value, count == 0);
        mixed[value] += isMix(colours[value], others, count) ? 1 : 0;
        enclosed[value] += isEnclosed(colours[value], others, count) ? 1 : 0;
        shaded[value] += isShade(colours[value], others, count) ? 1 : 0;
      }
    }
  }

  /** Puts the pixels that touch one into {@code found}, and gives their number. */
  static int neighbours(Region image, int pixel, int[] found) {
    int x = image.xOf(pixel);
    int y = image.yOf(pixel);
    int count = 0;
    for (int row = Math.max(0, y - 1); row <= Math.min(image.height() - 1, y + 1); row++) {
      for (int column = Math.max(0, x - 1);
          column <= Math.min(image.width() - 1, x + 1);
          column++) {
        if (row != y || column != x) {
          found[count++] = row * image.width() + column;
        }
      }
    }
    return count;
  }

  int pixelsOf(int value) {
    return pixels[value];
  }

  /**
   * The values that are not solid, if the picture has soft edges; otherwise none.
   *
   * @param byColour whether only their colours tell classes apart, so that no two are nearly alike
   */
  BitSet blends(boolean byColour) {
    BitSet thin = new BitSet();
    IntStream.range(0, colours.length)
        .filter(value -> pixels[value] > 0 && !solid.get(value))
        .forEach(thin::set);
    long mixes = thin.stream().filter(value -> 2 * mixed[value] > pixels[value]).count();
    // One thin class may lie between two others by chance.
    boolean blended = mixes > 1 && 2 * mixes >= thin.cardinality();
    return blended || (byColour && thin.stream().anyMatch(this::isShade) && areSolidsDistinct())
        ? thin
        : new BitSet();
  }

  private boolean isShade(int value) {
    return 2 * shaded[value] > pixels[value];
  }

  /** Colours near black are class numbers in disguise, such as 1, 0, 0. */
  private static boolean isShade(int colour, int[] others, int count) {
    return differ(colour, 0)
        && Arrays.stream(others, 0, count).anyMatch(other -> !differ(colour, other));
  }

  private boolean areSolidsDistinct() {
    int[] painted = painted();
    return painted.length <= MAX_SOLID
        && IntStream.range(0, painted.length)
            .allMatch(i -> Arrays.stream(painted, 0, i).allMatch(c -> differ(c, painted[i])));
  }

  private int[] painted() {
    return solid.stream().map(value -> colours[value]).toArray();
  }

  /** Whether no map would have so many thin classes, each between its neighbours. */
  static boolean areMany(BitSet blends) {
    return blends.cardinality() > MANY_BLENDS;
  }

  /** Whether the solid colours are few and distinct, and account for all the blends. */
  boolean areClear(BitSet blends) {
    int[] painted = painted();
    return painted.length > 1
        && areSolidsDistinct()
        && blends.stream()
            .allMatch(
                value ->
                    2 * enclosed[value] > pixels[value]
                        || isMix(colours[value], painted, painted.length)
                        || isOvershoot(value, painted));
  }

  private boolean isOvershoot(int value, int[] painted) {
    return isShade(value)
        && Arrays.stream(painted).anyMatch(c -> c != 0 && distance(c, colours[value]) < OVERSHOOT);
  }

  private static boolean isMix(int colour, int[] others, int count) {
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < i; j++) {
        if (differ(others[i], others[j]) && liesBetween(colour, others[i], others[j])) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean liesBetween(int colour, int from, int to) {
    double along = 0;
    double length = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int step = part(to, shift) - part(from, shift);
      along += step * (part(colour, shift) - part(from, shift));
      length += step * step;
    }
    double share = Math.max(0, Math.min(1, along / length));
    for (int shift = 0; shift < 24; shift += 8) {
      double mix = (1 - share) * part(from, shift) + share * part(to, shift);
      if (Math.abs(mix - part(colour, shift)) > ROUNDING) {
        return false;
      }
    }
    return true;
  }

  private static boolean isEnclosed(int colour, int[] others, int count) {
    for (int shift = 0; shift < 24; shift += 8) {
      boolean below = false;
      boolean above = false;
      for (int i = 0; i < count; i++) {
        below |= part(others[i], shift) <= part(colour, shift);
        above |= part(others[i], shift) >= part(colour, shift);
      }
      if (!below || !above) {
        return false;
      }
    }
    return true;
  }

  private static boolean differ(int a, int b) {
    return distance(a, b) >= DISTINCT;
  }

  /** The largest difference in red, green or blue. */
  static int distance(int a, int b) {
    return Math.max(
        Math.abs(part(a, 0) - part(b, 0)),
        Math.max(Math.abs(part(a, 8) - part(b, 8)), Math.abs(part(a, 16) - part(b, 16))));
  }

  private static int part(int colour, int shift) {
    return (colour >> shift) & 0xFF;
  }
}
