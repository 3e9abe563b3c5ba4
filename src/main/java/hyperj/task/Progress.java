package hyperj.task;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** One step of a task, counted in units of work. Safe across threads. */
public final class Progress {
  private final Task task;
  private final String what;
  private final long total;
  private long done;

  Progress(Task task, String what, long total) {
    this.task = task;
    this.what = what;
    this.total = Math.max(1, total);
    task.listener().progress(what, 0);
  }

  /** Counts work as done, and stops here if the task was cancelled. */
  public synchronized void advance(long units) {
    task.checkCancelled();
    done = Math.min(total, done + units);
    task.listener().progress(what, (double) done / total);
  }

  /** Ends a step that needed less work than planned. */
  public void finish() {
    advance(total);
  }

  /** As {@link Task#map}, where each result is one unit of work. */
  public <T> List<T> map(int count, IntFunction<T> body) {
    return task.map(
        count,
        index -> {
          T result = body.apply(index);
          advance(1);
          return result;
        });
  }

  /** As {@link Task#parallel}, where each item is one unit of work. */
  public <T> void forEach(List<T> items, Consumer<T> body) {
    task.parallel(
        items.size(),
        index -> {
          body.accept(items.get(index));
          advance(1);
        });
  }
}
