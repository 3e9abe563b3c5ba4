package hyperj.workbench.jobs;

import hyperj.task.Listener;
import java.util.function.Consumer;

/** One piece of work in the background, and how far it has come. */
public final class Job implements Listener {
  private final Consumer<String> messages;
  private volatile boolean cancelled;
  private volatile String step;
  private volatile double fraction;

  Job(String title, Consumer<String> messages) {
    step = title;
    this.messages = messages;
  }

  /** What it is doing now. */
  public String step() {
    return step;
  }

  /** How much of the step is done, from 0 to 1. */
  public double fraction() {
    return fraction;
  }

  void cancel() {
    cancelled = true;
  }

  @Override
  public void progress(String what, double done) {
    step = what;
    fraction = done;
  }

  @Override
  public void note(String message) {
    messages.accept(message);
  }

  @Override
  public void warning(String message) {
    messages.accept(message);
  }

  @Override
  public boolean wantsToCancel() {
    return cancelled;
  }
}
