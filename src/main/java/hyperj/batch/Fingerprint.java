package hyperj.batch;

import hyperj.io.stack.FolderCube;
import hyperj.task.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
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
 * differ, as after a copy, its contents do, unless it is too large to read twice. A folder is the
 * same while it holds the same names.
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
    boolean inside = file.startsWith(folder) && !file.equals(folder);
    String name =
        (inside ? file.subpath(folder.getNameCount(), file.getNameCount()) : file).toString();
    try {
      if (Files.isDirectory(file)) {
        return ofFolder(file, name);
      }
      Fingerprint times = timesOf(file, name);
      return times.bytes > MOST_BYTES_TO_READ
          ? times
          : new Fingerprint(name, times.bytes, times.modified, times.changed, checksumOf(file));
    } catch (IOException e) {
      throw BadInputException.cannot("read", file, e);
    }
  }

  private static Fingerprint ofFolder(Path folder, String name) {
    CRC32 names = new CRC32();
    names.update(String.join("/", FolderCube.namesIn(folder)).getBytes(StandardCharsets.UTF_8));
    return new Fingerprint(name, 0, 0, 0, names.getValue());
  }

  /** For the file once it has been renamed, which changes its inode. */
  Fingerprint renamed(Path target) {
    return new Fingerprint(String.valueOf(target.getFileName()), bytes, modified, 0, checksum);
  }

  /** This with the file's present times, if the file is the same. */
  Optional<Fingerprint> confirmedIn(Path folder) {
    Path file = folder.resolve(name);
    try {
      if (Files.isDirectory(file)) {
        return Optional.of(this).filter(ofFolder(file, name)::equals);
      }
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
