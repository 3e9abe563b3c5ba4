package hyperj.task;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The user's mistake or a bad file. The message names the file, the cause and the way out, and is
 * shown as it is, without a stack trace.
 */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private transient @Nullable Choice choice;

  /**
   * What a front end can ask the user, in place of showing the refusal.
   *
   * @param key the input that takes the answer
   */
  public record Choice(String question, String key, List<String> values) {}

  /** The message is shown to the user as it is. */
  public BadInputException(String message) {
    super(message);
  }

  /** The cause is kept for programs, and not shown. */
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** A message formatted the same in every locale. */
  @SuppressWarnings("AnnotateFormatMethod")
  public static BadInputException of(String format, @Nullable Object... values) {
    return new BadInputException(String.format(Locale.ROOT, format, values));
  }

  /** This refusal, which one of some values for an input would mend. */
  public BadInputException offering(Choice mending) {
    choice = mending;
    return this;
  }

  /** Empty unless it is {@link #offering} one. */
  public Optional<Choice> choice() {
    return Optional.ofNullable(choice);
  }

  /** Puts into words why a file could not be read or written, as {@code action} says. */
  public static BadInputException cannot(String action, Path file, IOException cause) {
    return new BadInputException("Cannot " + action + " " + file + ": " + reason(cause), cause);
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "there is no such file or folder. Check the path.";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied. Check the rights on the file and its folder.";
    }
    if (cause instanceof EOFException) {
      return "it ends too early. The copy may be incomplete.";
    }
    if (cause instanceof FileAlreadyExistsException taken) {
      return taken.getFile() + " is a file, not a folder. Choose another path.";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    // The exception's own text would name the temporary file.
    return Objects.requireNonNullElse(reason, cause.getClass().getSimpleName())
        + ". Check the path and the disk.";
  }
}
