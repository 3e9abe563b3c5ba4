package hyperj.io.picture;

import hyperj.cube.ArrayRaster;
import hyperj.cube.Cube;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Metadata;
import hyperj.io.format.InputFile;
import hyperj.io.format.Limits;
import hyperj.io.format.Palette;
import hyperj.task.BadInputException;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** Class numbers from a picture: its grey levels, its palette's indices, or one for each colour. */
final class PaintedLabels {
  private static final int MAX_COLOURS = 64;

  private PaintedLabels() {}

  static Cube read(InputFile file) throws IOException {
    BufferedImage image = decode(file);
    int width = image.getWidth();
    int height = image.getHeight();
    float[] numbers =
        image.getRaster().getSamples(0, 0, width, height, 0, new float[width * height]);
    Metadata metadata = Metadata.none();
    if (image.getColorModel() instanceof IndexColorModel palette) {
      metadata =
          metadata.withLegend(
              Palette.legend(
                  IntStream.range(0, palette.getMapSize()).map(palette::getRGB).toArray()));
    } else if (image.getRaster().getNumBands() > 1) {
      int[] colours = image.getRGB(0, 0, width, height, null, 0, width);
      for (int i = 0; i < colours.length; i++) {
        colours[i] = colours[i] >>> 24 == 0 ? 0 : colours[i] & 0xFFFFFF;
        numbers[i] = colours[i] == 0 ? 0 : numbers[i];
      }
      if (!Arrays.stream(colours).allMatch(rgb -> rgb == (rgb & 0xFF) * 0x010101)) {
        metadata = metadata.withLegend(numberColours(file, colours, numbers));
      }
    }
    return new Cube(
        file.name(), List.of(file.path()), new ArrayRaster(width, height, 1, numbers), metadata);
  }

  /** Numbers the colours other than black by their rising RGB value. */
  private static Legend numberColours(InputFile file, int[] colours, float[] numbers) {
    int[] used =
        Arrays.stream(colours)
            .filter(rgb -> rgb != 0)
            .distinct()
            .limit(MAX_COLOURS + 1)
            .sorted()
            .toArray();
    if (used.length > MAX_COLOURS) {
      throw BadInputException.of(
          "%s has more than %d colours, but in labels each colour is a class. Paint with a hard brush on black, without smoothing.",
          file.path(), MAX_COLOURS);
    }
    for (int i = 0; i < colours.length; i++) {
      numbers[i] = Arrays.binarySearch(used, colours[i]) + 1;
    }
    return new Legend(
        IntStream.range(0, used.length)
            .mapToObj(i -> MapClass.numbered(i + 1).withRgb(used[i]))
            .toList());
  }

  private static BufferedImage decode(InputFile file) throws IOException {
    try (ImageInputStream in = new FileImageInputStream(file.path().toFile())) {
      ImageReader reader = ImageIO.getImageReaders(in).next();
      try {
        reader.setInput(in, true, true);
        long bytes =
            20
                * Limits.size(file.path().toString(), reader.getWidth(0), reader.getHeight(0), 1, 1)
                    .values();
        if (bytes > Runtime.getRuntime().maxMemory()) {
          throw BadInputException.of(
              "%s cannot be read in parts, and needs about %,d MB of memory. Give Java more (-Xmx in JAVA_OPTS), or save it as TIFF.",
              file.path(), bytes >> 20);
        }
        return reader.read(0);
      } finally {
        reader.dispose();
      }
    }
  }
}
