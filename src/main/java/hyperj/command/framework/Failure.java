package hyperj.command.framework;

import hyperj.math.NativeLibraries;
import hyperj.task.BadInputException;
import java.awt.GraphicsEnvironment;
import java.io.PrintStream;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Why a command ended early, the same in every front end.
 *
 * @param message for the user; null for a fault of HyperJ's, which is shown with its stack trace
 */
public record Failure(Throwable cause, int exitCode, @Nullable String message) {
  /** The system property by which a job in a headless Fiji asks for {@link #exitIfAsked}. */
  public static final String EXIT_ON_ERROR = "hyperj.exitOnError";

  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;
  private static final int INTERRUPTED = 130;

  /** The exit code and the message for anything that a command throws. */
  public static Failure of(Throwable cause) {
    if (cause instanceof BadInputException) {
      return new Failure(cause, BAD_INPUT, cause.getMessage());
    } else if (cause instanceof CancellationException) {
      return new Failure(cause, INTERRUPTED, "Cancelled.");
    } else if (cause instanceof OutOfMemoryError) {
      return new Failure(cause, FAILED, lackOfMemory());
    }
    return new Failure(cause, FAILED, NativeLibraries.explain(cause).orElse(null));
  }

  private static String lackOfMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    // Asking AWT would start it, for which there may be no memory left.
    String wayOut =
        Boolean.getBoolean("java.awt.headless")
            ? "Allow more, as with JAVA_OPTS=-Xmx" + 2 * megabytes + "m, or use fewer --threads."
            : "Close other images, or allow more in Edit > Options > Memory & Threads.";
    return String.format(Locale.ROOT, "Out of memory with %,d MB. %s", megabytes, wayOut);
  }

  public boolean isCancellation() {
    return exitCode == INTERRUPTED;
  }

  public void print(PrintStream err) {
    if (message == null) {
      err.println("HyperJ failed in a way that it should not. Please report this:");
      cause.printStackTrace(err);
    } else {
      err.println(isCancellation() ? message : "Error: " + message);
    }
  }

  /** Fiji exits with 0 whatever has happened. One with a screen is never ended from here. */
  public void exitIfAsked() {
    if (Boolean.getBoolean(EXIT_ON_ERROR) && GraphicsEnvironment.isHeadless()) {
      print(System.err);
      System.exit(exitCode);
    }
  }
}
