package hyperj.stage.forest;

import hyperj.math.LinearMap;
import hyperj.math.Matrix;
import hyperj.model.Chain;
import hyperj.model.Operator;
import hyperj.model.PixelStage;
import hyperj.model.Samples;
import hyperj.model.Step;
import hyperj.stage.classifier.Softmax;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Scores each class by the logarithm of the share of trees that vote for it (Breiman 2001). */
public record Forest(int classes, List<Tree> trees) implements PixelStage {
  /** Smile cannot be stopped within a tree; a bag of this many values takes under a second. */
  private static final int BAG_VALUES = 2_500_000;

  private static final int BAG_PIXELS = 25_000;

  /**
   * Grows a forest, whose probabilities are calibrated on the pixels that each tree did not see.
   *
   * @param tries channels that compete at each node; 0 for the square root of their number
   */
  public static Step grown(int trees, int tries) {
    return training -> {
      Task task = training.task();
      Samples samples = training.labelled();
      int channels = training.channels();
      int competing = tries > 0 ? Math.min(tries, channels) : (int) Math.round(Math.sqrt(channels));
      int draws = Math.min(samples.size(), Math.min(BAG_PIXELS, BAG_VALUES / channels));
      long[] seeds = training.random().longs(trees).toArray();
      TreeTrainer trainer = new TreeTrainer(samples, task);
      OutOfBag outOfBag = new OutOfBag(samples);
      IntFunction<Tree> grow =
          t -> {
            int[] bag = new int[samples.size()];
            new SplittableRandom(seeds[t]).ints(draws, 0, bag.length).forEach(row -> bag[row]++);
            Tree tree = trainer.grow(bag, competing, seeds[t]);
            outOfBag.add(tree, bag);
            return tree;
          };
      List<Tree> grown = task.begin("Growing trees", trees).map(trees, grow);
      return Chain.of(new Forest(samples.classCount(), grown), outOfBag.calibration(trees));
    };
  }

  @Override
  public int channels(int inputs) {
    trees.forEach(tree -> tree.check(inputs, classes));
    return classes;
  }

  @Override
  public Operator<Matrix> prepare(Task task) {
    // In blocks, so that the pixels stay in the cache while tree after tree passes over them.
    return rows -> rows.mapRows(LinearMap.BLOCK_ROWS, classes, block -> vote(block, task));
  }

  private Matrix vote(Matrix block, Task task) {
    task.checkCancelled();
    Matrix votes = new Matrix(block.rows(), classes);
    for (Tree tree : trees) {
      for (int row = 0; row < block.rows(); row++) {
        votes.data()[row * classes + tree.classify(block, row)]++;
      }
    }
    return scores(votes, trees.size());
  }

  /** One vote more for every class keeps a class that got none possible. */
  private static Matrix scores(Matrix votes, int trees) {
    Matrix scores = new Matrix(votes.rows(), votes.columns());
    for (int row = 0; row < votes.rows(); row++) {
      float cast = 0;
      for (int c = 0; c < votes.columns(); c++) {
        cast += votes.get(row, c);
      }
      for (int c = 0; c < votes.columns(); c++) {
        scores.set(row, c, (float) Math.log(votes.get(row, c) / Math.max(1, cast) + 1.0 / trees));
      }
    }
    return scores;
  }

  /** The votes for evenly spread labelled pixels, from the trees that did not see them. */
  private static final class OutOfBag {
    private static final int PIXELS = 2000;

    private final Samples samples;
    private final int[] rows;
    private final Matrix votes;

    OutOfBag(Samples samples) {
      this.samples = samples;
      int count = Math.min(PIXELS, samples.size());
      int[] sizes = samples.classSizes();
      rows =
          IntStream.range(0, count)
              .map(i -> (int) ((long) i * samples.size() / count))
              .filter(row -> sizes[samples.classes()[row]] > 1)
              .toArray();
      votes = new Matrix(rows.length, samples.classCount());
    }

    synchronized void add(Tree tree, int[] bag) {
      for (int i = 0; i < rows.length; i++) {
        if (bag[rows[i]] == 0) {
          votes.data()[i * votes.columns() + tree.classify(samples.features(), rows[i])]++;
        }
      }
    }

    Softmax calibration(int trees) {
      int[] truth = Arrays.stream(rows).map(row -> samples.classes()[row]).toArray();
      return Softmax.calibrated(scores(votes, trees), truth, 1);
    }
  }
}
