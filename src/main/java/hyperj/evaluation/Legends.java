package hyperj.evaluation;

import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Joins the classes of several images. */
final class Legends {
  private Legends() {}

  static Legend of(List<Labels> images) {
    return union(images.stream().map(Labels::legend).toList());
  }

  /** Each class as the first legend that has a name for it gives it. */
  static Legend union(List<Legend> legends) {
    Map<Integer, MapClass> byNumber = new HashMap<>();
    for (Legend legend : legends) {
      for (MapClass entry : legend.classes()) {
        byNumber.merge(
            entry.number(),
            entry,
            (known, other) -> known.equals(MapClass.numbered(known.number())) ? other : known);
      }
    }
    return new Legend(List.copyOf(byNumber.values()));
  }
}
