package hyperj.stage.epls;

import hyperj.math.Shuffle;
import hyperj.model.Chain;
import hyperj.model.Stage;
import hyperj.model.Step;
import hyperj.model.Training;
import hyperj.nn.Activation;
import hyperj.nn.Layer;
import hyperj.nn.Loss;
import hyperj.nn.Network;
import hyperj.nn.Schedule;
import hyperj.nn.Shape;
import hyperj.nn.Trainer;
import hyperj.nn.Validation;
import hyperj.nn.WeightedLayer;
import hyperj.stage.classifier.Nearest;
import hyperj.stage.network.Engines;
import hyperj.stage.network.PatchNetwork;
import hyperj.stage.spectral.Scale;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Trains a {@link Pyramid} of logistic convolutions without labels, one layer after the other.
 *
 * @param depth the layers; 0 for as many as the size of the image suits
 * @param window the odd side of a filter
 * @param outputs the filters of each layer
 * @param patches the most that a layer learns from
 */
public record Epls(
    int depth, int window, int outputs, boolean pooling, int patches, Schedule schedule)
    implements Step {
  /** The paper's best, which leaves its scene 19 cells wide. */
  private static final int PAPER_DEPTH = 6;

  private static final int FEWEST_CELLS = 16;

  /** Of the usual random weights. They need only break ties; larger ones would stay as noise. */
  private static final float FAINT = 0.01f;

  /** The most layers, up to the paper's, whose top is still 16 cells across a side of an image. */
  static int depthFor(int side) {
    int depth = 1;
    while (depth < PAPER_DEPTH && side >> depth >= FEWEST_CELLS) {
      depth++;
    }
    return depth;
  }

  @Override
  public Pyramid fit(Training training) {
    if (window > 1 || (pooling && depth != 1)) {
      training.requireNeighbours(1);
    }
    int side =
        training.scenes().stream()
            .mapToInt(scene -> Math.min(scene.cube().width(), scene.cube().height()))
            .min()
            .orElseThrow();
    int count = depth > 0 ? depth : depthFor(side);
    RandomGenerator random = training.random();
    List<Stage> layers = new ArrayList<>();
    while (layers.size() < count) {
      TrainingPatches read = TrainingPatches.read(training, layers, pooling, window, patches);
      Scale scale = Scale.standardizing(read.centres());
      String phase = "Training layer " + (layers.size() + 1) + " of " + count;
      Network network = train(phase, read.scaled(scale), random, training.task());
      layers.add(Chain.of(scale, new PatchNetwork(network, window)));
    }
    return new Pyramid(layers, pooling);
  }

  /**
   * As {@link #fit}. If no depth was asked for, top layers are then dropped while that helps the
   * nearest neighbour on held-out labels: objects may be smaller than the top layer's cells.
   */
  public Step suitingLabels() {
    return training -> {
      Pyramid best = fit(training);
      if (depth > 0) {
        return best;
      }
      double least = Nearest.neighbourLoss(training.then(best));
      for (int fewer = best.layers().size() - 1; fewer > 0; fewer--) {
        double loss = Nearest.neighbourLoss(training.then(best.cutTo(fewer)));
        if (loss >= least) {
          break;
        }
        least = loss;
        best = best.cutTo(fewer);
      }
      training.task().note("The network has a depth of %d.", best.layers().size());
      return best;
    };
  }

  private Network train(String phase, TrainingPatches all, RandomGenerator random, Task task) {
    int[] order = Shuffle.order(all.count(), random);
    int held = Validation.size(schedule, order.length);
    return new Trainer(phase, Engines.of(task), schedule, task)
        .fit(
            untrained(all.channels(), random),
            Loss.SQUARED_ERROR,
            new SparseExamples(all, Arrays.copyOfRange(order, held, order.length), window),
            Validation.aimingAt(
                all.cut(Arrays.copyOf(order, held), window),
                given -> new SparseTargets(outputs, held).next(given)),
            random);
  }

  private Network untrained(int channels, RandomGenerator random) {
    Layer filters = Layer.convolution(window, window, outputs, Activation.SIGMOID);
    Network network = Network.random(new Shape(window, window, channels), List.of(filters), random);
    WeightedLayer layer = network.layers().get(0);
    float[] weights = layer.weights().data();
    for (int i = 0; i < weights.length; i++) {
      weights[i] *= FAINT;
    }
    // Each output starts at its mean target, 1 / outputs, or the first steps would only lower all.
    Arrays.fill(layer.bias(), (float) -Math.log(outputs - 1));
    return network;
  }
}
