package hyperj.workbench.labelling;

import hyperj.cube.Legend;
import java.util.ArrayDeque;
import java.util.Deque;

/** The edits that can be undone and redone. The oldest are forgotten once they take much memory. */
final class EditHistory {
  private static final long MOST_PIXELS = 1 << 22;

  /**
   * A state of the labels, as far as an edit changed it.
   *
   * @param numbers the class of each of the edit's pixels
   * @param revision the same again whenever undoing or redoing comes back to this state
   */
  record State(int[] numbers, Legend classes, long revision) {}

  /** One step of undoing. */
  record Edit(int[] pixels, State before, State after) {}

  private final Deque<Edit> done = new ArrayDeque<>();
  private final Deque<Edit> undone = new ArrayDeque<>();

  void add(Edit edit) {
    undone.clear();
    done.push(edit);
    long pixels = done.stream().mapToLong(kept -> kept.pixels().length).sum();
    while (pixels > MOST_PIXELS && done.size() > 1) {
      pixels -= done.removeLast().pixels().length;
    }
  }

  boolean canUndo() {
    return !done.isEmpty();
  }

  boolean canRedo() {
    return !undone.isEmpty();
  }

  Edit undo() {
    undone.push(done.pop());
    return undone.element();
  }

  Edit redo() {
    done.push(undone.pop());
    return done.element();
  }
}
