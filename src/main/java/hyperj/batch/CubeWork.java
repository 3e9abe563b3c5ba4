package hyperj.batch;

import hyperj.cube.SeriesCubes;
import hyperj.task.Task;
import java.io.Serializable;
import java.util.Optional;

/** Something to do for each cube, which is the same in this process and on a cluster's machines. */
interface CubeWork extends Serializable {
  /** Decides, once a cube is open, whether it is left for later. */
  interface PutOff extends Serializable {
    PutOff NEVER = series -> Optional.empty();

    /** The outcome of a cube that is put off; empty for one that is done now. */
    Optional<CubeOutcome> outcomeOf(SeriesCubes series);
  }

  /** What progress calls it, before the number of cubes. */
  String stepTitle();

  /** Makes the outputs that a cube lacks, unless it is put off. */
  CubeOutcome attempt(BatchEntry entry, PutOff putOff, Task task);
}
