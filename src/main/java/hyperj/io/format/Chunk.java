package hyperj.io.format;

import java.io.IOException;
import java.io.InputStream;

/** Where the values of one strip, tile or plane come from. */
public sealed interface Chunk {
  /** Stored as they are, from this position of the file. */
  record Plain(long position) implements Chunk {}

  /** Compressed: the stream gives the first {@code length} bytes of the chunk. */
  record Packed(long length, Unpacker unpacker) implements Chunk {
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
