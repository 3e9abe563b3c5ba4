package hyperj.nn.dl4j;

import hyperj.math.Matrix;
import hyperj.nn.Layer;
import hyperj.nn.Learner;
import hyperj.nn.Network;
import hyperj.nn.Objective;
import hyperj.nn.Optimizer;
import hyperj.task.Task;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.deeplearning4j.nn.api.Model;
import org.deeplearning4j.nn.conf.layers.BaseLayer;
import org.deeplearning4j.nn.multilayer.MultiLayerNetwork;
import org.deeplearning4j.optimize.api.BaseTrainingListener;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.learning.config.Adam;
import org.nd4j.linalg.learning.config.Nesterovs;
import org.nd4j.linalg.learning.regularization.WeightDecay;
import org.nd4j.linalg.schedule.ISchedule;

/** Trains with DeepLearning4J's own backpropagation and updaters. */
final class Dl4jLearner implements Learner {
  private final AtomicReference<Double> rate = new AtomicReference<>(0.0);
  private final Network initial;
  private final Objective objective;
  private final Dl4jPredictor predictor;
  private double loss;

  Dl4jLearner(Network network, Objective objective, Task task) {
    initial = network;
    this.objective = objective;
    predictor = new Dl4jPredictor(network, this::translate, task);
  }

  private MultiLayerNetwork translate() {
    MultiLayerNetwork translated = Dl4jTranslation.of(initial, objective.loss(), this::configure);
    translated.setListeners(new TiedGradients());
    return translated;
  }

  private void configure(Layer layer, BaseLayer configuration) {
    ISchedule schedule = new CurrentRate(rate, layer.rateShare());
    configuration.setIUpdater(
        switch (objective.optimizer()) {
          case ADAM ->
              Adam.builder()
                  .learningRateSchedule(schedule)
                  .beta1(Optimizer.MOMENTUM)
                  .beta2(Optimizer.SQUARE_MOMENTUM)
                  .epsilon(Optimizer.EPSILON)
                  .build();
          case SGD -> new Nesterovs(schedule, Optimizer.MOMENTUM);
        });
    if (objective.weightDecay() > 0) {
      configuration.setRegularization(List.of(new UnscoredDecay(objective.weightDecay())));
    }
    if (layer.sparsity() != 0) {
      configuration.setActivationFn(
          new SparseActivation(configuration.getActivationFn(), layer.sparsity()));
    }
  }

  @Override
  public void step(Matrix inputs, Matrix targets, double learningRate) {
    rate.set(learningRate);
    loss =
        predictor.with(
            translated -> {
              try (INDArray features = Tensors.of(inputs);
                  INDArray labels = Tensors.of(targets)) {
                translated.fit(features, labels);

                return translated.score();
              }
            });
  }

  @Override
  public double loss() {
    return loss;
  }

  @Override
  public Matrix predict(Matrix inputs) {
    return predictor.predict(inputs);
  }

  @Override
  public Network network() {
    return predictor.with(translated -> Tensors.read(translated, initial));
  }

  @Override
  public void close() {
    try (predictor) {
      predictor.run(MultiLayerNetwork::close);
    }
  }

  /** The trainer's rate, in the form in which an updater asks for one at every step. */
  private record CurrentRate(AtomicReference<Double> rate, double share) implements ISchedule {
    @Override
    public double valueAt(int iteration, int epoch) {
      return share * Objects.requireNonNull(rate.get());
    }

    @Override
    public ISchedule clone() {
      return this;
    }
  }

  /** Weight decay that is left out of the reported loss. */
  private static final class UnscoredDecay extends WeightDecay {
    private static final long serialVersionUID = 1L;

    UnscoredDecay(double coefficient) {
      super(coefficient, true);
    }

    @Override
    public double score(INDArray weights, int iteration, int epoch) {
      return 0;
    }

    @Override
    public UnscoredDecay clone() {
      return this;
    }
  }

  /**
   * Gives an encoder and its tied decoder the sum of their gradients. They start as each other's
   * transpose, get the same updates, and so stay tied.
   */
  private final class TiedGradients extends BaseTrainingListener {
    @Override
    public void onBackwardPass(Model model) {
      for (int i = 1; i < initial.depth(); i++) {
        if (initial.layers().get(i).layer().kind() == Layer.Kind.TIED_DECODER) {
          INDArray decoder = gradient(model, i);
          decoder.assign(gradient(model, i - 1).addi(decoder.transpose()).transpose());
        }
      }
    }

    private INDArray gradient(Model model, int layer) {
      return model.gradient().getGradientFor(layer + "_" + Tensors.WEIGHTS);
    }
  }
}
