package hyperj.model;

import hyperj.math.Matrix;
import hyperj.task.Task;

/**
 * A method for labels that keep changing. The caller computes the {@link #features} once, and each
 * {@link #fit} costs only what the last {@link #search} chose. For one thread at a time.
 */
public interface IncrementalFit {
  /** From the admitted cube to the features. They depend on no label. */
  Chain features();

  /** Chooses the classifier's settings anew, as training does. */
  void search(Samples samples, Strokes strokes, Task task);

  /** The detail that the last search found best: from 0, whole regions, to 1, single pixels. */
  double chosenDetail();

  /**
   * From the features to the probability of each class: pixel stages, and below a detail of 1 a
   * last stage that smooths.
   */
  Chain fit(Samples samples, double detail, Task task);

  /** The features, scaled so that their distances are the classifier's. */
  Matrix weigh(Matrix features);
}
