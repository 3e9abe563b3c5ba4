package hyperj.imagej.status;

import hyperj.command.framework.ProgressLine;
import hyperj.task.Epoch;
import hyperj.task.Listener;
import ij.IJ;
import ij.macro.Interpreter;
import org.jspecify.annotations.Nullable;

/** Reports to ImageJ's status bar, its Log window and a live plot. Esc cancels. */
public final class StatusBar implements Listener {
  private static final long REDRAW_NANOS = 100_000_000;

  private final ProgressLine line = new ProgressLine(() -> System.nanoTime() / 1_000_000);
  private final @Nullable TrainingPlot plot;
  private long lastDrawn = System.nanoTime() - REDRAW_NANOS;

  public StatusBar() {
    plot = Interpreter.isBatchMode() ? null : new TrainingPlot();
    IJ.resetEscape();
  }

  /** Takes the last step and its progress off ImageJ's window. */
  public static void clear() {
    IJ.showProgress(1.0);
    IJ.showStatus("");
  }

  @Override
  public synchronized void progress(String what, double fraction) {
    line.progress(what, fraction);
    long now = System.nanoTime();
    if (now - lastDrawn >= REDRAW_NANOS) {
      lastDrawn = now;
      IJ.showStatus(line.text() + " (Esc stops)");
      IJ.showProgress(fraction);
    }
  }

  @Override
  public void epoch(Epoch epoch) {
    line.epoch(epoch);
    if (plot != null) {
      plot.add(epoch);
    }
  }

  @Override
  public void note(String message) {
    IJ.log(message);
  }

  @Override
  public void warning(String message) {
    IJ.log("Warning: " + message);
  }

  @Override
  public boolean wantsToCancel() {
    return IJ.escapePressed();
  }
}
