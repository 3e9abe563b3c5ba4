package hyperj.nn.blas;

import hyperj.nn.Layer;
import hyperj.nn.WeightedLayer;

/** The arithmetic of one layer, with its weights in native memory. */
interface LayerKernel {
  /** Many threads may run this at once, each with its own divider. */
  void forward(Floats input, Floats output, int examples, WorkDivider divider);

  /**
   * Sets up the way back.
   *
   * @param rule the layer, with the activation whose derivative is still to be applied
   */
  Backward backward(Layer rule, WeightUpdate descent, int batchSize, NativeArena arena);

  /** A copy of the layer as it is now. */
  WeightedLayer snapshot();

  /** Passes the gradient from a layer's output to its input, and updates the layer's weights. */
  interface Backward {
    void run(Signal input, Signal output, WorkDivider divider);
  }
}
