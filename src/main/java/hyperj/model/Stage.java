package hyperj.model;

import hyperj.task.Task;
import java.util.List;

/**
 * One fitted link of a model, which maps a vector for each pixel to another. Most stages are a
 * {@link PixelStage} or a {@link WindowStage}. The last stage of a classifier gives the probability
 * of each class.
 *
 * <p>A stage is an immutable record, named in its jar's {@code META-INF/hyperj/stages.properties}.
 * Its components are what a model file holds: numbers, text, enums, {@code float[]}, {@code int[]},
 * matrices, lists, records and stages.
 */
public interface Stage {
  /**
   * The length of the vectors that come out when those that go in have {@code inputs} values.
   *
   * @throws IllegalArgumentException if the stage was fitted to another length
   */
  int channels(int inputs);

  /** The longest vector on the way through, which limits the size of tiles. */
  default int widest(int inputs) {
    return Math.max(inputs, channels(inputs));
  }

  /** How many pixels the stage reads on each side of a tile. */
  default int margin() {
    return 0;
  }

  /**
   * How far a pixel's influence goes. It exceeds the margin for a stage that works on the whole of
   * its input at once.
   */
  default int reach() {
    return margin();
  }

  /** The stages that this one is made of. */
  default List<Stage> parts() {
    return List.of();
  }

  /** The input as seen through this stage. */
  Field over(Field input, Task task);
}
