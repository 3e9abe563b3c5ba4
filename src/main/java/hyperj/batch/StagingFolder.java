package hyperj.batch;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The folder for one run's unfinished files. The run holds a lock on a file beside it, which the
 * system releases however the run ends. That is how later runs tell a dead run from a live shard,
 * even one on another machine.
 */
final class StagingFolder implements AutoCloseable {
  private static final String LOCK = ".lock";

  private final Path folder;
  private final FileChannel lock;

  private StagingFolder(Path folder, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
  }

  /** Makes one in {@code parent}, and removes those of dead runs. */
  static StagingFolder in(Path parent) throws IOException {
    Files.createDirectories(parent);
    try (DirectoryStream<Path> locks = Files.newDirectoryStream(parent, "run-*" + LOCK)) {
      locks.forEach(StagingFolder::removeIfDead);
    }
    while (true) {
      Path folder =
          parent.resolve(ownPrefix() + Long.toHexString(ThreadLocalRandom.current().nextLong()));
      FileChannel lock =
          FileChannel.open(lockOf(folder), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
      hold(lock);
      // Another run may have taken it for dead before it was locked.
      if (Files.exists(lockOf(folder))) {
        return new StagingFolder(Files.createDirectory(folder), lock);
      }
      lock.close();
    }
  }

  private static void hold(FileChannel lock) {
    try {
      lock.lock();
    } catch (IOException unsupported) {
      // Other runs cannot lock the file either, and so leave it alone.
    }
  }

  private static String ownPrefix() {
    ProcessHandle self = ProcessHandle.current();
    long start = self.info().startInstant().orElse(Instant.EPOCH).toEpochMilli();
    return "run-" + self.pid() + "-" + start + "-";
  }

  private static Path lockOf(Path folder) {
    return folder.resolveSibling(folder.getFileName() + LOCK);
  }

  private static void removeIfDead(Path lockFile) {
    String name = String.valueOf(lockFile.getFileName());
    // Closing any channel to a file drops this process's lock on it.
    if (name.startsWith(ownPrefix())) {
      return;
    }
    synchronized (StagingFolder.class) {
      try (FileChannel channel = FileChannel.open(lockFile, StandardOpenOption.WRITE);
          FileLock free = channel.tryLock()) {
        if (free != null) {
          remove(lockFile.resolveSibling(name.substring(0, name.length() - LOCK.length())));
        }
      } catch (IOException goneOrNotOurs) {
        // Leftovers are in no one's way.
      }
    }
  }

  private static void remove(Path folder) throws IOException {
    if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
        for (Path file : files) {
          Files.deleteIfExists(file);
        }
      }
      Files.delete(folder);
    }
    Files.deleteIfExists(lockOf(folder));
  }

  Path folder() {
    return folder;
  }

  @Override
  public void close() {
    try (lock) {
      remove(folder);
    } catch (IOException stillInUse) {
      // The next run removes it.
    }
  }
}
