package hyperj.workbench.jobs;

import hyperj.task.Listener;
import hyperj.task.Task;
import java.util.function.Consumer;

/** One piece of work in the background, and how far it has come. */
public final class Job {
  private final Task task;
  private volatile boolean cancelled;
  private volatile String step;
  private volatile double fraction;

  Job(String title, Consumer<String> messages) {
    step = title;
    task =
        Task.reportingTo(
            new Listener() {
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
            });
  }

  /** What it is doing now. */
  public String step() {
    return step;
  }

  /** How much of the step is done, from 0 to 1. */
  public double fraction() {
    return fraction;
  }

  Task task() {
    return task;
  }

  void cancel() {
    cancelled = true;
    task.cancel();
  }

  boolean isCancelled() {
    return cancelled;
  }
}
