package hyperj.nn.blas;

import hyperj.math.Blas;
import hyperj.nn.Learner;
import hyperj.nn.Network;
import hyperj.nn.NetworkEngine;
import hyperj.nn.Objective;
import hyperj.nn.Predictor;
import hyperj.nn.PredictorPool;
import hyperj.nn.WeightedLayer;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.List;

/** Runs networks as matrix products on OpenBLAS. */
public final class BlasEngine implements NetworkEngine {
  private static final int MAX_BATCH = 512;
  private static final int BATCH_VALUES = 1 << 21;

  public BlasEngine() {
    Blas.load();
  }

  @Override
  public Predictor predictor(Network network, Task task) {
    NativeArena weights = new NativeArena();
    List<LayerKernel> kernels = kernels(network, weights);
    int batchSize = Math.max(1, Math.min(MAX_BATCH, BATCH_VALUES / network.widest()));
    return new PredictorPool(
        () -> new ForwardPass(network, kernels, batchSize, 1, task), weights::close);
  }

  @Override
  public Learner learner(Network network, Objective objective, Task task) {
    NativeArena arena = new NativeArena();
    try {
      return new BlasLearner(network, kernels(network, arena), objective, arena, task);
    } catch (RuntimeException | OutOfMemoryError e) {
      arena.close();
      throw e;
    }
  }

  private static List<LayerKernel> kernels(Network network, NativeArena arena) {
    List<LayerKernel> kernels = new ArrayList<>();
    for (WeightedLayer layer : network.layers()) {
      kernels.add(
          switch (layer.layer().kind()) {
            case DENSE -> new DenseKernel(layer, arena);
            case TIED_DECODER ->
                new TiedKernel(layer, (DenseKernel) kernels.get(kernels.size() - 1), arena);
            case CONVOLUTION -> new ConvolutionKernel(layer, arena);
            case MAX_POOL -> new PoolKernel(layer);
          });
    }
    return kernels;
  }
}
