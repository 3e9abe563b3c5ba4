package hyperj.live;

import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.model.Site;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Chooses some of many labels, so that a further stroke leaves most of the choice as it was. */
public final class LabelThinning {
  private LabelThinning() {}

  /**
   * At most about {@code count} of the labels of several cubes, in their order: all of a small
   * class, and an equal number of each large one.
   */
  public static Map<Site, MapClass> of(List<Labels> scenes, int count) {
    int[] numbers = scenes.stream().flatMapToInt(each -> Arrays.stream(each.numbers())).toArray();
    Legend legend = Legend.empty().covering(numbers);
    int[] sizes = new int[legend.size()];
    Arrays.stream(numbers).forEach(number -> sizes[legend.indexOf(number)]++);
    int quota = numbers.length <= count ? count : quota(sizes, count);
    int[] taken = new int[sizes.length];
    BitSet chosen = new BitSet();
    for (long entry : byLot(scenes, numbers.length)) {
      chosen.set((int) entry, taken[legend.indexOf(numbers[(int) entry])]++ < quota);
    }
    Map<Site, MapClass> sites = new LinkedHashMap<>();
    int place = 0;
    for (int scene = 0; scene < scenes.size(); scene++) {
      Labels labels = scenes.get(scene);
      for (int i = 0; i < labels.size(); i++) {
        if (chosen.get(place++)) {
          sites.put(
              new Site(scene, labels.x(i), labels.y(i)),
              labels.legend().classOf(labels.numbers()[i]));
        }
      }
    }
    return sites;
  }

  private static int quota(int[] sizes, int count) {
    int[] rising = Arrays.stream(sizes).sorted().toArray();
    int left = count;
    int small = 0;
    while (small < rising.length - 1 && rising[small] <= left / (rising.length - small)) {
      left -= rising[small++];
    }
    return Math.max(1, left / (rising.length - small));
  }

  /** Each label's lot, which only its site decides, in the upper half; its place in the lower. */
  private static long[] byLot(List<Labels> scenes, int total) {
    long[] entries = new long[total];
    int place = 0;
    for (int scene = 0; scene < scenes.size(); scene++) {
      for (long pixel : scenes.get(scene).pixels()) {
        int lot = new SplittableRandom(((long) scene << Integer.SIZE) + pixel).nextInt();
        entries[place] = ((long) lot << Integer.SIZE) | place;
        place++;
      }
    }
    Arrays.sort(entries);
    return entries;
  }
}
