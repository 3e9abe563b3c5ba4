package hyperj.stage.network;

import hyperj.math.Shuffle;
import hyperj.model.Samples;
import hyperj.model.Step;
import hyperj.model.Training;
import hyperj.nn.Layer;
import hyperj.nn.Network;
import hyperj.nn.Schedule;
import hyperj.nn.Shape;
import hyperj.nn.WeightedLayer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Steps that train a convolutional network through a softmax, which they add to the hidden layers
 * that they are given. A filter that is larger than its input is cut down, and the user is told.
 */
public final class Convolutional {
  /** The patches of all labelled pixels are held at once, in at most this many floats. */
  private static final int MAX_PATCH_VALUES = 1 << 25;

  private Convolutional() {}

  /**
   * The last hidden layer's activations, as features. The network reads each pixel's vector as one
   * row of one channel, so its filters and pooling windows have height 1.
   */
  public static Step features(List<Layer> hidden, Schedule schedule) {
    return features(0, 1, hidden, schedule);
  }

  /**
   * The same for vectors that end, after {@code lead} values, in a flattened window of that side.
   * The window is rotated and mirrored at random in training.
   */
  public static Step features(int lead, int window, List<Layer> hidden, Schedule schedule) {
    return training -> {
      Shape input = new Shape(1, training.channels(), 1);
      SupervisedTraining supervision =
          new SupervisedTraining(
              training.labelled(),
              lead,
              window,
              new Augmentation(window > 1, 1, 0),
              training.task());
      Network network = train(supervision, input, hidden, schedule, training.random());
      return new PixelNetwork(network.range(0, hidden.size()));
    };
  }

  /** Class probabilities from the patch around each pixel, read as an image with channels. */
  public static Step overPatches(
      int window, List<Layer> hidden, Augmentation augmentation, Schedule schedule) {
    return classifier(
        window, channels -> new Shape(window, window, channels), hidden, augmentation, schedule);
  }

  /** Class probabilities from the patch around each pixel, read as one row for each spectrum. */
  public static Step alongSpectra(
      int window, List<Layer> hidden, Augmentation augmentation, Schedule schedule) {
    return classifier(
        window, bands -> new Shape(window * window, bands, 1), hidden, augmentation, schedule);
  }

  private static Step classifier(
      int window,
      IntFunction<Shape> reading,
      List<Layer> hidden,
      Augmentation augmentation,
      Schedule schedule) {
    return training -> {
      RandomGenerator random = training.random();
      Shape input = reading.apply(training.channels());
      int[] rows = thin(training, MAX_PATCH_VALUES / input.size(), random);
      SupervisedTraining supervision =
          new SupervisedTraining(
              training.labelledWindows(window, rows), 0, window, augmentation, training.task());
      return new PatchNetwork(train(supervision, input, hidden, schedule, random), window);
    };
  }

  private static Network train(
      SupervisedTraining supervision,
      Shape input,
      List<Layer> hidden,
      Schedule schedule,
      RandomGenerator random) {
    List<Layer> layers = supervision.withSoftmax(hidden);
    Network network = Network.random(input, layers, random);
    if (!network.layers().stream().map(WeightedLayer::layer).toList().equals(layers)) {
      supervision
          .task()
          .note(
              "An input of %d x %d values is too small for all of the network's filters; the later ones were cut down to fit.",
              input.height(), input.width());
    }
    return supervision.fit("Training the network", network, schedule, random);
  }

  /** The labelled pixels; if there are too many, a sample that thins out the largest classes. */
  static int[] thin(Training training, int limit, RandomGenerator random) {
    Samples samples = training.labelled();
    if (samples.size() <= limit) {
      return IntStream.range(0, samples.size()).toArray();
    }
    List<int[]> classes =
        IntStream.range(0, samples.classCount())
            .mapToObj(samples::rowsOf)
            .sorted(Comparator.comparingInt(rows -> rows.length))
            .toList();
    IntStream.Builder kept = IntStream.builder();
    int room = limit;
    for (int i = 0; i < classes.size(); i++) {
      int[] chosen =
          Shuffle.among(classes.get(i), Math.max(1, room / (classes.size() - i)), random);
      Arrays.stream(chosen).forEach(kept);
      room -= chosen.length;
    }
    training
        .task()
        .note(
            "To bound its memory, the network learns from %,d of the %,d labelled pixels; the largest classes were thinned at random.",
            limit - room, samples.size());
    return kept.build().sorted().toArray();
  }
}
