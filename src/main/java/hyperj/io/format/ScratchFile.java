package hyperj.io.format;

import hyperj.task.BadInputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Unpacked chunks in a temporary file, which is made for the first one and leaves no trace. */
final class ScratchFile implements Bytes {
  private final Path source;
  private final Map<Long, Deque<Long>> freeByLength = new HashMap<>();
  private @Nullable RandomAccessFile file;
  private @Nullable Path undeleted;
  private long end;

  ScratchFile(Path source) {
    this.source = source;
  }

  /** Unpacks a chunk into the file, and returns its position. */
  long store(Chunk.Packed chunk) throws IOException {
    long position = reserve(chunk.length());
    byte[] block = new byte[(int) Math.min(chunk.length(), 1 << 18)];
    try (InputStream in = chunk.unpacker().open()) {
      for (long done = 0; done < chunk.length(); done += block.length) {
        int count = (int) Math.min(block.length, chunk.length() - done);
        if (in.readNBytes(block, 0, count) < count) {
          throw new EOFException();
        }
        write(position + done, block, count);
      }
      // Reaching the end is what makes a decoder test its checksum.
      in.read();
    }
    return position;
  }

  private synchronized long reserve(long length) {
    Deque<Long> free = freeByLength.get(length);
    if (free != null && !free.isEmpty()) {
      return free.pop();
    }
    end += length;
    if (folder().toFile().getUsableSpace() < length) {
      throw noRoom();
    }
    return end - length;
  }

  synchronized void free(long position, long length) {
    freeByLength.computeIfAbsent(length, unused -> new ArrayDeque<>()).push(position);
  }

  private synchronized void write(long position, byte[] block, int count) {
    try {
      opened().seek(position);
      opened().write(block, 0, count);
    } catch (IOException e) {
      throw noRoom();
    }
  }

  @Override
  public synchronized void read(long position, byte[] out, int length) throws IOException {
    opened().seek(position);
    opened().readFully(out, 0, length);
  }

  @Override
  public int gapWorthReading() {
    return 8192;
  }

  private RandomAccessFile opened() throws IOException {
    if (file == null) {
      Path path = Files.createTempFile(folder(), "hyperj-", ".unpacked");
      file = new RandomAccessFile(path.toFile(), "rw");
      // Without a name it vanishes even if the process is killed. Windows does not allow that.
      if (!path.toFile().delete()) {
        path.toFile().deleteOnExit();
        undeleted = path;
      }
    }
    return file;
  }

  private static Path folder() {
    return Path.of(System.getProperty("java.io.tmpdir"));
  }

  private BadInputException noRoom() {
    return BadInputException.of(
        "%s is compressed in large pieces, and unpacking them needs at least %,d MB in %s, which has no room for it. Free some space, name another folder with -Djava.io.tmpdir in JAVA_OPTS, or save the cube uncompressed.",
        source, (end >> 20) + 1, folder());
  }

  synchronized void close() {
    try {
      if (file != null) {
        file.close();
      }
      if (undeleted != null) {
        Files.deleteIfExists(undeleted);
      }
    } catch (IOException e) {
      throw BadInputException.cannot("clean up", folder(), e);
    }
  }
}
