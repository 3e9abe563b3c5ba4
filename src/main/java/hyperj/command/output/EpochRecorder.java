package hyperj.command.output;

import hyperj.task.Epoch;
import hyperj.task.Listener;
import java.util.function.Consumer;

/** Passes everything on to a listener, and each epoch to a sink as well. */
public record EpochRecorder(Listener listener, Consumer<Epoch> sink) implements Listener {
  @Override
  public void epoch(Epoch epoch) {
    sink.accept(epoch);
    listener.epoch(epoch);
  }

  @Override
  public void progress(String what, double fraction) {
    listener.progress(what, fraction);
  }

  @Override
  public void note(String message) {
    listener.note(message);
  }

  @Override
  public void warning(String message) {
    listener.warning(message);
  }

  @Override
  public boolean wantsToCancel() {
    return listener.wantsToCancel();
  }
}
