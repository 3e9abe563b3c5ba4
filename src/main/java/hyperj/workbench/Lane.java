package hyperj.workbench;

import hyperj.task.Task;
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
final class Lane {
  private final Activity activity;
  private final Deque<Job> jobs = new ArrayDeque<>();
  private final ExecutorService thread = Executors.newSingleThreadExecutor(Lane::daemon);

  /** What a job does. */
  interface Work {
    /**
     * {@code deliver} runs things on the workbench's thread, unless the job is cancelled by then.
     */
    void run(Task task, Executor deliver);
  }

  Lane(Activity activity) {
    this.activity = activity;
  }

  /** After the jobs that were given earlier. */
  <T> void queue(String title, Function<Task, T> work, Consumer<T> then) {
    queue(
        title,
        (task, deliver) -> {
          T result = work.apply(task);
          deliver.execute(() -> then.accept(result));
        });
  }

  /** Does nothing once closed, since a window's last mouse events come after that. */
  void queue(String title, Work work) {
    if (thread.isShutdown()) {
      return;
    }
    Job job = new Job(title, message -> activity.post(() -> activity.say(message)));
    jobs.add(job);
    thread.execute(() -> run(job, work));
  }

  private void run(Job job, Work work) {
    Executor deliver =
        action ->
            activity.post(
                () -> {
                  if (!job.isCancelled()) {
                    action.run();
                  }
                });
    try {
      job.task().checkCancelled();
      work.run(job.task(), deliver);
    } catch (RuntimeException | Error e) {
      deliver.execute(() -> activity.observer().failed(e));
    } finally {
      activity.post(
          () -> {
            jobs.remove(job);
            activity.changed(Observer.Aspect.STATUS);
          });
    }
  }

  Optional<Job> current() {
    return Optional.ofNullable(jobs.peek());
  }

  void cancel() {
    jobs.forEach(Job::cancel);
    jobs.clear();
  }

  void close() {
    cancel();
    thread.shutdown();
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "HyperJ workbench");
    thread.setDaemon(true);
    thread.setContextClassLoader(Lane.class.getClassLoader());
    return thread;
  }
}
