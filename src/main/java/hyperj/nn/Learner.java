package hyperj.nn;

import hyperj.math.Matrix;

/** A network in training, with the state of its optimizer. */
public interface Learner extends Predictor {
  /** One step down the gradient of a batch's mean loss. */
  void step(Matrix inputs, Matrix targets, double rate);

  /** The mean loss of the batch just stepped on, before that step and without penalties. */
  double loss();

  /** A copy of the network as it is now. */
  Network network();
}
