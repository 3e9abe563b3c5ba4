package hyperj.evaluation;

import hyperj.task.Relay;
import hyperj.task.Task;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The warnings of an evaluation. Each is passed on once, however many runs give it, and kept. */
public final class RunMessages {
  private final Task task;
  private final Set<String> warnings = new LinkedHashSet<>();

  public RunMessages(Task task) {
    this.task = task;
  }

  /** The task to work with, so that its warnings come here. */
  public Task task() {
    return relay("", task.listener()::note);
  }

  /** The task of one run, which puts a title before its steps and keeps its notes. */
  Task during(String title, List<String> notes) {
    return relay(title + ": ", notes::add);
  }

  synchronized void warn(String message) {
    if (warnings.add(message)) {
      task.listener().warning(message);
    }
  }

  synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }

  private Task relay(String prefix, Consumer<String> notes) {
    return task.withListener(Relay.to(task).withStepPrefix(prefix).messagesTo(notes, this::warn));
  }
}
