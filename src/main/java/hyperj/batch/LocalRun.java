package hyperj.batch;

import hyperj.cube.Cube;
import hyperj.cube.SeriesCubes;
import hyperj.task.Progress;
import hyperj.task.Relay;
import hyperj.task.Task;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Works through cubes on this machine: small ones side by side, then each large one on all threads.
 */
final class LocalRun {
  private static final long SMALL_PIXELS = 1 << 16;
  private static final long SMALL_VALUES = 1 << 22;

  private LocalRun() {}

  static void run(CubeWork work, List<BatchEntry> entries, BatchSummary summary, Task task) {
    if (entries.isEmpty()) {
      return;
    }
    Progress progress =
        task.begin(work.stepTitle() + " " + BatchSummary.cubes(entries.size()), entries.size());
    Task stepless = task.withListener(Relay.to(task).stepsTo((what, fraction) -> {}));
    List<Boolean> putOff =
        task.map(
            entries.size(),
            i -> {
              CubeOutcome outcome = work.attempt(entries.get(i), LocalRun::ifLarge, stepless);
              if (outcome instanceof CubeOutcome.Postponed) {
                return true;
              }
              summary.add(entries.get(i), outcome);
              progress.advance(1);
              return false;
            });
    int done = Collections.frequency(putOff, false);
    for (int i = 0; i < entries.size(); i++) {
      if (putOff.get(i)) {
        String place = "Cube " + ++done + " of " + entries.size() + ": ";
        Task placed = task.withListener(Relay.to(task).withStepPrefix(place));
        summary.add(entries.get(i), work.attempt(entries.get(i), CubeWork.PutOff.NEVER, placed));
      }
    }
  }

  private static Optional<CubeOutcome> ifLarge(SeriesCubes series) {
    Cube cube = series.cube();
    long pixels = (long) cube.width() * cube.height() * series.cubes().size();
    return pixels > SMALL_PIXELS || pixels * cube.bands() > SMALL_VALUES
        ? Optional.of(new CubeOutcome.Postponed())
        : Optional.empty();
  }
}
