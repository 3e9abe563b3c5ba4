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
    add(
        title,
        (task, deliver) -> {
          T result = work.apply(task);
          deliver.execute(() -> then.accept(result));
        });
  }

  /** The same for work without a result. */
  public void run(String title, Consumer<Task> work, Runnable then) {
    add(
        title,
        (task, deliver) -> {
          work.accept(task);
          deliver.execute(then);
        });
  }

  /** Does nothing once closed, since a window's last mouse events come after that. */
  public void add(String title, Work work) {
    if (thread.isShutdown()) {
      return;
    }
    Job job = new Job(title, message -> background.post(() -> background.say(message)));
    jobs.add(job);
    thread.execute(() -> run(job, work));
  }

  private void run(Job job, Work work) {
    Executor deliver =
        action ->
            background.post(
                () -> {
                  if (!job.wantsToCancel()) {
                    action.run();
                  }
                });
    try {
      Task task = Task.reportingTo(job);
      task.checkCancelled();
      LibraryUse.run(() -> work.run(task, deliver));
    } catch (RuntimeException | Error e) {
      deliver.execute(() -> background.observer().failed(e));
    } finally {
      background.post(
          () -> {
            jobs.remove(job);
            background.changed(WorkbenchObserver.Aspect.STATUS);
          });
    }
  }

  public Optional<Job> current() {
    return Optional.ofNullable(jobs.peek());
  }

  public void cancel() {
    jobs.forEach(Job::cancel);
    jobs.clear();
  }

  void close() {
    cancel();
    thread.shutdown();
  }
}
