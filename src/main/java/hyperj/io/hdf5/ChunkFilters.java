package hyperj.io.hdf5;

import hyperj.io.format.InputFile;
import hyperj.io.format.ZlibStream;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.filter.BitShuffleFilter;
import io.jhdf.filter.ByteShuffleFilter;
import io.jhdf.filter.Lz4Filter;
import io.jhdf.filter.LzfFilter;
import io.jhdf.object.message.FilterPipelineMessage;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/**
 * Undoes the filters of a dataset's chunks. jHDF's own pipeline also runs those that were skipped
 * for a chunk, and neither tests nor removes a checksum.
 */
final class ChunkFilters {
  private static final int DEFLATE = 1;
  private static final int SHUFFLE = 2;
  private static final int FLETCHER = 3;
  private static final int LZF = 32000;
  private static final int LZ4 = 32004;
  private static final int BIT_SHUFFLE = 32008;
  private static final Set<Integer> KNOWN =
      Set.of(DEFLATE, SHUFFLE, FLETCHER, LZF, LZ4, BIT_SHUFFLE);
  private static final int MODULUS = 0xFFFF;

  private final InputFile file;
  private final List<FilterInfo> filters;
  private final int length;

  /** An unpacked chunk has {@code length} bytes. */
  ChunkFilters(InputFile file, DatasetBase dataset, int length) {
    this.file = file;
    this.length = length;
    filters =
        dataset.getHeader().getMessagesOfType(FilterPipelineMessage.class).stream()
            .flatMap(pipeline -> pipeline.getFilters().stream())
            .toList();
    for (FilterInfo filter : filters) {
      if (!KNOWN.contains(filter.getId())) {
        throw file.unsupported(
            "the HDF5 filter " + filter.getId() + " (" + filter.getName() + ")",
            "Convert it with h5repack -f GZIP=1.");
      }
    }
  }

  int length() {
    return length;
  }

  boolean isEmpty() {
    return filters.isEmpty();
  }

  /** A writer skips a filter that would gain nothing, and marks it in {@code skipped}. */
  byte[] undo(byte[] stored, BitSet skipped) throws IOException {
    byte[] bytes = stored;
    for (int i = filters.size() - 1; i >= 0; i--) {
      if (!skipped.get(i)) {
        // NetCDF adds the checksum first, so that it is packed with the values.
        long checksums = filters.stream().limit(i).filter(f -> f.getId() == FLETCHER).count();
        bytes = undo(filters.get(i), bytes, length + Integer.BYTES * (int) checksums);
      }
    }
    if (bytes.length != length) {
      throw file.damaged("a chunk has another size than its dataset states");
    }
    return bytes;
  }

  private byte[] undo(FilterInfo filter, byte[] bytes, int unpacked) throws IOException {
    return switch (filter.getId()) {
      case DEFLATE -> inflate(bytes, unpacked);
      case SHUFFLE -> new ByteShuffleFilter().decode(bytes, filter.getData());
      case FLETCHER -> checked(bytes);
      case LZF -> unpackLzf(bytes, unpacked);
      case LZ4 -> new Lz4Filter().decode(bytes, filter.getData());
      default -> new BitShuffleFilter().decode(bytes, filter.getData());
    };
  }

  /** jHDF takes a chunk that LZF did not shorten for one that was never packed. */
  private static byte[] unpackLzf(byte[] bytes, int unpacked) {
    byte[] packed = bytes.length == unpacked ? Arrays.copyOf(bytes, unpacked + 1) : bytes;
    return new LzfFilter().decode(packed, new int[] {0, 0, unpacked});
  }

  /** Asking for a byte too many makes zlib test its own checksum. */
  private static byte[] inflate(byte[] bytes, int unpacked) throws IOException {
    try (InputStream in = new ZlibStream(new ByteArrayInputStream(bytes))) {
      byte[] out = new byte[unpacked];
      int count = in.readNBytes(out, 0, unpacked);
      if (in.read() >= 0) {
        throw new IOException("a chunk is longer than its dataset states");
      }
      return count == unpacked ? out : Arrays.copyOf(out, count);
    }
  }

  /** Fletcher's two sums over big-endian pairs of bytes, in which 0 and 65,535 are the same. */
  private byte[] checked(byte[] bytes) {
    int end = bytes.length - Integer.BYTES;
    long low = 0;
    long high = 0;
    for (int i = 0; i < end; i += 2) {
      low += (bytes[i] & 0xFF) << 8 | (i + 1 < end ? bytes[i + 1] & 0xFF : 0);
      high += low;
      if (i % (1 << 16) == 0) {
        low %= MODULUS;
        high %= MODULUS;
      }
    }
    ByteBuffer stated = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    if ((low - stated.getChar(end)) % MODULUS != 0
        || (high - stated.getChar(end + 2)) % MODULUS != 0) {
      throw file.damaged("a chunk does not match its checksum");
    }
    return Arrays.copyOf(bytes, end);
  }
}
