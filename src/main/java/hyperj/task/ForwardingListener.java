package hyperj.task;

/** Passes on all that a subclass does not take for itself. */
public class ForwardingListener implements Listener {
  private final Listener next;

  public ForwardingListener(Listener next) {
    this.next = next;
  }

  @Override
  public void progress(String what, double fraction) {
    next.progress(what, fraction);
  }

  @Override
  public void note(String message) {
    next.note(message);
  }

  @Override
  public void warning(String message) {
    next.warning(message);
  }

  @Override
  public void epoch(Epoch epoch) {
    next.epoch(epoch);
  }

  @Override
  public boolean wantsToCancel() {
    return next.wantsToCancel();
  }
}
