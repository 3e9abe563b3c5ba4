package hyperj.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;

/** What a workbench is doing in the background, and what it last had to say. */
public final class Activity {
  private final Executor own;
  private final Observer observer;
  private final List<Lane> lanes = new ArrayList<>();
  private final List<Lane> shown = new ArrayList<>();
  private String message = "";
  private boolean closed;

  Activity(Executor own, Observer observer) {
    this.own = own;
    this.observer = observer;
  }

  /** For work that the user waits for, and may cancel. */
  Lane shownLane() {
    Lane lane = quietLane();
    shown.add(0, lane);
    return lane;
  }

  Lane quietLane() {
    Lane lane = new Lane(this);
    lanes.add(lane);
    return lane;
  }

  /** The job whose progress to show. */
  public Optional<Job> current() {
    return shown.stream().flatMap(lane -> lane.current().stream()).findFirst();
  }

  /** Whether nothing at all is under way. */
  public boolean isIdle() {
    return lanes.stream().allMatch(lane -> lane.current().isEmpty());
  }

  /** Stops all work that the user waits for. */
  public void cancel() {
    if (current().isPresent()) {
      shown.forEach(Lane::cancel);
      say("Cancelled.");
    }
  }

  public String message() {
    return message;
  }

  /** Replaces the message. */
  public void say(String text) {
    message = text;
    changed(Observer.Aspect.STATUS);
  }

  void changed(Observer.Aspect aspect) {
    observer.changed(aspect);
  }

  Observer observer() {
    return observer;
  }

  /** From any thread. */
  void post(Runnable action) {
    own.execute(
        () -> {
          if (!closed) {
            action.run();
          }
        });
  }

  void close() {
    closed = true;
    lanes.forEach(Lane::close);
  }
}
