package hyperj.evaluation;

import hyperj.math.Ranking;
import hyperj.math.Shuffle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Moves whole groups of labels to the training side, in a random order, until each class has its
 * share. Rare classes choose first, since their groups bring pixels of common classes along.
 */
final class GroupDraw {
  /** For each group, its number of labels by class. */
  private final List<Map<Integer, Integer>> contents = new ArrayList<>();

  private final int[] groups;
  private final int[] sizes;
  private final int[] moved;
  private final BitSet taken = new BitSet();

  /**
   * Takes the group of each label of the pool, numbered from 0 in the order of their first labels.
   */
  GroupDraw(LabelPool pool, int[] groups) {
    this.groups = groups;
    sizes = pool.classSizes();
    moved = new int[sizes.length];
    for (int label = 0; label < groups.length; label++) {
      if (groups[label] == contents.size()) {
        contents.add(new HashMap<>());
      }
      contents.get(groups[label]).merge(pool.classOf(label), 1, Integer::sum);
    }
  }

  /**
   * The labels of the training side.
   *
   * @param atLeast whether a class should get its share or more, or else as near to it as can be
   */
  BitSet trainingSide(Share share, boolean atLeast, RandomGenerator random) {
    int[] order = Shuffle.order(contents.size(), random);
    for (int index : Ranking.rising(sizes.length, i -> sizes[i])) {
      fill(index, share.of(sizes[index]), atLeast, order);
    }
    BitSet side = new BitSet(groups.length);
    IntStream.range(0, groups.length).filter(label -> taken.get(groups[label])).forEach(side::set);
    return side;
  }

  private void fill(int index, int wanted, boolean atLeast, int[] order) {
    int[] candidates =
        Arrays.stream(order)
            .filter(g -> !taken.get(g) && contents.get(g).containsKey(index))
            .toArray();
    for (int group : candidates) {
      int needed =
          atLeast || moved[index] == 0 ? 0 : contents.get(group).getOrDefault(index, 0) / 2;
      if (wanted - moved[index] > needed && leavesTestPixels(group)) {
        take(group);
      }
    }
    if (moved[index] == 0) {
      take(candidates[0]);
    }
  }

  /** Whether every class that lies in other groups too keeps some for the test. */
  private boolean leavesTestPixels(int group) {
    return contents.get(group).entrySet().stream()
        .allMatch(
            e -> moved[e.getKey()] == 0 || moved[e.getKey()] + e.getValue() < sizes[e.getKey()]);
  }

  private void take(int group) {
    taken.set(group);
    contents.get(group).forEach((index, count) -> moved[index] += count);
  }
}
