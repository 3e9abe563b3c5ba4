package hyperj.batch;

import hyperj.measure.MeasuredObjects;
import hyperj.task.StagedFile;
import hyperj.task.Task;
import java.io.Serializable;

/**
 * Asks for a table of the objects in all maps.
 *
 * @param minSize in pixels
 */
public record ObjectRequest(int minSize, TableWriter writer) implements Serializable {
  /** Writes the rows of one cube, with the same columns for every cube. */
  public interface TableWriter extends Serializable {
    void write(MeasuredObjects objects, String cube, StagedFile file, Task task);
  }
}
