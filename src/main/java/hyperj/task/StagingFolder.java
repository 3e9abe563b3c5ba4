package hyperj.task;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/**
 * A folder for one run's unfinished files. The run holds a lock on a file in it, which the system
 * releases however the run ends. That is how a later run tells a dead one from a live one.
 */
public final class StagingFolder implements AutoCloseable {
  private static final String LOCK = "lock";

  /** Starts the names of what this machine makes in a folder that others may share. */
  public static final String MACHINE = machine() + "-";

  private static final String PROCESS = MACHINE + process() + "-";

  /** Locks may not reach across machines, so what another has left must also be this old. */
  private static final long FORSAKEN_MILLIS = Duration.ofDays(1).toMillis();

  private final Path folder;
  private final FileChannel lock;

  private StagingFolder(Path folder, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
  }

  /** Makes one in {@code parent}, and removes what dead runs have left there under such a name. */
  public static StagingFolder in(Path parent, String prefix, String suffix) throws IOException {
    try (DirectoryStream<Path> earlier = Files.newDirectoryStream(parent, prefix + "*" + suffix)) {
      earlier.forEach(folder -> removeIfDead(folder, prefix));
    } catch (AccessDeniedException writeOnly) {
      // A drop box cannot be listed.
    }
    while (true) {
      Path folder = Files.createDirectory(parent.resolve(prefix + PROCESS + uniqueName() + suffix));
      FileChannel lock =
          FileChannel.open(
              folder.resolve(LOCK), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
      try {
        lock.lock();
      } catch (IOException unsupported) {
        // Other runs cannot lock the file either, and so leave it alone.
      }
      // Another run may have taken it for dead before it was locked.
      if (Files.exists(folder.resolve(LOCK))) {
        return new StagingFolder(folder, lock);
      }
      lock.close();
    }
  }

  static String uniqueName() {
    return Long.toHexString(ThreadLocalRandom.current().nextLong());
  }

  /** Asking the network for the host's name can take seconds. */
  private static String machine() {
    try {
      return Integer.toHexString(Files.readString(Path.of("/proc/sys/kernel/hostname")).hashCode());
    } catch (IOException notLinux) {
      return Integer.toHexString(Objects.hashCode(System.getenv("COMPUTERNAME")));
    }
  }

  private static String process() {
    ProcessHandle self = ProcessHandle.current();
    return self.pid() + "-" + self.info().startInstant().orElse(Instant.EPOCH).toEpochMilli();
  }

  /** Whether a file is so old that no run on another machine can still be using it. */
  public static boolean isForsaken(File file) {
    return System.currentTimeMillis() - file.lastModified() > FORSAKEN_MILLIS;
  }

  private static synchronized void removeIfDead(Path folder, String prefix) {
    String name = String.valueOf(folder.getFileName());
    boolean old = isForsaken(folder.toFile());
    // Closing any channel to a file drops this process's lock on it.
    if (name.startsWith(prefix + PROCESS) || !(old || name.startsWith(prefix + MACHINE))) {
      return;
    }
    boolean hasLock = Files.exists(folder.resolve(LOCK));
    if (hasLock) {
      try (FileChannel channel = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE);
          FileLock free = channel.tryLock()) {
        if (free != null) {
          empty(folder);
        }
      } catch (IOException goneOrNotOurs) {
        return;
      }
    } else if (old) {
      empty(folder);
    }
    if (hasLock || old) {
      folder.toFile().delete();
    }
  }

  private static void empty(Path folder) {
    File[] files = Files.isSymbolicLink(folder) ? null : folder.toFile().listFiles();
    Stream.ofNullable(files).flatMap(Stream::of).forEach(File::delete);
  }

  public Path path() {
    return folder;
  }

  /** Removes the folder, unless a file in it is still open on Windows. Then a later run does. */
  @Override
  public void close() {
    try (lock) {
      empty(folder);
    } catch (IOException e) {
      throw BadInputException.cannot("clean up", folder, e);
    }
    folder.toFile().delete();
  }
}
