package hyperj.stage.epls;

import hyperj.model.Field;
import hyperj.model.Stage;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.List;

/** A field as seen through layers with pooling between them. It frees what the layers hold. */
final class PyramidLevels implements AutoCloseable {
  private final List<Field> outputs = new ArrayList<>();
  private final Field input;
  private final boolean pooling;
  private final Task task;

  PyramidLevels(Field input, List<Stage> layers, boolean pooling, Task task) {
    this.input = input;
    this.pooling = pooling;
    this.task = task;
    try {
      layers.forEach(layer -> outputs.add(layer.over(next(), task)));
    } catch (RuntimeException | Error e) {
      close();
      throw e;
    }
  }

  /** The output of the last layer. */
  Field top() {
    return outputs.get(outputs.size() - 1);
  }

  /** What one more layer would take in. */
  Field next() {
    if (outputs.isEmpty()) {
      return input;
    }
    return pooling ? new PooledField(top(), task) : top();
  }

  @Override
  public void close() {
    outputs.forEach(Field::close);
  }
}
