package hyperj.io.format;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.function.ObjLongConsumer;

/** Where the values of one strip, tile or plane come from. */
public sealed interface Chunk {
  /** Stored as they are, from this position of the file. */
  record Plain(long position) implements Chunk {}

  /** Compressed: the stream gives the first {@code length} bytes of the chunk. */
  record Packed(long length, Unpacker unpacker) implements Chunk {
    /** Values that are already in memory. */
    public static Packed of(byte[] bytes) {
      return new Packed(bytes.length, () -> new ByteArrayInputStream(bytes));
    }

    /** Values that begin at byte {@code start} of an unpacked stream. */
    public static Packed at(long start, long length, Unpacker whole) {
      return new Packed(
          length,
          () -> {
            InputStream in = whole.open();
            in.skipNBytes(start);
            return in;
          });
    }

    byte[] unpack() throws IOException {
      byte[] whole = new byte[Math.toIntExact(length)];
      unpack(whole, (bytes, position) -> {});
      return whole;
    }

    /** Gives {@code sink} each filling of the block, with its position in the chunk. */
    void unpack(byte[] block, ObjLongConsumer<ByteBuffer> sink) throws IOException {
      try (InputStream in = unpacker.open()) {
        for (long done = 0; done < length; done += block.length) {
          int count = (int) Math.min(block.length, length - done);
          if (in.readNBytes(block, 0, count) < count) {
            throw new EOFException();
          }
          sink.accept(ByteBuffer.wrap(block, 0, count), done);
        }
        // Reaching the end is what makes a decoder test its checksum.
        in.read();
      }
    }
  }

  /** Not stored, because all have this value. */
  record Constant(double value) implements Chunk {}

  /** Opens a stream of unpacked bytes, on any thread and as often as asked. */
  @FunctionalInterface
  interface Unpacker {
    InputStream open() throws IOException;
  }

  /** Finds a chunk by its place in the grid of chunks. */
  @FunctionalInterface
  interface Index {
    Chunk at(int column, int row, int plane);
  }
}
