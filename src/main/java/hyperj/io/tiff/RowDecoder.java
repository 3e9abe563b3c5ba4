package hyperj.io.tiff;

import hyperj.io.format.BlockStream;
import hyperj.io.format.Box;
import hyperj.io.format.Encoding;
import hyperj.io.format.InputFile;
import hyperj.io.format.Limits;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Turns the unpacked rows of a strip or tile into whole values: it undoes the predictor, and widens
 * samples that fill no whole number of bytes.
 *
 * @param samples in one row
 * @param step the samples of one pixel
 */
record RowDecoder(int samples, int step, int bits, int predictor, Encoding encoding) {
  private static final int HORIZONTAL = 2;
  private static final int FLOATING_POINT = 3;

  static RowDecoder of(Directory directory, Box chunk, Compression compression) {
    InputFile file = directory.file();
    int bits = bits(directory);
    long format = directory.integer(Tag.SAMPLE_FORMAT, 1);
    int predictor = compression.hasPredictor() ? (int) directory.integer(Tag.PREDICTOR, 1) : 1;
    int bytes = Integer.highestOneBit(Math.max(1, (bits + 7) / 8 * 2 - 1));
    boolean whole = bits == 8 * bytes;
    ByteOrder order =
        whole && predictor != FLOATING_POINT ? directory.order() : ByteOrder.BIG_ENDIAN;
    char kind = format >= 1 && format <= 4 ? "uifu".charAt((int) format - 1) : 'c';
    Encoding encoding = Encoding.of(kind, bytes, order).orElse(null);
    boolean widened = bits > 0 && bits < 24 && format == 1 && predictor == 1;
    if (encoding == null || !(whole || widened)) {
      throw file.unsupported(
          (format > 4 ? "complex " : "") + "samples of " + bits + " bits", Compression.CONVERT);
    }
    if (predictor > FLOATING_POINT) {
      throw file.unsupported("TIFF predictor " + predictor, Compression.CONVERT);
    }
    long samples = (long) chunk.width() * chunk.bands();
    if (samples * bytes > 4L * Limits.HEADER_BYTES) {
      throw file.unsupported(
          "rows past the limit of " + (Limits.HEADER_BYTES >> 18) + " MB", "Save it in tiles.");
    }
    return new RowDecoder((int) samples, chunk.bands(), bits, predictor, encoding);
  }

  private static int bits(Directory directory) {
    long[] bits = directory.integers(Tag.BITS_PER_SAMPLE);
    if (Arrays.stream(bits).distinct().count() <= 1) {
      return bits.length == 0 ? 1 : (int) bits[0];
    }
    InputFile file = directory.file();
    // For two channels, Zeiss puts a position where the two values belong.
    if (bits.length == 2 && directory.isNamedLsm()) {
      return file.read(directory.position(Tag.BITS_PER_SAMPLE), 2, directory.order()).getChar();
    }
    throw file.unsupported("bands with different numbers of bits", "Save all bands in one type.");
  }

  /** Whether the unpacked bytes already are the values. */
  boolean plain() {
    return predictor < HORIZONTAL && bits == 8 * encoding.bytes();
  }

  long storedBytes() {
    return ((long) samples * bits + 7) / 8;
  }

  InputStream decode(InputStream unpacked, int count) {
    if (plain()) {
      return unpacked;
    }
    return new BlockStream(samples * encoding.bytes()) {
      private final byte[] spare = new byte[predictor == HORIZONTAL ? 0 : (int) storedBytes()];
      private int done;

      @Override
      protected int fill(byte[] row) throws IOException {
        byte[] stored = predictor == HORIZONTAL ? row : spare;
        int length = unpacked.readNBytes(stored, 0, stored.length);
        if (done++ >= count) {
          return 0;
        }
        if (length < stored.length) {
          throw new EOFException();
        }
        switch (predictor) {
          case HORIZONTAL -> accumulate(row);
          case FLOATING_POINT -> gatherBytes(stored, row);
          default -> widen(stored, row);
        }
        return row.length;
      }

      @Override
      public void close() throws IOException {
        unpacked.close();
      }
    };
  }

  private void accumulate(byte[] row) {
    int size = encoding.bytes();
    if (size == 1) {
      accumulateBytes(row);
    } else if (size == 2) {
      accumulateShorts(row);
    } else {
      ByteBuffer values = ByteBuffer.wrap(row).order(encoding.order());
      for (int at = step * size; at < row.length; at += size) {
        if (size == 4) {
          values.putInt(at, values.getInt(at) + values.getInt(at - step * size));
        } else {
          values.putLong(at, values.getLong(at) + values.getLong(at - step * size));
        }
      }
    }
  }

  private void accumulateBytes(byte[] row) {
    for (int at = step; at < row.length; at++) {
      row[at] += row[at - step];
    }
  }

  private void accumulateShorts(byte[] row) {
    ByteBuffer values = ByteBuffer.wrap(row).order(encoding.order());
    if (step == 1) {
      // A running sum spares each value the wait for its neighbour's store.
      for (int at = 0, sum = 0; at < row.length; at += 2) {
        sum += values.getShort(at);
        values.putShort(at, (short) sum);
      }
    } else {
      for (int at = 2 * step; at < row.length; at += 2) {
        values.putShort(at, (short) (values.getShort(at) + values.getShort(at - 2 * step)));
      }
    }
  }

  /** Adobe's Technical Note 3: a row holds differences of all first bytes, then all second ones. */
  private void gatherBytes(byte[] stored, byte[] row) {
    accumulateBytes(stored);
    int size = encoding.bytes();
    for (int part = 0; part < size; part++) {
      for (int i = 0; i < samples; i++) {
        row[i * size + part] = stored[part * samples + i];
      }
    }
  }

  private void widen(byte[] stored, byte[] row) {
    long window = 0;
    int held = 0;
    int next = 0;
    for (int at = 0; at < row.length; ) {
      for (; held < bits; held += 8) {
        window = (window << 8) | (stored[next++] & 0xFF);
      }
      held -= bits;
      long value = (window >>> held) & ((1L << bits) - 1);
      for (int shift = 8 * encoding.bytes() - 8; shift >= 0; shift -= 8) {
        row[at++] = (byte) (value >>> shift);
      }
    }
  }
}
