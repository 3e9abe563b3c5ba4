package hyperj.render;

import hyperj.io.format.FileNames;
import hyperj.task.BadInputException;
import hyperj.task.Outputs;
import hyperj.task.StagedFile;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Makes and saves pictures. */
public final class Pictures {
  /** Makes a colour 0xRRGGBB opaque. */
  public static final int OPAQUE = 0xFF000000;

  private Pictures() {}

  /** From the colour 0xAARRGGBB of each pixel, counted row by row. */
  public static BufferedImage of(int width, int height, IntUnaryOperator colours) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    Arrays.setAll(pixels(image), colours);
    return image;
  }

  /** The array behind a picture that has an int for each pixel; nothing is copied. */
  public static int[] pixels(BufferedImage image) {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }

  /** The colour 0xRRGGBB that lies a share of the way from white to another. */
  public static int tint(int rgb, double share) {
    int tinted = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      tinted |= (int) Math.round(255 - share * (255 - ((rgb >> shift) & 255))) << shift;
    }
    return tinted;
  }

  /** Where a picture's {@link #png} goes. Refuses a name that promises another format. */
  public static StagedFile stage(Path file, Outputs outputs) {
    if (!FileNames.extension(file).equals("png")) {
      throw BadInputException.of("%s will be a PNG picture. End its name in .png.", file);
    }
    return outputs.stage(file);
  }

  /** The bytes of a PNG file. */
  public static byte[] png(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    // Given a plain stream, ImageIO would go through a temporary file.
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
