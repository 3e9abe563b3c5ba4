package hyperj.batch;

import hyperj.task.Task;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import org.scijava.plugin.SciJavaPlugin;

/** Machines that share this one's storage, and to which work can be sent. */
public interface ComputeCluster extends AutoCloseable {
  /** An extension, so that nothing else needs the cluster's libraries. */
  interface Connector extends SciJavaPlugin {
    ComputeCluster connect(String master);
  }

  /** Is sent to each machine once. It may be run more than once on an item. */
  interface Work<T, R> extends Serializable {
    R run(T item, Task task);
  }

  /** The cluster itself has given up, so there is no point in trying other cubes. */
  final class FailedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public FailedException(String message, Throwable cause) {
      super(message, cause);
    }
  }

  /**
   * Starts the work, and gives its results in the order of the items, waiting for each. Work runs
   * only so far ahead of the reader that results do not pile up.
   *
   * @param what the name of the step, for progress
   */
  <T extends Serializable, R extends Serializable> Iterator<R> map(
      String what, List<T> items, Work<T, R> work, Task task);

  @Override
  void close();
}
