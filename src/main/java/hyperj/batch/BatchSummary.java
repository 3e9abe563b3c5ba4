package hyperj.batch;

import hyperj.task.Task;
import hyperj.task.Wording;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/** Counts what became of a batch's cubes, and reports each failure as it happens. */
public final class BatchSummary {
  static final int NAMED = 8;

  private final Task task;
  private final int upToDate;
  private final String done;
  private final SortedSet<String> failed = new TreeSet<>();
  private int mapped;

  /** {@code done} says what is done to a cube, such as "classified". */
  BatchSummary(int upToDate, String done, Task task) {
    this.done = done;
    this.upToDate = upToDate;
    this.task = task;
  }

  synchronized void add(BatchEntry entry, CubeOutcome outcome) {
    if (outcome instanceof CubeOutcome.Failed failure) {
      failed.add(entry.cube());
      String reason = failure.reason();
      task.warn("Skipped %s: %s", reason.contains(entry.cube()) ? "a cube" : entry.cube(), reason);
    } else if (outcome instanceof CubeOutcome.NoCube) {
      task.note("Left out %s, which has one band and so is no cube.", entry.cube());
    } else {
      mapped++;
    }
  }

  synchronized boolean hasWritten() {
    return mapped > 0;
  }

  synchronized boolean isEmpty() {
    return mapped + upToDate + failed.size() == 0;
  }

  /** The counts, as a sentence. */
  public synchronized String counts() {
    return String.format(
        Locale.ROOT,
        "%s %s, %,d up to date, %,d skipped.",
        cubes(mapped),
        done,
        upToDate,
        failed.size());
  }

  /** Why the batch as a whole has failed, if it has. */
  public synchronized Optional<String> failure() {
    return failed.isEmpty()
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "%s could not be %s: %s. The warnings say why. Mend that and run the batch again; finished maps are kept.",
                cubes(failed.size()),
                done,
                Wording.some(List.copyOf(failed), NAMED)));
  }

  static String cubes(int count) {
    return String.format(Locale.ROOT, count == 1 ? "%,d cube" : "%,d cubes", count);
  }
}
