package hyperj.io.format;

import hyperj.task.BadInputException;
import hyperj.task.Cache;
import hyperj.task.ScratchFile;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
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
  private static final long MIN_DISK_BYTES = 4L << 30;
  private static final int BLOCK_BYTES = 1 << 18;

  private final InputFile file;
  private final boolean inHeap;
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
    chunks =
        inHeap
            ? Cache.inHeap(Cache.heapShare())
            : Cache.releasing((long) Math.max(MIN_DISK_BYTES, 3 * row), old -> free((OnDisk) old));
  }

  private record InMemory(byte[] values) implements Bytes {
    @Override
    public void read(long position, byte[] out, int length) {
      System.arraycopy(values, (int) position, out, 0, length);
    }

    @Override
    public int gapWorthReading() {
      return 256;
    }
  }

  private record OnDisk(ScratchFile file, long start, long size) implements Bytes {
    @Override
    public void read(long position, byte[] out, int length) {
      file.read(start + position, ByteBuffer.wrap(out, 0, length));
    }
  }

  boolean isUnpacking(long key) {
    return chunks.isLoading(key);
  }

  /** The unpacked bytes are the chunk's only until {@code reader} returns. */
  void read(long key, Chunk.Packed chunk, Consumer<Bytes> reader) {
    chunks.use(key, chunk.length(), () -> unpack(chunk), reader);
  }

  private Bytes unpack(Chunk.Packed chunk) {
    long length = chunk.length();
    OnDisk place = inHeap ? null : reserve(length);
    byte[] block = new byte[Math.toIntExact(inHeap ? length : Math.min(length, BLOCK_BYTES))];
    try (InputStream in = chunk.unpacker().open()) {
      for (long done = 0; done < length; done += block.length) {
        int count = (int) Math.min(block.length, length - done);
        if (in.readNBytes(block, 0, count) < count) {
          throw new EOFException();
        } else if (place != null) {
          place.file.write(place.start + done, ByteBuffer.wrap(block, 0, count));
        }
      }
      // Reaching the end is what makes a decoder test its checksum.
      in.read();
    } catch (BadInputException | CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // Decoders answer damaged data with all kinds of unchecked exceptions.

      throw file.failure(e);
    }
    return place == null ? new InMemory(block) : place;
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
