package hyperj.io.tiff;

import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Unpacks a JPEG strip or tile with Java's own decoder. */
final class JpegChunk {

  private JpegChunk() {}

  static InputStream decode(InputStream packed, Directory directory) throws IOException {
    byte[] tables = directory.array(Tag.JPEG_TABLES);
    InputStream whole = packed;
    if (tables.length > 4) {
      // The shared tables and the chunk are JPEG streams; an end and a start marker fall away.
      packed.skipNBytes(2);
      whole =
          new SequenceInputStream(new ByteArrayInputStream(tables, 0, tables.length - 2), packed);
    }
    ImageReader reader = ImageIO.getImageReadersByFormatName("jpeg").next();
    try (ImageInputStream in = new MemoryCacheImageInputStream(whole)) {
      reader.setInput(in);
      long width = directory.integer(Tag.TILE_WIDTH, directory.integer(Tag.WIDTH, 0));
      if (reader.getWidth(0) != width
          || 16 * width * reader.getHeight(0) > Runtime.getRuntime().maxMemory()) {
        throw new IOException(
            "a JPEG strip or tile has the wrong size, or is too large for the memory");
      }
      Raster raster = directory.isYcbcr() ? reader.read(0).getRaster() : reader.readRaster(0, null);
      return new ByteArrayInputStream(
          (byte[]) raster.getDataElements(0, 0, raster.getWidth(), raster.getHeight(), null));
    } finally {
      reader.dispose();
    }
  }
}
