package hyperj.benchmark;

import hyperj.cube.ClassMap;
import hyperj.cube.Labels;
import hyperj.cube.MapClass;
import hyperj.labels.ConnectedGroups;
import hyperj.math.Shuffle;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Simulates the ways in which people label, from a scene's full truth. */
final class Labelling {
  private Labelling() {}

  /**
   * Training labels: "10%" is that share of each class, "15" that many pixels a class (at most half
   * of it), "strokes" three dabs of nine pixels a class, and "one-roi" one dab of thirty.
   */
  static Labels draw(Labels truth, String way, long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    BitSet chosen = new BitSet();
    for (MapClass kind : truth.legend().classes()) {
      int[] members = members(truth, kind);
      int half = Math.max(1, members.length / 2);
      switch (way) {
        case "strokes" -> {
          for (int dab = 0; dab < 3; dab++) {
            dab(truth, members, Math.max(1, Math.min(9, half / 3)), random, chosen);
          }
        }
        case "one-roi" -> dab(truth, members, Math.min(30, half), random, chosen);
        default -> {
          int count =
              way.endsWith("%")
                  ? (int)
                      Math.max(
                          1,
                          Math.round(
                              members.length * Double.parseDouble(way.replace("%", "")) / 100))
                  : Math.min(half, Integer.parseInt(way));
          Arrays.stream(Shuffle.choose(count, members.length, random))
              .forEach(i -> chosen.set(members[i]));
        }
      }
    }
    return truth.where(chosen::get);
  }

  /** Half of each class's connected regions, rounded up. */
  static Labels someRegions(Labels truth, long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    List<int[]> regions = ConnectedGroups.of(truth);
    BitSet chosen = new BitSet();
    for (MapClass kind : truth.legend().classes()) {
      List<int[]> own =
          regions.stream().filter(region -> truth.numbers()[region[0]] == kind.number()).toList();
      for (int region : Shuffle.choose((own.size() + 1) / 2, own.size(), random)) {
        Arrays.stream(own.get(region)).forEach(chosen::set);
      }
    }
    return truth.where(chosen::get);
  }

  /** So many pixels of each class at random, or all that it has. */
  static Labels upTo(int count, Labels labels, long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    BitSet chosen = new BitSet();
    for (MapClass kind : labels.legend().classes()) {
      Arrays.stream(Shuffle.among(members(labels, kind), count, random)).forEach(chosen::set);
    }
    return labels.where(chosen::get);
  }

  static int[] members(Labels labels, MapClass kind) {
    return IntStream.range(0, labels.size())
        .filter(i -> labels.numbers()[i] == kind.number())
        .toArray();
  }

  /** Marks the members nearest to a random one of them. */
  private static void dab(
      Labels truth, int[] members, int size, RandomGenerator random, BitSet chosen) {
    int centre = members[random.nextInt(members.length)];
    Arrays.stream(members)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                i -> Math.hypot(truth.x(i) - truth.x(centre), truth.y(i) - truth.y(centre))))
        .limit(size)
        .forEach(chosen::set);
  }

  /** The labels of {@code truth} that are not in {@code training}. */
  static Labels rest(Labels truth, Labels training) {
    return truth.where(i -> Arrays.binarySearch(training.pixels(), truth.pixels()[i]) < 0);
  }

  /** The percentage of the test pixels that the map has right. */
  static double accuracy(ClassMap map, Labels test) {
    int[] predicted = map.at(test);
    return 100.0
        * IntStream.range(0, test.size()).filter(i -> predicted[i] == test.numbers()[i]).count()
        / test.size();
  }
}
