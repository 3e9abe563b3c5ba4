package hyperj.workbench.labelling;

import hyperj.cube.Legend;
import hyperj.workbench.images.ImagePlane;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The edits that can be undone and redone. The oldest are forgotten once they take much memory. */
final class EditHistory {
  private static final long MOST_PIXELS = 1 << 22;

  /** What an edit did to one plane: the class of each of these pixels before it, and after. */
  record Change(ImagePlane plane, int[] pixels, int[] before, int[] after) {}

  /**
   * The rest of a state of the labels.
   *
   * @param revision the same again whenever undoing or redoing comes back to this state
   */
  record State(Legend classes, long revision) {}

  /** One step of undoing. */
  record Edit(List<Change> changes, State before, State after) {
    long pixels() {
      return changes.stream().mapToLong(change -> change.pixels.length).sum();
    }
  }

  private final Deque<Edit> done = new ArrayDeque<>();
  private final Deque<Edit> undone = new ArrayDeque<>();

  void add(Edit edit) {
    undone.clear();
    done.push(edit);
    long pixels = done.stream().mapToLong(Edit::pixels).sum();
    while (pixels > MOST_PIXELS && done.size() > 1) {
      pixels -= done.removeLast().pixels();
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

  void clear() {
    done.clear();
    undone.clear();
  }
}
