package hyperj.workbench.project;

import hyperj.task.BadInputException;
import hyperj.task.Outputs;
import hyperj.task.StagingFolder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A copy of work that is not saved, for the next start after a crash. Its name has its machine and
 * its process, which tell the file of an open window from one that was left behind.
 */
public final class RecoveryFile {
  private static final Pattern NAME =
      Pattern.compile("(\\p{XDigit}+-)(\\d{1,18})-.*\\." + ProjectReader.EXTENSION);

  /** A process's start and a file's time come from different clocks. */
  private static final Duration SLACK = Duration.ofSeconds(3);

  /** A disk that takes longer over a copy does not hold up closing. */
  private static final long PATIENCE_SECONDS = 5;

  private final Path file;
  private final Lock writing = new ReentrantLock();
  private boolean ended;

  /** Writes nothing yet. */
  public RecoveryFile(Path folder) {
    String name = StagingFolder.MACHINE + ProcessHandle.current().pid() + "-" + UUID.randomUUID();
    file = folder.resolve(name + "." + ProjectReader.EXTENSION);
  }

  /** The files of processes that have ended, the newest first. */
  public static List<Path> leftIn(Path folder) {
    return Stream.ofNullable(folder.toFile().listFiles())
        .flatMap(Arrays::stream)
        .filter(RecoveryFile::isLeft)
        .sorted(Comparator.comparingLong(File::lastModified).reversed())
        .map(File::toPath)
        .toList();
  }

  private static boolean isLeft(File file) {
    Matcher name = NAME.matcher(file.getName());
    if (!name.matches()) {
      return false;
    } else if (!name.group(1).equals(StagingFolder.MACHINE)) {
      return StagingFolder.isForsaken(file);
    }
    // A process that started after the file was written only has the number of an earlier one.
    Instant written = Instant.ofEpochMilli(file.lastModified()).plus(SLACK);
    return ProcessHandle.of(Long.parseLong(name.group(2)))
        .filter(process -> process.info().startInstant().filter(written::isBefore).isEmpty())
        .isEmpty();
  }

  /** Takes over a file that was left, so that it is offered no second time. */
  public void takeOver(Path left) {
    try {
      Files.move(left, file);
      Files.setLastModifiedTime(file, FileTime.from(Instant.now()));
    } catch (IOException e) {
      throw BadInputException.cannot("move", left, e);
    }
  }

  /** From any thread. With null, there is nothing to lose, and the file goes. */
  public void keep(@Nullable Project unsaved) {
    writing.lock();
    try {
      if (!ended) {
        write(unsaved);
      }
    } finally {
      writing.unlock();
    }
  }

  private void write(@Nullable Project unsaved) {
    if (unsaved == null) {
      file.toFile().delete();
    } else {
      String text = ProjectWriter.text(unsaved, null);
      Outputs.protecting(List.of()).writeAll(outputs -> outputs.stage(file).write(text));
    }
  }

  /** The last {@link #keep}, which none that is still under way can follow. */
  public void end(@Nullable Project unsaved) {
    try {
      if (writing.tryLock(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        try {
          keep(unsaved);
          ended = true;
        } finally {
          writing.unlock();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
