package hyperj.imagej.status;

import hyperj.command.framework.Failure;
import ij.IJ;
import ij.Macro;
import ij.macro.Interpreter;
import java.awt.GraphicsEnvironment;
import java.util.Optional;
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
      Failure.of(e).exitIfAsked();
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
  public static void tell(Throwable cause, boolean interactive) {
    Failure failure = Failure.of(cause);
    String message = failure.message();
    if (failure.isCancellation()) {
      IJ.showStatus("Cancelled");
    } else if (message == null) {
      IJ.handleException(cause);
    } else {
      show(message, interactive);
    }
  }

  private static void show(String message, boolean interactive) {
    StatusBar.clear();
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
