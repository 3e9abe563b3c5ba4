package hyperj.io.picture;

import hyperj.cube.ArrayRaster;
import hyperj.cube.Cube;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.SampleType;
import hyperj.labels.ClassNumbers;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import hyperj.task.Wording;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what a painter did not mean for a class from passing as one: soft edges, and the canvas.
 */
public final class PictureClasses {
  private static final int MAX_CLASSES = 64;
  private static final int GREYS = 256;

  /** A larger grey TIFF is no painting, and is read in parts. */
  private static final int MAX_TIFF_PIXELS = 1 << 23;

  /** The bits that a colour has when each of its parts is at least 248. */
  private static final int WHITE = 0xF8F8F8;

  private PictureClasses() {}

  /**
   * A picture's class numbers, with the blended pixels of soft edges unlabelled. Any other raster
   * comes back as it is. The caller closes the result in place of {@code raster}.
   */
  public static Cube of(Cube raster, Task task) {
    Legend legend = raster.metadata().legend();
    if (raster.bands() != 1
        || !raster.name().matches("(?i).*\\.(png|gif|bmp|tiff?)")
        || (legend != null && legend.classes().stream().anyMatch(MapClass::isNamed))) {
      return raster;
    }
    if (raster.raster() instanceof ArrayRaster picture) {
      return of(raster, picture, task);
    }
    if (raster.name().matches("(?i).*\\.tiff?")
        && (raster.raster().type() != SampleType.UINT8
            || raster.metadata().georeference() != null
            || (long) raster.width() * raster.height() > MAX_TIFF_PIXELS)) {
      return raster;
    }
    try (raster) {
      float[] values = new float[raster.bounds().pixels()];
      raster.raster().read(raster.bounds(), 0, 1, values);
      ArrayRaster picture = new ArrayRaster(raster.width(), raster.height(), 1, values);
      return of(raster.withRaster(picture), picture, task);
    }
  }

  private static Cube of(Cube raster, ArrayRaster picture, Task task) {
    int[] colours = colours(raster.metadata().legend());
    float[] values = picture.values();
    return raster.metadata().noData() == null
            && IntStream.range(0, values.length)
                .allMatch(i -> values[i] >= 0 && values[i] < colours.length)
        ? withSolidClasses(raster, picture, colours, task)
        : raster;
  }

  private static Cube withSolidClasses(Cube raster, ArrayRaster picture, int[] colours, Task task) {
    Legend legend = raster.metadata().legend();
    boolean byColour = legend != null && ClassNumbers.areByColour(legend);
    SoftEdges edges = new SoftEdges(picture, colours, task);
    BitSet blends = edges.blends(byColour);
    if (!blends.isEmpty() && !edges.areClear(blends)) {
      reportUnclearEdges(raster.name(), byColour || SoftEdges.areMany(blends), task);
      blends.clear();
    }
    int[] kept =
        IntStream.range(1, colours.length)
            .filter(value -> edges.pixelsOf(value) > 0 && !blends.get(value))
            .toArray();
    if (byColour && kept.length > MAX_CLASSES) {
      throw tooManyColours(raster.name());
    }
    int[] renumbered = new int[colours.length];
    List<MapClass> classes = new ArrayList<>();
    for (int value : kept) {
      renumbered[value] = byColour && !blends.isEmpty() ? classes.size() + 1 : value;
      classes.add(MapClass.numbered(renumbered[value]).withRgb(colours[value]));
      if (kept.length > 1 && edges.pixelsOf(value) > edges.pixelsOf(0)) {
        warnIfCanvas(raster.name(), colours[value], renumbered[value], task);
      }
    }
    return blends.isEmpty()
        ? raster
        : withoutBlends(raster, picture, renumbered, new Legend(classes), task);
  }

  /** For a class that has more pixels than are unlabelled. Only a palette makes black a class. */
  private static void warnIfCanvas(String name, int colour, int number, Task task) {
    if ((colour & WHITE) == WHITE) {
      task.warn(
          "White in %s is class %d. If it is the empty canvas, make it black or transparent, which is unlabelled.",
          name, number);
    } else if (colour == 0) {
      task.warn(
          "Black in %s is class %d, since only a palette's first entry is unlabelled. If it is the empty canvas, save the picture as RGB.",
          name, number);
    }
  }

  /** By pixel value: those of the legend, or else greys. */
  private static int[] colours(@Nullable Legend legend) {
    if (legend == null) {
      return IntStream.range(0, GREYS).map(grey -> grey * 0x010101).toArray();
    }
    int[] colours = new int[Math.max(GREYS, legend.largestNumber() + 1)];
    legend.classes().forEach(entry -> colours[entry.number()] = entry.rgb());
    return colours;
  }

  /** Grey levels and a palette's indices are numbers that someone may have chosen. */
  private static void reportUnclearEdges(String name, boolean certain, Task task) {
    if (certain) {
      throw BadInputException.of(
          "%s has soft edges, whose blended colours cannot be told from its classes. Paint with a hard pencil, without anti-aliasing, and resize only with nearest neighbours.",
          name);
    }
    task.warn(
        "%s may have soft edges, but each of its values was taken for a class. If there are too many, paint and resize without anti-aliasing.",
        name);
  }

  private static Cube withoutBlends(
      Cube raster, ArrayRaster picture, int[] renumbered, Legend classes, Task task) {
    float[] numbers = new float[picture.values().length];
    int dropped = 0;
    for (int i = 0; i < numbers.length; i++) {
      int value = (int) picture.values()[i];
      numbers[i] = renumbered[value];
      dropped += value != 0 && numbers[i] == 0 ? 1 : 0;
    }
    List<String> kept =
        classes.classes().stream()
            .map(entry -> String.format(Locale.ROOT, "#%06x", entry.rgb()))
            .toList();
    task.warn(
        "%s has soft edges. Their %,d blended pixels were left unlabelled, and the classes are the solid colours: %s.",
        raster.name(), dropped, Wording.some(kept, 10));
    return raster
        .withRaster(new ArrayRaster(picture.width(), picture.height(), 1, numbers))
        .withMetadata(
            raster.metadata().withLegend(raster.metadata().legend() == null ? null : classes));
  }

  static BadInputException tooManyColours(Object file) {
    return BadInputException.of(
        "%s has more than %d colours, but in labels each colour is a class. Paint with a hard brush on black, without smoothing.",
        file, MAX_CLASSES);
  }
}
