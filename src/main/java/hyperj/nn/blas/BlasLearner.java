package hyperj.nn.blas;

import hyperj.math.Matrix;
import hyperj.nn.Layer;
import hyperj.nn.Learner;
import hyperj.nn.Network;
import hyperj.nn.Objective;
import hyperj.nn.WeightedLayer;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.List;

/** Backpropagation through the kernels of a network. */
final class BlasLearner implements Learner {
  private final NativeArena arena;
  private final List<LayerKernel> kernels;
  private final List<LayerKernel.Backward> backwards = new ArrayList<>();
  private final List<Floats> gradients = new ArrayList<>();
  private final ForwardPass forward;
  private final WeightUpdate descent;
  private final BatchLoss batch;

  /** Takes over the arena that holds the kernels. */
  BlasLearner(
      Network network,
      List<LayerKernel> kernels,
      Objective objective,
      NativeArena arena,
      Task task) {
    this.arena = arena;
    this.kernels = kernels;
    int size = objective.batchSize();
    descent = new WeightUpdate(objective);
    Layer last = network.layers().get(network.depth() - 1).layer();
    batch = new BatchLoss(objective.loss(), last, size * network.output().size());
    gradients.add(arena.allocate(0));
    for (int i = 0; i < kernels.size(); i++) {
      WeightedLayer layer = network.layers().get(i);
      Layer rule = i == kernels.size() - 1 ? batch.remainder() : layer.layer();
      backwards.add(kernels.get(i).backward(rule, descent, size, arena));
      gradients.add(arena.allocate(size * layer.output().size()));
    }
    forward = new ForwardPass(network, kernels, size, WorkDivider.MAX_PARTS, task);
  }

  @Override
  public void step(Matrix inputs, Matrix targets, double rate) {
    int examples = inputs.rows();
    forward.run(inputs, 0, examples, batch.outputs());
    batch.compare(targets, gradients.get(kernels.size()));
    descent.beginStep(rate);
    for (int i = kernels.size() - 1; i >= 0; i--) {
      backwards.get(i).run(signal(i, examples), signal(i + 1, examples), forward.divider());
    }
  }

  private Signal signal(int layer, int examples) {
    return new Signal(forward.values(layer), gradients.get(layer), examples);
  }

  @Override
  public double loss() {
    return batch.mean();
  }

  @Override
  public Matrix predict(Matrix inputs) {
    return forward.predict(inputs);
  }

  @Override
  public Network network() {
    return new Network(kernels.stream().map(LayerKernel::snapshot).toList());
  }

  @Override
  public void close() {
    forward.close();
    arena.close();
  }
}
