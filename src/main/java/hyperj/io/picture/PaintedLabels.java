package hyperj.io.picture;

import hyperj.cube.ArrayRaster;
import hyperj.cube.Cube;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Metadata;
import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.cube.SampleType;
import hyperj.io.format.InputFile;
import hyperj.io.format.Palette;
import hyperj.labels.LabelList;
import hyperj.task.Task;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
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
    int[] palette = PictureRaster.paletteOf(image.getColorModel());
    if (palette != null && !hasBlends(new ArrayRaster(width, height, 1, numbers), palette)) {
      metadata = metadata.withLegend(Palette.legend(palette));
    } else if (palette != null || image.getRaster().getNumBands() > 1) {
      for (int i = 0; palette != null && i < numbers.length; i++) {
        numbers[i] = palette[(int) numbers[i]] & 0xFF;
      }
      int[] colours = image.getRGB(0, 0, width, height, null, 0, width);
      metadata = metadata.withLegend(number(file.path(), colours, width, numbers));
    }
    return file.cube(new ArrayRaster(width, height, 1, numbers), metadata);
  }

  /**
   * A palette with the colours of soft edges was made by a program, and its order means nothing.
   */
  private static boolean hasBlends(ArrayRaster indices, int[] palette) {
    SoftEdges edges = new SoftEdges(indices, Arrays.copyOf(palette, 256), Task.silent());
    BitSet blends = edges.blends(false);
    return !blends.isEmpty() && (SoftEdges.areMany(blends) || edges.areClear(blends));
  }

  /**
   * The same for RGB images with 8 or 16 bits a colour, and perhaps opacity. The result has them
   * one below the other.
   */
  public static Cube ofColours(List<Cube> pictures) {
    Cube first = pictures.get(0);
    int width = first.width();
    if ((double) BYTES_PER_PIXEL * width * first.height() * pictures.size()
        > Math.min(8e9, (double) Runtime.getRuntime().maxMemory())) {
      throw LabelList.needsMemory(first.name());
    }
    int[] colours = new int[first.bounds().pixels() * pictures.size()];
    for (int i = 0; i < pictures.size(); i++) {
      readColours(pictures.get(i), colours, i * first.bounds().pixels());
    }
    float[] numbers = new float[colours.length];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = colours[i] & 0xFF;
    }
    Legend legend = number(first.name(), colours, width, numbers);
    return new Cube(
        first.name(),
        first.files(),
        new ArrayRaster(width, colours.length / width, 1, numbers),
        first.metadata().placeOnly().withLegend(legend));
  }

  private static void readColours(Cube picture, int[] argb, int start) {
    int bands = picture.bands();
    int shift = picture.raster().type() == SampleType.UINT8 ? 0 : 8;
    Double noData = picture.metadata().noData();
    int none = noData == null ? 0 : (noData.intValue() >> shift) * 0x010101;
    for (Region strip : Regions.planeStrips(picture.bounds())) {
      float[] values = new float[strip.pixels() * bands];
      picture.raster().read(strip, 0, bands, values);
      for (int i = 0; i < strip.pixels(); i++) {
        int rgb = 0;
        for (int band = 0; band < 3; band++) {
          rgb = (rgb << 8) | ((int) values[i * bands + band] >> shift);
        }
        // Rounded up, since some programs take 255 for opaque in 16 bits too.
        int opacity =
            bands > 3 ? (int) Math.ceil(values[i * bands + 3] / (shift == 0 ? 1 : 257)) : 0xFF;
        argb[start + strip.yOf(i) * picture.width() + strip.xOf(i)] =
            rgb == none ? 0 : opacity << 24 | rgb;
      }
    }
  }

  /**
   * Makes black and transparent pixels 0, and numbers the colours unless all are grey.
   *
   * @param argb is overwritten
   * @param numbers holds the grey levels, and gets the classes
   */
  private static @Nullable Legend number(Object file, int[] argb, int width, float[] numbers) {
    Opacity.faint(argb, width).stream().forEach(i -> argb[i] = 0);
    Map<Integer, Integer> paints = Opacity.paints(argb);
    for (int i = 0; i < argb.length; i++) {
      int like = paints.isEmpty() ? i : paints.getOrDefault(argb[i], i);
      argb[i] = argb[like] & 0xFFFFFF;
      numbers[i] = argb[i] == 0 ? 0 : numbers[like];
    }
    return Arrays.stream(argb).allMatch(PictureRaster::isGrey)
        ? null
        : numberColours(file, argb, numbers);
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
