package hyperj.workbench.jobs;

import hyperj.task.LibraryUse;
import hyperj.task.Task;
import hyperj.task.Workers;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Runs jobs one after the other in the background, and hands their results to the workbench's own
 * thread, which is the only one to call it. Nothing of a cancelled job arrives there.
 */
public final class JobQueue {
  private final BackgroundJobs background;
  private final Deque<Job> jobs = new ArrayDeque<>();
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(Workers.daemons("HyperJ workbench"));

  /** What a job does. */
  public interface Work {
    /**
     * {@code deliver} runs things on the workbench's thread, unless the job is cancelled by then.
     */
    void run(Task task, Executor deliver);
  }

  JobQueue(BackgroundJobs background) {
    this.background = background;
  }

  /** After the jobs that were given earlier. */
  public <T> void add(String title, Function<Task, T> work, Consumer<T> then) {
    start(
        title,
        (task, deliver) -> {
          T result = work.apply(task);
          return () -> then.accept(result);
        });
  }

  /** The same for work without a result. */
  public void run(String title, Consumer<Task> work, Runnable then) {
    start(
        title,
        (task, deliver) -> {
          work.accept(task);
          return then;
        });
  }

  /** The same for work with several results. */
  public void add(String title, Work work) {
    start(
        title,
        (task, deliver) -> {
          work.run(task, deliver);
          return () -> {};
        });
  }

  /** Does nothing once closed, since a window's last mouse events come after that. */
  private void start(String title, BiFunction<Task, Executor, Runnable> work) {
    if (thread.isShutdown()) {
      return;
    }
    Job job = new Job(title, message -> background.post(() -> background.say(message)));
    jobs.add(job);
    thread.execute(() -> run(job, work));
  }

  /** A job leaves the queue as its last result arrives, so whoever sees that finds it done. */
  private void run(Job job, BiFunction<Task, Executor, Runnable> work) {
    Runnable last = attempt(job, work);
    background.post(
        () -> {
          jobs.remove(job);
          unlessCancelled(job, last);
        });
    background.post(() -> background.changed(WorkbenchObserver.Aspect.STATUS));
  }

  private Runnable attempt(Job job, BiFunction<Task, Executor, Runnable> work) {
    Executor deliver = action -> background.post(() -> unlessCancelled(job, action));
    try {
      Task task = Task.reportingTo(job);
      task.checkCancelled();
      return LibraryUse.get(() -> work.apply(task, deliver));
    } catch (RuntimeException | Error e) {
      return () -> background.observer().failed(e);
    }
  }

  private static void unlessCancelled(Job job, Runnable action) {
    if (!job.wantsToCancel()) {
      action.run();
    }
  }

  /** The first job whose last result has not arrived. */
  public Optional<Job> current() {
    return Optional.ofNullable(jobs.peek());
  }

  /** Stops the job under way and drops those that wait, without waiting for its end. */
  public void cancel() {
    jobs.forEach(Job::cancel);
    jobs.clear();
  }

  void close() {
    cancel();
    thread.shutdown();
  }
}
