package hyperj.imagej.convert;

import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.cube.SampleType;
import hyperj.task.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.IntFunction;

/**
 * A virtual stack that is too large for memory, copied band by band to a temporary file of floats.
 * The stack itself gives only whole planes, slowly, and to one thread.
 */
record SpooledRaster(int width, int height, int bands, FileChannel file) implements Raster {
  /**
   * @param planes gives each band as a raster of its own
   */
  static SpooledRaster of(int width, int height, int bands, IntFunction<Raster> planes) {
    Path folder = Path.of(System.getProperty("java.io.tmpdir"));
    try {
      SpooledRaster raster =
          new SpooledRaster(
              width,
              height,
              bands,
              FileChannel.open(
                  Files.createTempFile(folder, "hyperj-", ".raw"),
                  StandardOpenOption.READ,
                  StandardOpenOption.WRITE,
                  StandardOpenOption.DELETE_ON_CLOSE));
      try {
        raster.fill(planes);
      } catch (IOException | RuntimeException e) {
        raster.close();
        throw e;
      }
      return raster;
    } catch (IOException e) {
      throw BadInputException.cannot("copy the virtual stack to", folder, e);
    }
  }

  private void fill(IntFunction<Raster> planes) throws IOException {
    float[] row = new float[width];
    ByteBuffer bytes = ByteBuffer.allocate(width * Float.BYTES).order(ByteOrder.nativeOrder());
    for (int band = 0; band < bands; band++) {
      Raster plane = planes.apply(band);
      for (int y = 0; y < height; y++) {
        plane.read(new Region(0, y, width, 1), 0, 1, row);
        bytes.clear().asFloatBuffer().put(row);
        while (bytes.hasRemaining()) {
          file.write(bytes);
        }
      }
    }
  }

  @Override
  public SampleType type() {
    return SampleType.FLOAT32;
  }

  @Override
  public void read(Region region, int firstBand, int bandCount, float[] out) {
    ByteBuffer row =
        ByteBuffer.allocate(region.width() * Float.BYTES).order(ByteOrder.nativeOrder());
    for (int band = 0; band < bandCount; band++) {
      for (int y = region.y(); y < region.bottom(); y++) {
        load(row.clear(), ((long) (firstBand + band) * height + y) * width + region.x());
        int to = region.indexOf(region.x(), y) * bandCount + band;
        for (int i = 0; i < region.width(); i++) {
          out[to + i * bandCount] = row.getFloat(i * Float.BYTES);
        }
      }
    }
  }

  private void load(ByteBuffer row, long firstValue) {
    try {
      while (row.hasRemaining()) {
        if (file.read(row, firstValue * Float.BYTES + row.position()) < 0) {
          throw new java.io.EOFException();
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
