package hyperj.io.format;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.SoftReference;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The unpacked chunks that were used last. Cubes are read from top to bottom, so each chunk is
 * unpacked once as long as a row of chunks stays here. Where that is too much for the heap, as with
 * one compressed strip a band, the chunks are kept in a scratch file instead.
 */
final class ChunkCache {
  private static final long MAX_HEAP_BYTES = 1L << 30;
  private static final long MIN_DISK_BYTES = 4L << 30;

  private final InputFile file;
  private final long budget;
  private final @Nullable ScratchFile scratch;
  private final Map<Long, Entry> entries = new LinkedHashMap<>(64, 0.75f, true);
  private long held;

  ChunkCache(InputFile file, Layout layout) {
    this.file = file;
    Box grid = layout.grid();
    double row =
        (double) layout.chunk().values() * layout.encoding().bytes() * grid.width() * grid.bands();
    long heap = Math.min(MAX_HEAP_BYTES, Runtime.getRuntime().maxMemory() / 6);
    boolean fits = row * Math.min(2, grid.height()) <= heap;
    budget = fits ? heap : (long) Math.max(MIN_DISK_BYTES, 3 * row);
    scratch = fits ? null : new ScratchFile(file.path());
  }

  /** An unpacked chunk, which stays in the cache until this is closed. */
  record Lease(Bytes bytes, long position, Runnable release) implements AutoCloseable {
    @Override
    public void close() {
      release.run();
    }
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

  private static final class Entry {
    final long length;
    int users;
    volatile boolean unpacking;
    long position = -1;

    /** Soft, because many cubes may be open at once, each with a cache. */
    SoftReference<byte[]> values = new SoftReference<>(null);

    Entry(long length) {
      this.length = length;
    }
  }

  synchronized boolean isUnpacking(long key) {
    Entry entry = entries.get(key);
    return entry != null && entry.unpacking;
  }

  Lease lease(long key, Chunk.Packed chunk) throws IOException {
    Entry entry = enter(key, chunk.length());
    synchronized (entry) {
      entry.unpacking = true;
      try {
        return unpacked(entry, chunk);
      } catch (IOException | RuntimeException e) {
        leave(entry);
        throw e;
      } finally {
        entry.unpacking = false;
      }
    }
  }

  private Lease unpacked(Entry entry, Chunk.Packed chunk) throws IOException {
    if (scratch != null) {
      if (entry.position < 0) {
        entry.position = scratch.store(chunk);
      }
      return new Lease(scratch, entry.position, () -> leave(entry));
    }
    byte[] values = entry.values.get();
    if (values == null) {
      values = new byte[Math.toIntExact(chunk.length())];
      try (InputStream in = chunk.unpacker().open()) {
        if (in.readNBytes(values, 0, values.length) < values.length) {
          throw file.failure(new EOFException());
        }
        // Reaching the end is what makes a decoder test its checksum.
        in.read();
      }
      entry.values = new SoftReference<>(values);
    }
    return new Lease(new InMemory(values), 0, () -> leave(entry));
  }

  private synchronized Entry enter(long key, long length) {
    Entry entry = entries.get(key);
    if (entry == null) {
      held += length;
      evict();
      entry = new Entry(length);
      entries.put(key, entry);
    }
    entry.users++;
    return entry;
  }

  private synchronized void leave(Entry entry) {
    entry.users--;
  }

  private void evict() {
    Iterator<Entry> oldest = entries.values().iterator();
    while (held > budget && oldest.hasNext()) {
      Entry entry = oldest.next();
      if (entry.users == 0) {
        oldest.remove();
        held -= entry.length;
        if (scratch != null && entry.position >= 0) {
          scratch.free(entry.position, entry.length);
        }
      }
    }
  }

  synchronized void close() {
    entries.clear();
    if (scratch != null) {
      scratch.close();
    }
  }
}
