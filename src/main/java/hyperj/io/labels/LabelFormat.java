package hyperj.io.labels;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.SeriesCubes;
import hyperj.task.Task;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.scijava.plugin.SciJavaPlugin;

/** A further kind of label file, marked with {@code @Plugin(type = LabelFormat.class)}. */
public interface LabelFormat extends SciJavaPlugin {
  /** Whether a file is of this kind. {@code head} is its first bytes, 512 at most. */
  boolean recognises(Path file, byte[] head);

  /** The labels that the file puts on a cube. */
  Labels read(Path file, Cube cube, Task task) throws IOException;

  /** The same for each plane of a series, where a format knows on which its labels lie. */
  default List<Labels> read(Path file, SeriesCubes series, Task task) throws IOException {
    return SeriesLabels.onCurrent(read(file, series.cube(), task), series, task);
  }

  /** Every pixel that the file marks, also with shapes that have no class. */
  default Labels readMask(Path file, Cube cube, Task task) throws IOException {
    return read(file, cube, task);
  }
}
