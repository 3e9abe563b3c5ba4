package hyperj.batch;

import hyperj.cube.SeriesCubes;
import hyperj.task.Task;
import java.io.Serializable;
import java.util.Optional;
import java.util.function.Function;

/** Something to do for each cube, which is the same in this process and on a cluster's machines. */
interface CubeWork extends Serializable {
  /** Its name, for progress. */
  String doing();

  /** Makes the outputs that a cube lacks, unless {@code putOff} gives an outcome for it. */
  CubeOutcome attempt(
      BatchEntry entry, Function<SeriesCubes, Optional<CubeOutcome>> putOff, Task task);
}
