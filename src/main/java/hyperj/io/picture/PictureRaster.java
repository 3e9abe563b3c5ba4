package hyperj.io.picture;

import hyperj.cube.Region;
import hyperj.cube.SampleType;
import hyperj.io.format.Box;
import hyperj.io.format.InputFile;
import hyperj.io.format.Limits;
import hyperj.io.format.SizedRaster;
import hyperj.task.BadInputException;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The samples of a PNG, JPEG, BMP or GIF picture: grey, or red, green and blue, and then any alpha.
 * A transparent pixel has no values. The whole picture is decoded at the first read.
 */
public final class PictureRaster implements SizedRaster {
  private final InputFile file;
  private final Box size;
  private final ColorModel colours;
  private final int[] levels;
  private @Nullable BufferedImage image;

  private interface Reading<T> {
    T from(ImageReader reader) throws IOException;
  }

  /**
   * Closing the raster closes the file.
   *
   * @param greyLevels whether a palette of greys gives its levels, rather than its indices
   */
  public PictureRaster(InputFile file, boolean greyLevels) {
    this.file = file;
    record Header(int width, int height, ImageTypeSpecifier type) {}
    Header header =
        with(file, in -> new Header(in.getWidth(0), in.getHeight(0), in.getImageTypes(0).next()));
    colours = header.type.getColorModel();
    size =
        Limits.size(
            file.path().toString(), header.width, header.height, header.type.getNumBands(), 2);
    levels = greyLevels ? greysOf(colours) : new int[0];
    requireMemory(2 * decodedBytes());
  }

  /**
   * Refuses the picture if the heap has not so many bytes, or one array cannot hold its samples.
   */
  void requireMemory(long bytes) {
    if (bytes > Runtime.getRuntime().maxMemory() || decodedBytes() > 1L << 31) {
      throw BadInputException.of(
          "%s cannot be read in parts, and needs about %,d MB of memory. Give Java more (-Xmx in JAVA_OPTS), or save it as TIFF.",
          file.path(), bytes >> 20);
    }
  }

  /** Whether the file is a picture of one of these kinds. */
  public static boolean recognises(InputFile file) {
    return new PictureFormat().recognises(file)
        || (file.has(0, "\u00FF\u00D8\u00FF") && file.name().matches("(?i).*\\.jpe?g"));
  }

  /** None, unless the picture has a palette of nothing but greys. */
  private static int[] greysOf(ColorModel colours) {
    int[] palette = paletteOf(colours);
    return palette != null && IntStream.of(palette).allMatch(PictureRaster::isGrey)
        ? IntStream.of(palette).map(rgb -> rgb & 0xFF).toArray()
        : new int[0];
  }

  /** The 0xAARRGGBB of each pixel value; null if the picture has no palette. */
  static int @Nullable [] paletteOf(ColorModel colours) {
    return colours instanceof IndexColorModel palette
        ? IntStream.range(0, palette.getMapSize()).map(palette::getRGB).toArray()
        : null;
  }

  static boolean isGrey(int argb) {
    return (argb & 0xFFFFFF) == (argb & 0xFF) * 0x010101;
  }

  private static <T> T with(InputFile file, Reading<T> reading) {
    try (ImageInputStream in = new FileImageInputStream(file.path().toFile())) {
      ImageReader reader = ImageIO.getImageReaders(in).next();
      try {
        reader.setInput(in, true, true);
        // Of a JPEG that is cut short, the decoder only warns, and makes up the rest.
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        T result = reading.from(reader);
        for (String warning : warnings) {
          if (warning.matches("(?is).*(truncated|premature).*")) {
            throw new IOException(warning);
          }
        }
        return result;
      } finally {
        reader.dispose();
      }
    } catch (IOException | RuntimeException e) {
      // Decoders answer damaged files with all kinds of unchecked exceptions.
      throw file.failure(e);
    }
  }

  /** The memory that the picture takes once it has been read. */
  public long decodedBytes() {
    return size.values() * type().bytes();
  }

  /** Whether the last band is the opacity. */
  private boolean hasAlpha() {
    return colours.hasAlpha() && bands() > 1;
  }

  @Override
  public Box size() {
    return size;
  }

  @Override
  public SampleType type() {
    return colours.getComponentSize(0) > 8 ? SampleType.UINT16 : SampleType.UINT8;
  }

  synchronized BufferedImage image() {
    if (image == null) {
      image = with(file, reader -> reader.read(0));
    }
    return image;
  }

  @Override
  public void read(Region region, int firstBand, int bandCount, float[] out) {
    int bands = bands();
    int alpha = hasAlpha() ? bands - 1 : -1;
    int[] row = new int[region.width() * bands];
    int at = 0;
    for (int y = region.y(); y < region.bottom(); y++) {
      image().getRaster().getPixels(region.x(), y, region.width(), 1, row);
      for (int pixel = 0; pixel < row.length; pixel += bands) {
        for (int band = firstBand; band < firstBand + bandCount; band++) {
          int sample = row[pixel + band];
          boolean clear = band < alpha && row[pixel + alpha] == 0;
          out[at++] = clear ? Float.NaN : sample < levels.length ? levels[sample] : sample;
        }
      }
    }
  }

  @Override
  public void close() {
    file.close();
  }
}
