package hyperj.imagej.status;

import hyperj.math.NativeLibraries;
import hyperj.task.BadInputException;
import ij.IJ;
import ij.Macro;
import ij.macro.Interpreter;
import java.awt.GraphicsEnvironment;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;

/** Ends a command that failed or was cancelled: with at most one message, and its macro too. */
public final class FailureReport {
  private static final String TITLE = "HyperJ";
  private static final String LAST = "hyperj.failure";
  private static final Pattern FULL_LINE = Pattern.compile("(?=.{90})(.{1,90}|\\S+) ");

  private FailureReport() {}

  /**
   * Runs a command, and reports its failure.
   *
   * @param interactive whether the user started the command, rather than a macro or a script
   */
  public static void reported(boolean interactive, Runnable command) {
    try {
      command.run();
      IJ.showProgress(1.0);
      return;
    } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
      IJ.setProperty(LAST, e);
      tell(e, interactive);
    }
    IJ.showProgress(1.0);
    stopMacro();
    Macro.abort();
    throw new RuntimeException(Macro.MACRO_CANCELED);
  }

  /**
   * Stops the macro that runs on this thread, if any, without a message. {@link Macro#abort} stops
   * only scripts: a macro's {@code run} ignores it.
   */
  public static void stopMacro() {
    Interpreter macro = Interpreter.getInstance();
    boolean onThisThread =
        StackWalker.getInstance()
            .walk(
                frames ->
                    frames.anyMatch(
                        frame -> frame.getClassName().equals(Interpreter.class.getName())));
    if (macro != null && onThisThread) {
      macro.abort((String) null);
    }
  }

  /** Why a command last failed. ImageJ keeps that from whoever started the macro. */
  public static Optional<Throwable> last() {
    return Optional.ofNullable((Throwable) IJ.getProperty(LAST));
  }

  /** The message alone, for work that no macro waits for. */
  public static void tell(Throwable failure, boolean interactive) {
    if (failure instanceof CancellationException) {
      IJ.showStatus("Cancelled");
    } else if (failure instanceof BadInputException) {
      show(String.valueOf(failure.getMessage()), interactive);
    } else if (failure instanceof OutOfMemoryError) {
      show(
          String.format(
              Locale.ROOT,
              "Out of memory with %,d MB. Close other images, or allow more %s.",
              IJ.maxMemory() >> 20,
              GraphicsEnvironment.isHeadless()
                  ? "with Java's -Xmx, as in JAVA_OPTS=-Xmx8g"
                  : "in Edit > Options > Memory & Threads"),
          interactive);
    } else {
      NativeLibraries.explain(failure)
          .ifPresentOrElse(cause -> show(cause, interactive), () -> IJ.handleException(failure));
    }
  }

  private static void show(String message, boolean interactive) {
    IJ.showProgress(1.0);
    IJ.showStatus("");
    // ImageJ's dialog does not wrap lines.
    String lines =
        GraphicsEnvironment.isHeadless() ? message : FULL_LINE.matcher(message).replaceAll("$1\n");
    if (interactive) {
      // IJ.error would hand the message to the last macro that was stopped, which drops it.
      IJ.showMessage(TITLE, lines);
    } else {
      IJ.error(TITLE, lines);
    }
  }
}
