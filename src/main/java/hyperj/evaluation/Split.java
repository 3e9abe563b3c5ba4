package hyperj.evaluation;

import hyperj.cube.Labels;
import hyperj.task.Task;

/** The labels of one image, divided. No pixel is on both sides, and some may be on neither. */
public record Split(Labels training, Labels test) {

  /** From two sets of labels. A pixel that is in both is for training alone, with a warning. */
  public static Split of(Labels training, Labels test, Task task) {
    Labels apart = test.where(label -> training.numberAt(test.x(label), test.y(label)) == 0);
    if (apart.size() < test.size()) {
      task.warn(
          "%,d pixels of %s are also in %s, and were left out of the test.",
          test.size() - apart.size(), test.name(), training.name());
    }
    return new Split(training, apart);
  }

  /** Without the test pixels that are nearer than {@code buffer} to a training pixel. */
  Split buffered(int buffer, Task task) {
    if (buffer <= 1) {
      return this;
    }
    int[] distances = TrainingDistances.toTraining(this, task);
    return new Split(training, test.where(label -> distances[label] >= buffer));
  }
}
