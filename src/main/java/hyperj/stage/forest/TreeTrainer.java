package hyperj.stage.forest;

import hyperj.math.Matrix;
import hyperj.model.Samples;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import smile.base.cart.DecisionNode;
import smile.base.cart.InternalNode;
import smile.base.cart.Node;
import smile.base.cart.SplitRule;
import smile.classification.DecisionTree;
import smile.data.DataFrame;
import smile.data.type.DataTypes;
import smile.data.type.StructField;
import smile.data.vector.FloatVector;
import smile.math.MathEx;
import smile.sort.QuickSort;

/** Grows trees with Smile on bags of the same labelled pixels. Safe across threads. */
final class TreeTrainer {
  /** Smile grows a tree by recursion, so the stack sets a limit. */
  private static final int MAX_DEPTH = 100;

  private static final StructField RESPONSE = new StructField("class", DataTypes.IntegerType);

  private final Samples samples;
  private final DataFrame frame;
  private final int[][] order;

  /** A node of Smile's, and the pixels of the bag that reach it. */
  private record Branch(Node node, int[] rows) {}

  TreeTrainer(Samples samples, Task task) {
    this.samples = samples;
    Matrix features = samples.features();
    List<FloatVector> columns =
        task.map(
            features.columns(),
            c -> FloatVector.of("c" + c, features.columnRange(c, c + 1).data()));
    frame = DataFrame.of(columns.toArray(FloatVector[]::new));
    order =
        task.map(columns.size(), c -> QuickSort.sort(columns.get(c).array().clone()))
            .toArray(int[][]::new);
  }

  /**
   * Grows a tree until its leaves are pure.
   *
   * @param bag how often each pixel was drawn
   * @param tries how many channels, chosen at random, compete at each node
   */
  Tree grow(int[] bag, int tries, long seed) {
    // Smile chooses channels with a generator that belongs to the thread.
    MathEx.setSeed(seed);
    Node root =
        new DecisionTree(
                frame,
                samples.classes(),
                RESPONSE,
                samples.classCount(),
                SplitRule.GINI,
                MAX_DEPTH,
                Integer.MAX_VALUE,
                1,
                tries,
                bag,
                order)
            .root();
    return flatten(root, IntStream.range(0, bag.length).filter(row -> bag[row] > 0).toArray());
  }

  private Tree flatten(Node root, int[] rows) {
    int size = 2 * root.leaves() - 1;
    Tree tree = new Tree(new int[size], new float[size], new int[size]);
    List<Branch> branches = new ArrayList<>(List.of(new Branch(root, rows)));
    for (int at = 0; at < size; at++) {
      int[] arriving = branches.get(at).rows();
      if (branches.get(at).node() instanceof InternalNode node) {
        int[] low = Arrays.stream(arriving).filter(row -> node.branch(frame.get(row))).toArray();
        int[] high = Arrays.stream(arriving).filter(row -> !node.branch(frame.get(row))).toArray();
        tree.channels()[at] = node.feature();
        tree.thresholds()[at] = between(node.feature(), low, high);
        tree.targets()[at] = branches.size();
        branches.add(new Branch(node.trueChild(), low));
        branches.add(new Branch(node.falseChild(), high));
      } else {
        tree.channels()[at] = Tree.LEAF;
        tree.targets()[at] = ((DecisionNode) branches.get(at).node()).output();
      }
    }
    return tree;
  }

  /** Smile keeps a node's threshold to itself. It lies midway between the two sides. */
  private float between(int channel, int[] low, int[] high) {
    IntToDoubleFunction value = row -> samples.features().get(row, channel);
    double below = Arrays.stream(low).mapToDouble(value).max().orElseThrow();
    double above = Arrays.stream(high).mapToDouble(value).min().orElseThrow();
    return Math.min((float) ((below + above) / 2), Math.nextDown((float) above));
  }
}
