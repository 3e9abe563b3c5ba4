package hyperj.io.picture;

import hyperj.cube.ArrayRaster;
import hyperj.cube.Cube;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Metadata;
import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.io.format.InputFile;
import hyperj.io.format.Palette;
import hyperj.labels.LabelList;
import hyperj.task.Task;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Class numbers from a picture: its grey levels, its palette's indices, or one for each colour. */
public final class PaintedLabels {
  /** Far more than there are classes, since soft edges blend each pair of them. */
  private static final int MAX_COLOURS = 1 << 16;

  private static final int BYTES_PER_PIXEL = 20;

  private PaintedLabels() {}

  static Cube read(InputFile file) {
    PictureRaster picture = new PictureRaster(file, false);
    picture.requireMemory((long) BYTES_PER_PIXEL * picture.width() * picture.height());
    BufferedImage image = picture.image();
    int width = image.getWidth();
    int height = image.getHeight();
    float[] numbers =
        image.getRaster().getSamples(0, 0, width, height, 0, new float[width * height]);
    Metadata metadata = Metadata.none();
    int[] palette =
        image.getColorModel() instanceof IndexColorModel entries
            ? IntStream.range(0, entries.getMapSize()).map(entries::getRGB).toArray()
            : null;
    if (palette != null && !hasBlends(new ArrayRaster(width, height, 1, numbers), palette)) {
      metadata = metadata.withLegend(Palette.legend(palette));
    } else if (palette != null || image.getRaster().getNumBands() > 1) {
      for (int i = 0; palette != null && i < numbers.length; i++) {
        numbers[i] = palette[(int) numbers[i]] & 0xFF;
      }
      int[] colours = image.getRGB(0, 0, width, height, null, 0, width);
      metadata = metadata.withLegend(number(file.path(), colours, width, numbers));
    }
    return new Cube(
        file.name(), List.of(file.path()), new ArrayRaster(width, height, 1, numbers), metadata);
  }

  /**
   * A palette with the colours of soft edges was made by a program, and its order means nothing.
   */
  private static boolean hasBlends(ArrayRaster indices, int[] palette) {
    SoftEdges edges = new SoftEdges(indices, Arrays.copyOf(palette, 256), Task.silent());
    BitSet blends = edges.blends();
    return !blends.isEmpty() && (SoftEdges.areMany(blends) || edges.areClear(blends));
  }

  /** The same for an RGB image with 8 bits a colour, and perhaps opacity, which it closes. */
  public static Cube ofColours(Cube picture) {
    try (picture) {
      int width = picture.width();
      if ((double) BYTES_PER_PIXEL * width * picture.height()
          > Math.min(8e9, (double) Runtime.getRuntime().maxMemory())) {
        throw LabelList.needsMemory(picture.name());
      }
      int[] colours = new int[picture.bounds().pixels()];
      float[] numbers = new float[colours.length];
      int bands = picture.bands();
      Double noData = picture.metadata().noData();
      int none = noData == null ? 0 : noData.intValue() * 0x010101;
      for (Region strip : Regions.planeStrips(picture.bounds())) {
        float[] values = new float[strip.pixels() * bands];
        picture.raster().read(strip, 0, bands, values);
        for (int i = 0; i < strip.pixels(); i++) {
          int at = strip.yOf(i) * width + strip.xOf(i);
          int rgb =
              (int) values[i * bands] << 16
                  | (int) values[i * bands + 1] << 8
                  | (int) values[i * bands + 2];
          int opacity = bands > 3 ? (int) values[i * bands + 3] : 0xFF;
          colours[at] = rgb == none ? 0 : opacity << 24 | rgb;
          numbers[at] = rgb & 0xFF;
        }
      }
      Legend legend = number(picture.name(), colours, width, numbers);
      return new Cube(
          picture.name(),
          picture.files(),
          new ArrayRaster(width, picture.height(), 1, numbers),
          picture.metadata().placeOnly().withLegend(legend));
    }
  }

  /**
   * Makes black and transparent pixels 0, and numbers the colours unless all are grey.
   *
   * @param argb is overwritten
   * @param numbers holds the grey levels, and gets the classes
   */
  private static @Nullable Legend number(Object file, int[] argb, int width, float[] numbers) {
    BitSet faint = faint(argb, width);
    for (int i = 0; i < argb.length; i++) {
      argb[i] = faint.get(i) ? 0 : argb[i] & 0xFFFFFF;
      numbers[i] = argb[i] == 0 ? 0 : numbers[i];
    }
    return Arrays.stream(argb).allMatch(rgb -> rgb == (rgb & 0xFF) * 0x010101)
        ? null
        : numberColours(file, argb, numbers);
  }

  /** The transparent pixels, and those of a soft edge that are less than half covered. */
  private static BitSet faint(int[] argb, int width) {
    BitSet faint = new BitSet();
    Region image = Region.of(width, argb.length / width);
    int[] around = new int[SoftEdges.NEIGHBOURS];
    for (int i = 0; i < argb.length; i++) {
      int opacity = argb[i] >>> 24;
      int count = opacity == 0 || opacity > 0x7F ? 0 : SoftEdges.neighbours(image, i, around);
      if (opacity == 0
          || (count > 0
              && Arrays.stream(around, 0, count).anyMatch(j -> argb[j] >>> 24 > 2 * opacity))) {
        faint.set(i);
      }
    }
    return faint;
  }

  /** Numbers the colours other than black by their rising RGB value. */
  private static Legend numberColours(Object file, int[] colours, float[] numbers) {
    int[] used =
        Arrays.stream(colours)
            .filter(rgb -> rgb != 0)
            .distinct()
            .limit(MAX_COLOURS + 1)
            .sorted()
            .toArray();
    if (used.length > MAX_COLOURS) {
      throw PictureClasses.tooManyColours(file);
    }
    for (int i = 0; i < colours.length; i++) {
      numbers[i] = Arrays.binarySearch(used, colours[i]) + 1;
    }
    return new Legend(
        IntStream.range(0, used.length)
            .mapToObj(i -> MapClass.numbered(i + 1).withRgb(used[i]))
            .toList());
  }
}
