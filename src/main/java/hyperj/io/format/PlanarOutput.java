package hyperj.io.format;

import hyperj.cube.Region;
import hyperj.cube.SampleType;
import hyperj.task.BadInputException;
import hyperj.task.StagedFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

/**
 * A file of a header and then little-endian values, band after band and plane after plane. Every
 * value has a fixed place, so many threads can write regions in any order.
 */
public final class PlanarOutput implements AutoCloseable {
  private final Path target;
  private final SharedChannel channel;
  private final long start;
  private final Box size;
  private final int planes;
  private final Strides strides;
  private final Encoding encoding;

  /**
   * Writes the header, and makes the file as long as it will be.
   *
   * @param size of each of the planes
   * @param bandGap the unused bytes between two bands
   */
  public PlanarOutput(
      StagedFile file, byte[] header, Box size, int planes, SampleType type, int bandGap) {
    target = file.target();
    this.size = size;
    this.planes = planes;
    start = header.length;
    Strides dense = Strides.bsq(size, type.bytes());
    strides = new Strides(dense.x(), dense.y(), dense.band() + bandGap);
    encoding = new Encoding(type, ByteOrder.LITTLE_ENDIAN);
    try {
      channel = new SharedChannel(file.temporary(), StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw BadInputException.cannot("write", target, e);
    }
    try {
      channel.write(0, header, header.length);
      channel.write(start + strides.band() * size.bands() * planes - bandGap - 1, new byte[1], 1);
    } catch (IOException e) {
      close();
      throw BadInputException.cannot("write", target, e);
    }
  }

  /** Writes channels-last values, with {@code missing} in the place of NaN. */
  public void write(int plane, Region region, float[] values, float missing) {
    long first = start + strides.band() * size.bands() * Objects.checkIndex(plane, planes);
    size.checkContains(region, 0, size.bands());

    int rows = region.width() == size.width() ? region.height() : 1;
    int run = rows * region.width();
    ByteBuffer bytes = ByteBuffer.allocate(run * encoding.bytes()).order(encoding.order());
    try {
      for (int y = 0; y < region.height(); y += rows) {
        for (int band = 0; band < size.bands(); band++) {
          bytes.clear();
          for (int i = 0; i < run; i++) {
            float value = values[(y * region.width() + i) * size.bands() + band];
            encoding.put(bytes, Float.isNaN(value) ? missing : value);
          }
          channel.write(
              first + strides.offset(region.x(), region.y() + y, band),
              bytes.array(),
              bytes.capacity());
        }
      }
    } catch (IOException e) {
      throw BadInputException.cannot("write", target, e);
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw BadInputException.cannot("write", target, e);
    }
  }
}
