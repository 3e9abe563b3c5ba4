package hyperj.batch;

import hyperj.task.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * Tells later whether a file is still the same. Its times settle that without reading it. If they
 * differ, as after a copy, its contents do, unless it is too large to read twice.
 *
 * @param name relative to the folder that it is looked for in, or absolute if it lies elsewhere
 * @param modified in nanoseconds
 * @param changed when its inode last changed, which no tool can set back; 0 if unknown
 * @param checksum CRC-32C and CRC-32 side by side; null for a large file
 */
record Fingerprint(String name, long bytes, long modified, long changed, @Nullable Long checksum)
    implements Serializable {
  private static final long MOST_BYTES_TO_READ = 1L << 28;

  Fingerprint {
    Objects.requireNonNull(name);
  }

  static Fingerprint of(Path file, Path folder) {
    String name = (folder.equals(file.getParent()) ? file.getFileName() : file).toString();
    try {
      Fingerprint times = timesOf(file, name);
      return times.bytes > MOST_BYTES_TO_READ
          ? times
          : new Fingerprint(name, times.bytes, times.modified, times.changed, checksumOf(file));
    } catch (IOException e) {
      throw BadInputException.cannot("read", file, e);
    }
  }

  /** For the file once it has been renamed, which changes its inode. */
  Fingerprint renamed(Path target) {
    return new Fingerprint(String.valueOf(target.getFileName()), bytes, modified, 0, checksum);
  }

  /** This with the file's present times, if the file is the same. */
  Optional<Fingerprint> confirmedIn(Path folder) {
    Path file = folder.resolve(name);
    try {
      Fingerprint now = timesOf(file, name);
      if (now.bytes != bytes) {
        return Optional.empty();
      }
      if (now.modified == modified
          && (checksum == null || changed == 0 || now.changed == changed)) {
        return Optional.of(this);
      }
      return checksum != null && checksum == checksumOf(file)
          ? Optional.of(new Fingerprint(name, bytes, now.modified, now.changed, checksum))
          : Optional.empty();
    } catch (IOException | BadInputException goneOrUnreadable) {
      return Optional.empty();
    }
  }

  private static Fingerprint timesOf(Path file, String name) throws IOException {
    boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
    return new Fingerprint(
        name,
        Files.size(file),
        Files.getLastModifiedTime(file).to(TimeUnit.NANOSECONDS),
        unix ? ((FileTime) Files.getAttribute(file, "unix:ctime")).to(TimeUnit.NANOSECONDS) : 0,
        null);
  }

  static long checksumOf(Path file) {
    CRC32C high = new CRC32C();
    CRC32 low = new CRC32();
    byte[] block = new byte[1 << 16];
    try (InputStream in = Files.newInputStream(file)) {
      for (int count = in.read(block); count >= 0; count = in.read(block)) {
        high.update(block, 0, count);
        low.update(block, 0, count);
      }
    } catch (IOException e) {
      throw BadInputException.cannot("read", file, e);
    }
    return high.getValue() << Integer.SIZE | low.getValue();
  }
}
