package hyperj.stage.network;

import hyperj.math.Matrix;
import hyperj.math.Shuffle;
import hyperj.model.Samples;
import hyperj.model.Training;
import hyperj.nn.Activation;
import hyperj.nn.Examples;
import hyperj.nn.Layer;
import hyperj.nn.Loss;
import hyperj.nn.Network;
import hyperj.nn.Schedule;
import hyperj.nn.Trainer;
import hyperj.nn.Validation;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Trains a network on labelled pixels, some of which are held out for validation.
 *
 * @param samples one patch a row
 * @param lead how many values of a row come before its patch
 * @param window the side of a patch; 1 for single pixels
 */
record SupervisedTraining(
    Samples samples, int lead, int window, Augmentation augmentation, Task task) {

  /** The pixels on which a trained network is tried. */
  private static final int CHECKED = 500;

  static SupervisedTraining ofPixels(Training training) {
    return new SupervisedTraining(training.labelled(), 0, 1, Augmentation.NONE, training.task());
  }

  /** The layers, and a softmax over the classes after them. */
  List<Layer> withSoftmax(List<Layer> hidden) {
    List<Layer> layers = new ArrayList<>(hidden);
    layers.add(Layer.dense(samples.classCount(), Activation.SOFTMAX));
    return layers;
  }

  Network fit(String phase, Network network, Schedule schedule, RandomGenerator random) {
    BitSet held = holdOut(schedule.validationFraction(), random);
    if (held.isEmpty() && schedule.validationFraction() > 0) {
      task.note(
          "No class has enough labels to spare one for validation, so training runs to its last epoch.");
    }
    int[] rows = IntStream.range(0, samples.size()).filter(row -> !held.get(row)).toArray();
    Examples examples = new LabelledExamples(samples, rows, lead, window, augmentation, random);
    if (examples.size() > schedule.epochSize()) {
      task.note(
          "Each epoch takes the next %,d of the %,d training examples; epoch-size sets that number.",
          schedule.epochSize(), examples.size());
    }
    Samples validation = samples.select(held.stream().toArray());
    Network trained =
        new Trainer(phase, Engines.of(task), schedule, task)
            .fit(
                network,
                Loss.CROSS_ENTROPY,
                examples,
                Validation.classifying(validation.features(), validation.classes()),
                random);
    warnIfUseless(trained, samples.select(Shuffle.choose(CHECKED, samples.size(), random)));
    return trained;
  }

  private void warnIfUseless(Network network, Samples some) {
    Matrix outputs = new PixelNetwork(network).apply(some.features(), task);
    int correct = Validation.correct(outputs, some.classes());
    int largest = Arrays.stream(some.classSizes()).max().orElseThrow();
    if (correct <= largest && correct < some.size()) {
      task.warn(
          "The network is no better than always naming the largest class. Try more epochs or another learning-rate, and check the labels.");
    }
  }

  /** The same share of each class, rounded down, so that a small class keeps all its pixels. */
  private BitSet holdOut(double fraction, RandomGenerator random) {
    double share = Math.min(fraction, (double) Validation.MAX_SIZE / samples.size());
    BitSet held = new BitSet();
    for (int index = 0; index < samples.classCount(); index++) {
      int[] rows = samples.rowsOf(index);
      int count = Math.max(0, Math.min(rows.length - 1, (int) (share * rows.length)));
      Arrays.stream(Shuffle.among(rows, count, random)).forEach(held::set);
    }
    return held;
  }
}
