package hyperj.io.labels;

import hyperj.cube.ArrayRaster;
import hyperj.cube.Cube;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Metadata;
import hyperj.io.format.InputFile;
import hyperj.task.BadInputException;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/**
 * A PNG picture as a raster of class numbers: its grey levels or palette indices or, in a colour
 * picture, a number for each colour. Black and transparent pixels are unlabelled there.
 */
final class Png {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n'};
  private static final int MAX_PIXELS = 500_000_000;
  private static final int BYTES_PER_PIXEL = 16;

  private Png() {}

  static boolean recognises(byte[] head) {
    return Arrays.equals(Arrays.copyOf(head, SIGNATURE.length), SIGNATURE);
  }

  static Cube read(InputFile file) {
    BufferedImage image = decode(file);
    int width = image.getWidth();
    int height = image.getHeight();
    float[] numbers = new float[width * height];
    List<MapClass> classes = new ArrayList<>();
    if (image.getRaster().getNumBands() <= 2) {
      image.getRaster().getSamples(0, 0, width, height, 0, numbers);
      if (image.getColorModel() instanceof IndexColorModel palette) {
        IntStream.range(1, palette.getMapSize())
            .forEach(n -> classes.add(coloured(n, palette.getRGB(n))));
      }
    } else {
      int[] colours = image.getRGB(0, 0, width, height, null, 0, width);
      BitSet seen = new BitSet();
      for (int i = 0; i < colours.length; i++) {
        colours[i] = colours[i] >>> 24 == 0 ? 0 : colours[i] & 0xFFFFFF;
        seen.set(colours[i]);
      }
      int[] used = seen.stream().filter(rgb -> rgb != 0).toArray();
      IntStream.range(0, Math.min(used.length, Legend.MAX_CLASSES))
          .forEach(i -> classes.add(coloured(i + 1, used[i])));
      for (int i = 0; i < colours.length; i++) {
        numbers[i] = Math.max(0, Arrays.binarySearch(used, colours[i]) + 1);
      }
    }
    return new Cube(
        file.name(),
        List.of(file.path()),
        new ArrayRaster(width, height, 1, numbers),
        Metadata.none().withLegend(new Legend(classes)));
  }

  private static MapClass coloured(int number, int rgb) {
    return new MapClass(number, MapClass.numbered(number).name(), rgb & 0xFFFFFF);
  }

  private static BufferedImage decode(InputFile file) {
    ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
    try (ImageInputStream in = new FileImageInputStream(file.path().toFile())) {
      reader.setInput(in, true, true);
      long pixels = (long) reader.getWidth(0) * reader.getHeight(0);
      if (pixels > MAX_PIXELS) {
        throw BadInputException.of(
            "%s has %,d pixels, past the limit of %,d for a PNG. Save it as TIFF.",
            file.path(), pixels, MAX_PIXELS);
      }
      if (pixels * BYTES_PER_PIXEL > Runtime.getRuntime().maxMemory()) {
        throw LabelFiles.needsMemory(file.path());
      }
      return reader.read(0);
    } catch (IOException e) {
      throw file.failure(e);
    } finally {
      reader.dispose();
    }
  }
}
