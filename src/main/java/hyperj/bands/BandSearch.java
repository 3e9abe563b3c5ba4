package hyperj.bands;

import hyperj.task.Task;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Chooses the bands with which the classes overlap least. It adds the best band, one at a time;
 * then exchanges each for the one that goes best with the others, since an early choice knew
 * nothing of the later ones; and at last orders those that it has, as it added them at first.
 */
final class BandSearch {
  private static final int EXCHANGE_ROUNDS = 2;

  /** Among more bands than these, no single one matters enough for the time that exchanges take. */
  private static final int MOST_TO_EXCHANGE = 20;

  private final ClassScatter scatter;
  private final int count;
  private final Task task;
  private final Map<Integer, double[]> covariances = new HashMap<>();
  private final Map<Integer, BitSet> copies = new HashMap<>();

  private BandSearch(ClassScatter scatter, int count, Task task) {
    this.scatter = scatter;
    this.count = count;
    this.task = task;
  }

  /** There must be at least {@code count} bands. */
  static BandSubset best(ClassScatter scatter, int count, Task task) {
    return new BandSearch(scatter, count, task).search();
  }

  private BandSubset search() {
    List<Integer> all = IntStream.range(0, scatter.means().columns()).boxed().toList();
    BandSubset first = filled(List.of(), all);
    if (count > MOST_TO_EXCHANGE) {
      return first;
    }
    List<Integer> bands = first.bands();
    // The oldest leaves, and the best of all joins at the end.
    for (int exchange = 0; exchange < EXCHANGE_ROUNDS * count; exchange++) {
      bands = filled(bands.subList(1, count), all).bands();
    }
    return filled(List.of(), bands);
  }

  /** The bands {@code start}, and then the best of the candidates until there are enough. */
  private BandSubset filled(List<Integer> start, List<Integer> candidates) {
    BandSubset subset = new BandSubset(scatter, this::covariances, scatter.ridge(count));
    start.forEach(subset::add);
    for (int size = start.size(); size < count; size++) {
      task.checkCancelled();
      subset.add(next(subset, candidates));
    }
    return subset;
  }

  /** The ridge makes a copy of a band look like a second measurement, so copies come last. */
  private int next(BandSubset subset, List<Integer> candidates) {
    Set<Integer> taken = Set.copyOf(subset.bands());
    BitSet repeated = new BitSet();
    taken.forEach(band -> repeated.or(copies.computeIfAbsent(band, this::copiesOf)));
    double[] overlaps = subset.overlaps();
    return candidates.stream()
        .filter(band -> !taken.contains(band))
        .min(
            Comparator.<Integer, Boolean>comparing(repeated::get)
                .thenComparingDouble(band -> overlaps[band])
                .thenComparingInt(band -> band))
        .orElseThrow();
  }

  private double[] covariances(int band) {
    return covariances.computeIfAbsent(band, scatter::covariances);
  }

  private BitSet copiesOf(int band) {
    double[] shared = covariances(band);
    BitSet found = new BitSet();
    IntStream.range(0, shared.length)
        .filter(other -> scatter.areCopies(band, other, shared[other]))
        .forEach(found::set);
    return found;
  }
}
