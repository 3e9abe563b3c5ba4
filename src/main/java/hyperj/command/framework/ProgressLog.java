package hyperj.command.framework;

import hyperj.task.Epoch;
import hyperj.task.Listener;
import java.io.PrintStream;
import java.util.function.LongSupplier;

/**
 * Progress and warnings on standard error. Progress is one line that is redrawn in a terminal; in a
 * log it is a new line now and then.
 */
public final class ProgressLog implements Listener, AutoCloseable {
  private static final long REDRAW_MILLIS = 200;
  private static final long LOG_MILLIS = 5_000;
  private static final int COLUMNS = 79;

  private final PrintStream err;
  private final boolean live;
  private final LongSupplier clock;
  private final ProgressLine line;
  private long lastDrawn;
  private int drawnLength;

  /**
   * @param live whether {@code err} is a terminal
   */
  public ProgressLog(PrintStream err, boolean live) {
    this(err, live, () -> System.nanoTime() / 1_000_000);
  }

  public ProgressLog(PrintStream err, boolean live, LongSupplier millis) {

    this.err = err;
    this.live = live;
    clock = millis;
    line = new ProgressLine(millis);
    lastDrawn = millis.getAsLong() - (live ? 0 : LOG_MILLIS - 1_000);
  }

  @Override
  public synchronized void progress(String what, double fraction) {
    line.progress(what, fraction);
    draw();
  }

  @Override
  public synchronized void epoch(Epoch epoch) {
    line.epoch(epoch);
    draw();
  }

  @Override
  public synchronized void note(String message) {
    erase();
    err.println(message);
  }

  @Override
  public void warning(String message) {
    note("Warning: " + message);
  }

  private void draw() {
    long now = clock.getAsLong();
    if (now - lastDrawn < (live ? REDRAW_MILLIS : LOG_MILLIS)) {
      return;
    }
    lastDrawn = now;
    String text = line.text();
    if (live) {
      // A line that wraps cannot be redrawn.
      text = text.substring(0, Math.min(COLUMNS, text.length()));
      err.print("\r" + text + " ".repeat(Math.max(0, drawnLength - text.length())));
      err.flush();
      drawnLength = text.length();
    } else {
      err.println(text);
    }
  }

  /** Takes the line of progress away, before anything else is printed. */
  public synchronized void erase() {
    if (drawnLength > 0) {
      err.print("\r" + " ".repeat(drawnLength) + "\r");
      err.flush();
      drawnLength = 0;
    }
  }

  @Override
  public void close() {
    erase();
  }
}
