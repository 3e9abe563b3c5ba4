package hyperj.io.format;

import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Class colours from an image's look-up table. */
public final class Palette {
  private Palette() {}

  /**
   * A class for each entry but the first that is not black. Null for a ramp, in which neighbouring
   * classes could not be told apart.
   *
   * @param colours by pixel value, as 0xRRGGBB
   */
  public static @Nullable Legend legend(int[] colours) {
    List<MapClass> classes =
        IntStream.range(1, colours.length)
            .filter(number -> (colours[number] & 0xFFFFFF) != 0)
            .mapToObj(number -> MapClass.numbered(number).withRgb(colours[number]))
            .toList();
    return classes.isEmpty()
            || (classes.size() > 2 && alike(classes.get(0).rgb(), classes.get(1).rgb()))
        ? null
        : new Legend(classes);
  }

  private static boolean alike(int a, int b) {
    return IntStream.of(0, 8, 16)
        .allMatch(shift -> Math.abs(((a >> shift) & 0xFF) - ((b >> shift) & 0xFF)) < 10);
  }
}
