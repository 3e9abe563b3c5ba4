package hyperj.task;

/** Where a task reports: a terminal, ImageJ's status bar, a test. Any thread may call it. */
public interface Listener {
  /** The step {@code what} is {@code fraction} done. A step starts at 0 and ends at 1. */
  default void progress(String what, double fraction) {}

  /** Something that was chosen or adapted on the user's behalf. */
  default void note(String message) {}

  /** Something that may make the result worse than the user expects. */
  default void warning(String message) {}

  /** A network has ended an epoch of its training. */
  default void epoch(Epoch epoch) {}

  /** Polled often, for front ends in which cancelling is a state (Esc in ImageJ). */
  default boolean wantsToCancel() {
    return false;
  }
}
