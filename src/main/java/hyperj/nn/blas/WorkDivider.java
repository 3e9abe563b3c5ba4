package hyperj.nn.blas;

import hyperj.task.Task;
import java.util.List;
import java.util.stream.IntStream;

/** Divides a layer's work into parts, and runs them on the task's threads. */
final class WorkDivider {
  static final int MAX_PARTS = 8;

  /** Four times this many multiplications are worth waking a second thread. */
  private static final double GRAIN = 4e6;

  private final Task task;
  private final List<WorkingMemory> scratches;

  /** The work on the items from {@code from} up to, but without, {@code to}. */
  interface Part {
    void run(WorkingMemory scratch, int from, int to);
  }

  WorkDivider(Task task, int maxParts, NativeArena arena) {
    this.task = task;
    scratches =
        IntStream.range(0, maxParts).mapToObj(part -> new WorkingMemory(part, arena)).toList();
  }

  /** For work on the calling thread, between two splits. */
  WorkingMemory scratch() {
    return scratch(0);
  }

  /** What a part of the last split worked in. */
  WorkingMemory scratch(int part) {
    return scratches.get(part);
  }

  /**
   * Runs all items and returns the number of parts. It grows only with the root of the work, as
   * OpenBLAS packs the factor that the parts share once for each.
   */
  int split(int items, double multiplications, Part work) {
    int worthwhile = Integer.highestOneBit((int) Math.sqrt(multiplications / GRAIN));
    int parts = Math.max(1, Math.min(worthwhile, Math.min(items, scratches.size())));
    task.parallel(
        parts,
        part -> work.run(scratches.get(part), items * part / parts, items * (part + 1) / parts));
    return parts;
  }
}
