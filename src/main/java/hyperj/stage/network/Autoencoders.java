package hyperj.stage.network;

import hyperj.math.Matrix;
import hyperj.model.Step;
import hyperj.model.Training;
import hyperj.nn.Activation;
import hyperj.nn.Examples;
import hyperj.nn.Layer;
import hyperj.nn.Loss;
import hyperj.nn.Network;
import hyperj.nn.Schedule;
import hyperj.nn.Shape;
import hyperj.nn.Trainer;
import hyperj.nn.Validation;
import hyperj.nn.WeightedLayer;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** Steps that train autoencoders on the whole cube. Their input must lie between 0 and 1. */
public final class Autoencoders {
  private Autoencoders() {}

  /**
   * The codes of a stack of autoencoders, each trained on the codes of the one before, with sigmoid
   * units, tied weights and a cross-entropy loss (Lin et al. 2013, section III-A).
   */
  public static Step stacked(List<Integer> units, Schedule schedule) {
    return training -> {
      Network autoencoder = pretrain(training, units, schedule, training.random());
      return new PixelNetwork(autoencoder.range(0, units.size()), autoencoder);
    };
  }

  /**
   * Class probabilities from a {@link #stacked} encoder with a softmax on top, fine-tuned as a
   * whole (section III-B).
   *
   * @param rateShare the share of the learning rate that the pre-trained layers get
   */
  public static Step fineTuned(
      List<Integer> units, Schedule pretraining, double rateShare, Schedule fineTuning) {
    return training -> {
      RandomGenerator random = training.random();
      Network autoencoder = pretrain(training, units, pretraining, random);
      Network encoder = autoencoder.range(0, units.size()).withRateShare(rateShare);
      SupervisedTraining supervision = SupervisedTraining.ofPixels(training);
      Network top = Network.random(encoder.output(), supervision.withSoftmax(List.of()), random);
      return new PixelNetwork(
          supervision.fit("Fine-tuning", encoder.then(top), fineTuning, random), autoencoder);
    };
  }

  /**
   * The codes at the waist of one deep autoencoder, whose decoder mirrors its encoder (Afrin 2021,
   * section 6.2.1).
   *
   * @param sparsity the L1 penalty on the activity of all hidden layers but the waist
   */
  public static Step bottleneck(
      List<Integer> units, int codes, double sparsity, Schedule schedule) {
    return training -> {
      List<Layer> layers = new ArrayList<>(List.of(Layer.dense(codes, Activation.LINEAR)));
      for (int i = units.size() - 1; i >= 0; i--) {
        Layer hidden = Layer.dense(units.get(i), Activation.RELU).withSparsity(sparsity);
        layers.add(0, hidden);
        layers.add(hidden);
      }
      layers.add(Layer.dense(training.channels(), Activation.SIGMOID));
      Task task = training.task();
      Trainer trainer = new Trainer("Training the autoencoder", Engines.of(task), schedule, task);
      Network autoencoder =
          reconstruct(
              trainer, layers, Loss.SQUARED_ERROR, training.unlabelled(), training.random());
      return new PixelNetwork(autoencoder.range(0, units.size() + 1), autoencoder);
    };
  }

  /** All encoders in order, then their decoders in reverse. */
  private static Network pretrain(
      Training training, List<Integer> units, Schedule schedule, RandomGenerator random) {
    Task task = training.task();
    List<WeightedLayer> stack = new ArrayList<>();
    Matrix rows = training.unlabelled();
    for (int i = 0; i < units.size(); i++) {
      if (i > 0) {
        rows = new PixelNetwork(new Network(stack.subList(i - 1, i))).apply(rows, task);
      }
      String phase = units.size() == 1 ? "Pre-training" : "Pre-training layer " + (i + 1);
      List<Layer> layers =
          List.of(
              Layer.dense(units.get(i), Activation.SIGMOID),
              Layer.tiedDecoder(rows.columns(), Activation.SIGMOID));
      Trainer trainer = new Trainer(phase, Engines.of(task), schedule, task);
      stack.addAll(
          i, reconstruct(trainer, layers, Loss.CROSS_ENTROPY, rows, random).untied().layers());
    }
    return new Network(stack);
  }

  private static Network reconstruct(
      Trainer trainer, List<Layer> layers, Loss loss, Matrix rows, RandomGenerator random) {
    Network untrained = Network.random(Shape.vector(rows.columns()), layers, random);
    if (trainer.schedule().epochs() == 0) {
      return untrained;
    }
    // The rows are in a random order, so the first ones are a fair sample.
    int held = Validation.size(trainer.schedule(), rows.rows());
    return trainer.fit(
        untrained,
        loss,
        Examples.reconstructing(rows, held),
        Validation.reconstructing(rows.rowRange(0, held)),
        random);
  }
}
