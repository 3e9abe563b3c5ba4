package hyperj.workbench.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;

/** What a workbench is doing in the background, and what it last had to say. */
public final class BackgroundJobs {
  private final Executor own;
  private final WorkbenchObserver observer;
  private final List<JobQueue> queues = new ArrayList<>();
  private final List<JobQueue> shown = new ArrayList<>();
  private String message = "";
  private boolean closed;

  public BackgroundJobs(Executor own, WorkbenchObserver observer) {
    this.own = own;
    this.observer = observer;
  }

  /** For work that the user waits for, and may cancel. */
  public JobQueue shownQueue() {
    JobQueue queue = quietQueue();
    shown.add(0, queue);
    return queue;
  }

  /** For work that shows no progress, and that {@link #cancel} leaves running. */
  public JobQueue quietQueue() {
    JobQueue queue = new JobQueue(this);
    queues.add(queue);
    return queue;
  }

  /** The job whose progress to show. */
  public Optional<Job> current() {
    return shown.stream().flatMap(queue -> queue.current().stream()).findFirst();
  }

  /** Whether nothing at all is under way. */
  public boolean isIdle() {
    return queues.stream().allMatch(queue -> queue.current().isEmpty());
  }

  /** Stops all work that the user waits for. */
  public void cancel() {
    if (current().isPresent()) {
      shown.forEach(JobQueue::cancel);
      say("Cancelled.");
    }
  }

  public String message() {
    return message;
  }

  /** Replaces the message. */
  public void say(String text) {
    message = text;
    changed(WorkbenchObserver.Aspect.STATUS);
  }

  public void changed(WorkbenchObserver.Aspect aspect) {
    observer.changed(aspect);
  }

  WorkbenchObserver observer() {
    return observer;
  }

  /** From any thread. */
  public void post(Runnable action) {
    own.execute(
        () -> {
          if (!closed) {
            action.run();
          }
        });
  }

  public void close() {
    closed = true;
    queues.forEach(JobQueue::close);
  }
}
