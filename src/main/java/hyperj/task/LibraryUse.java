package hyperj.task;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;

/**
 * A stretch of HyperJ's work on one thread. In Fiji our libraries are every plugin's, so what the
 * work changes in them is put back when the last such stretch ends.
 */
public final class LibraryUse {
  private static final ThreadLocal<Integer> DEPTH = ThreadLocal.withInitial(() -> 0);
  private static final Deque<Runnable> UNDO = new ArrayDeque<>();
  private static final boolean LOGBACK =
      LibraryUse.class.getResource("/ch/qos/logback/classic/LoggerContext.class") != null;
  private static int users;

  private LibraryUse() {}

  /** Does work that calls libraries. It may nest, and many threads may be at it. */
  public static <T> T get(Supplier<T> work) {
    begin();
    try {
      return work.get();
    } finally {
      end();
    }
  }

  /** The same for work without a result. */
  public static void run(Runnable work) {
    get(
        () -> {
          work.run();
          return true;
        });
  }

  /** Has a change to a library undone when the last work ends; the latest change first. */
  public static synchronized void atEnd(Runnable undo) {
    UNDO.push(undo);
  }

  private static synchronized void begin() {
    if (users == 0 && LOGBACK) {
      atEnd(QuietLogback.install(() -> DEPTH.get() > 0 || Workers.isOurs()));
    }
    users++;
    DEPTH.set(DEPTH.get() + 1);
  }

  private static synchronized void end() {
    DEPTH.set(DEPTH.get() - 1);
    users--;
    while (users == 0 && !UNDO.isEmpty()) {
      UNDO.pop().run();
    }
  }
}
