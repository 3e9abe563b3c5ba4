package hyperj.io.format;

import hyperj.task.BadInputException;
import hyperj.task.Cache;
import hyperj.task.ScratchFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The unpacked chunks that were used last. Cubes are read from top to bottom, so each chunk is
 * unpacked once as long as a row of chunks stays here. Where that is too much for the heap, as with
 * one compressed strip a band, the chunks are kept in a scratch file instead.
 */
final class ChunkCache {
  private static final long USUAL_DISK_BYTES = 4L << 30;
  private static final int BLOCK_BYTES = 1 << 18;

  private final InputFile file;
  private final boolean inHeap;
  private final long rowsHeld;
  private final Cache<Long, Bytes> chunks;
  private final Map<Long, Deque<OnDisk>> freeByLength = new HashMap<>();
  private @Nullable ScratchFile scratch;
  private long scratchEnd;

  /** A chunk holds so many {@code planes} of this layout. */
  ChunkCache(InputFile file, Layout layout, long planes) {
    this.file = file;
    Box grid = layout.grid();
    double row =
        (double) planes
            * layout.chunk().values()
            * layout.encoding().bytes()
            * grid.width()
            * grid.bands();
    inHeap = row * Math.min(2, grid.height()) <= Cache.heapShare();
    long budget = inHeap ? Cache.heapShare() : diskBudget(row);
    rowsHeld = (long) (budget / row);
    chunks = inHeap ? Cache.inHeap(budget) : Cache.releasing(budget, old -> free((OnDisk) old));
  }

  /** More than the rows in use, where there is room, since a cube may be read again. */
  private static long diskBudget(double row) {
    return Math.max((long) (3 * row), Math.min(USUAL_DISK_BYTES, ScratchFile.room() / 2));
  }

  private record InMemory(byte[] values) implements Bytes {
    @Override
    public void read(long position, byte[] out, int at, int length) {
      System.arraycopy(values, (int) position, out, at, length);
    }

    @Override
    public int gapWorthReading() {
      return 256;
    }
  }

  private record OnDisk(ScratchFile file, long start, long size) implements Bytes {
    @Override
    public void read(long position, byte[] out, int at, int length) {
      file.read(start + position, ByteBuffer.wrap(out, at, length));
    }
  }

  /** How many rows of chunks may be unpacked early without pushing out those in use. */
  long rowsAhead() {
    return rowsHeld - 2;
  }

  /** The unpacked bytes are the chunk's only until {@code reader} returns. */
  void read(long key, Chunk.Packed chunk, Consumer<Bytes> reader) {
    chunks.use(key, chunk.length(), () -> unpack(chunk), reader);
  }

  /** As {@link #read}, but false at once if another thread is unpacking the chunk. */
  boolean tryRead(long key, Chunk.Packed chunk, Consumer<Bytes> reader) {
    return chunks.tryUse(key, chunk.length(), () -> unpack(chunk), reader);
  }

  /** Unpacks a chunk that no one has asked for yet; false if someone has. */
  boolean unpackEarly(long key, Chunk.Packed chunk) {
    try {
      return !chunks.knows(key) && tryRead(key, chunk, unused -> {});
    } catch (BadInputException forItsReader) {
      // It may never be needed. If it is, it fails again.
      return false;
    }
  }

  private Bytes unpack(Chunk.Packed chunk) {
    try {
      if (inHeap) {
        return new InMemory(chunk.unpack());
      }
      OnDisk place = reserve(chunk.length());
      chunk.unpack(
          new byte[(int) Math.min(chunk.length(), BLOCK_BYTES)],
          (bytes, position) -> place.file.write(place.start + position, bytes));
      return place;
    } catch (BadInputException | CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // Decoders answer damaged data with all kinds of unchecked exceptions.

      throw file.failure(e);
    }
  }

  private synchronized OnDisk reserve(long length) {
    Deque<OnDisk> free = freeByLength.get(length);
    if (free != null && !free.isEmpty()) {
      return free.pop();
    }
    if (scratch == null) {
      scratch = new ScratchFile("the unpacked parts of " + file.path());
    }
    scratch.requireRoom(length);
    scratchEnd += length;
    return new OnDisk(scratch, scratchEnd - length, length);
  }

  private synchronized void free(OnDisk place) {
    freeByLength.computeIfAbsent(place.size, unused -> new ArrayDeque<>()).push(place);
  }

  void close() {
    chunks.clear();
    synchronized (this) {
      if (scratch != null) {
        scratch.close();
      }
    }
  }
}
