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

  /** Pixel stages from the features to the probability of each class. */
  Chain fit(Samples samples, Task task);

  /** The features, scaled so that their distances are the classifier's. */
  Matrix weigh(Matrix features);
}
